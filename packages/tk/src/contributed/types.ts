// What an outsider's widget or image format is made of. All of it is public.
import type { Convertible, Value } from "@tclts/core";
import type { CommandTable } from "@tclts/interp/extension";
import type { Appearance, Color, Drawing, Rectangle } from "../display/drawing.ts";

export interface WidgetFont {
  readonly lineHeight: number;
  /** The width of a text in pixels. */
  measure(text: string): number;
  /** One line, with its top left corner at a point. */
  drawing(text: string, x: number, y: number, color: Color): Drawing;
}

export interface WidgetImage {
  readonly width: number;
  readonly height: number;
  /** The image, with its top left corner at a point. */
  drawing(x: number, y: number): Drawing;
}

/** The types of options, and what each is read as. */
export interface OptionValueTypes {
  string: string;
  /** Kept as it is, as suits a script or a list. */
  value: Value;
  boolean: boolean;
  integer: number;
  double: number;
  /** A screen distance, such as `2c`, in pixels. */
  distance: number;
  color: Color;
  font: WidgetFont;
  image: WidgetImage | undefined;
}

/** Options by database name: `troughColor` is `-troughcolor`. A list as the type gives the keywords allowed. */
export type WidgetOptions = Readonly<
  Record<
    string,
    { readonly type: keyof OptionValueTypes | readonly string[]; readonly default: string }
  >
>;

export type WidgetOptionValues<Options extends WidgetOptions> = {
  readonly [Name in keyof Options]: Options[Name]["type"] extends keyof OptionValueTypes
    ? OptionValueTypes[Options[Name]["type"]]
    : Options[Name]["type"][number];
};

/** Tk's side of one widget. */
export interface WidgetWindow<Options extends WidgetOptions = WidgetOptions> {
  readonly path: string;
  readonly options: WidgetOptionValues<Options> & { readonly background: Color };
  /** The part of the window inside its border. */
  readonly area: Rectangle;
  readonly hasFocus: boolean;
  /** Sets options, as the subcommand does: `configure("-value", 3)`. */
  configure(...words: Convertible[]): void;
  /** Has the widget measured again, and painted at idle time. */
  refresh(): void;
  /** Queues a virtual event, such as `<<Changed>>`, whose bindings get `data` as `%d`. */
  notify(event: string, data?: Convertible): void;
}

/** The outsider's side of one widget. */
export interface WidgetBehavior {
  /** Called at creation and after options are set. If it throws, the old ones come back and it is called again. */
  configured?(): void;
  /** The width and height that it wants inside its border. */
  measure?(): readonly [width: number, height: number];
  resized?(): void;
  /** What it shows, lowest first. Called only with a screen, so it must change no state. */
  paint?(): readonly Drawing[];
  /** Its role for assistive technology, and what else applies to the window as a whole. */
  appearance?(): Appearance;
  /**
   * A DOM `Element` to fill the area with. Called once, before `configured`, and only if Tk's screen
   * is in the page that the interpreter runs in.
   */
  element?(): object;
  destroyed?(): void;
}

export interface WidgetDefinition<Options extends WidgetOptions, Instance extends object> {
  /** The command that creates one. */
  readonly command: string;
  readonly className: string;
  /** Those beyond the standard ones. An entry for a standard one changes only its default. */
  readonly options?: Options;
  create(window: WidgetWindow<Options>): Instance & WidgetBehavior;
  /** Those beyond `cget` and `configure`. Each gets what `create` gave as its first argument. */
  readonly subcommands?: CommandTable<NoInfer<Instance>>;
  /** The class's bindings: scripts by event sequence. */
  readonly bindings?: Readonly<Record<string, string>>;
}

/** Four bytes for each pixel, row by row: red, green, blue and alpha, not premultiplied. */
export interface PhotoPixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A file format for photos. `options` are the words of `-format` after the name. */
export interface PhotoFormatDefinition {
  readonly name: string;
  /** It is asked about all data that has no `-format`, so should look only at the first bytes. */
  recognizes(bytes: Uint8Array): boolean;
  decode(bytes: Uint8Array, options: readonly string[]): PhotoPixels;
  encode?(pixels: PhotoPixels, options: readonly string[]): Uint8Array;
}

/** What Tk leaves on an engine. A package reaches the running Tk through it, whichever copy it imports. */
export interface Contributions {
  widget<Options extends WidgetOptions, Instance extends object>(
    definition: WidgetDefinition<Options, Instance>,
  ): void;
  photoFormat(definition: PhotoFormatDefinition): void;
}

export const CONTRIBUTIONS = Symbol.for("tclts.tk.contributions");
