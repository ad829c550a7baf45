// What all themed widgets share.
import { asInt, asList, asString, toList, type Value } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  choose,
  findChoice,
  subcommands,
  type Task,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import type { OptionSpecs } from "../options/table.ts";
import {
  type Accessibility,
  type Appearance,
  type Changes,
  type Configuration,
  type Drawing,
  defineWidget,
  type OptionType,
  option,
  type TkEvent,
  type TkModule,
  types,
  Widget,
} from "../toolkit/index.ts";
import type { WidgetSpec } from "../toolkit/widget.ts";
import { boxOf, type Size } from "./style/boxes.ts";
import { Layout, type LayoutNode } from "./style/layout.ts";
import type { Look, OwnOptions } from "./style/look.ts";
import {
  ACTIVE,
  BACKGROUND,
  DISABLED,
  FOCUS,
  HOVER,
  hasStates,
  PRESSED,
  parseStates,
  printStates,
  READONLY,
} from "./style/states.ts";
import { Themes } from "./style/themes.ts";

/** A type whose value is checked, may be empty, and is otherwise left to the elements. */
export const styled = <Parsed>(type: OptionType<Parsed>) => types.optional(types.verbatim(type));

export const listType: OptionType<readonly Value[]> = types.listed({
  // Parsing makes numbers of some words, which a language with types of its own would see.
  parse: (value) => (toList(value).isPure ? [...asList(value)] : asList(value).map(asString)),
});
/** A themed widget repeats these as they were given. */
export const keywordType = <const Choice extends string>(choices: readonly Choice[]) =>
  types.abbreviated(types.oneOf(choices));
export const integerType = types.numeric(types.integer);

export const takeFocus = option(types.string, "ttk::takefocus", { affects: "paint" });
export const stateOption = option(types.string, "normal");
export const orientOption = (initial: string) => option(types.abbreviated(types.orient), initial);
export const numberOption = (initial: string) =>
  option(types.numeric(types.verbatim(types.real)), initial);

export const coreOptions = {
  cursor: option(types.cursor, "", { affects: "paint" }),
  style: option(types.string),
  class: option(types.string, "", { dbName: "" }),
};

/** For a class that has a cursor from the start. */
export const cursorOption = (initial: string) =>
  option(types.cursor, initial, { affects: "paint", listedDefault: "" });

/** For widgets that Tab passes over, and for those where it stops. */
export const passiveOptions = { takeFocus: { ...takeFocus, default: "" }, ...coreOptions };
export const focusOptions = { takeFocus, ...coreOptions };

const STATE_OPTION = { normal: 0, readonly: READONLY, disabled: DISABLED, active: ACTIVE };

/** Lets elements read the options of a widget, a tab or a heading. */
export function ownOptions<Specs extends OptionSpecs>(
  configuration: Configuration<Specs>,
): OwnOptions {
  return (name) =>
    configuration.table.byName.has(name) ? configuration.resolved(name) : undefined;
}

/** A widget that has states, and is drawn by its style's layout. */
// biome-ignore lint/suspicious/noExplicitAny: a widget of any class must be assignable to this one
export class ThemedWidget<Specs extends OptionSpecs = any> extends Widget<Specs> {
  state = 0;
  layout!: Layout;
  /** The widget's usual class, which `-class` does not change. */
  private readonly defaultStyle = this.window.className;
  /** Whether single elements light up under the pointer, as a scrollbar's do. */
  protected readonly tracksElements: boolean = false;
  private hot: { node?: LayoutNode; state: number } = { state: 0 };
  private pointerCursor: string | undefined;

  get look(): Look {
    return this.layout.lookOf(this.state, ownOptions(this.configuration));
  }

  get isDisabled(): boolean {
    return (this.state & DISABLED) !== 0;
  }

  /** The options that only some classes have. */
  private get shared(): { style: string; orient?: string; state?: string; cursor?: string } {
    return this.options as never;
  }

  get isHorizontal(): boolean {
    return this.shared.orient === "horizontal";
  }

  protected get styleName(): string {
    return this.shared.style || this.defaultStyle;
  }

  /** Sets or clears the states in `bits`. */
  setState(bits: number, isOn: boolean): void {
    const state = isOn ? this.state | bits : this.state & ~bits;
    if (state !== this.state) this.redraw();
    this.state = state;
  }

  override configured(changed: Changes<Specs>): void {
    if (this.layout && this.changesFixedOption(changed)) {
      throw tclError("attempt to change read-only option");
    }
    if (changed.has("style") || changed.has("orient")) this.restyle();
    const { state } = this.shared;
    if (state !== undefined && changed.has("state")) {
      const names = Object.keys(STATE_OPTION) as (keyof typeof STATE_OPTION)[];
      this.setState(READONLY | DISABLED | ACTIVE, false);
      this.setState(STATE_OPTION[findChoice(state, names) ?? "normal"], true);
    }
    this.apply(changed);
    this.checkAlive();
  }

  /** A variable's trace may destroy the widget in the middle of a command. */
  checkAlive(): void {
    if (this.destroyed) throw tclError("widget has been destroyed");
  }

  protected changesFixedOption(changed: Changes<Specs>): boolean {
    return changed.has("class");
  }

  /** Acts on the options of the subclass. */
  protected apply(_changed: Changes<Specs>): void {}

  /** Takes the layout from the current theme. Subclasses add those of their parts. */
  protected restyle(): void {
    this.layout = new Layout(this.app, this.app.state(Themes).current, this.styleName);
  }

  protected naturalSize(): Size {
    return this.layout.measure(this.look);
  }

  override measure(): void {
    this.window.requestSize(...this.naturalSize());
    this.resized();
  }

  /** Fits the layout to the window. Call it before asking where an element is. */
  arrange(): Layout {
    return this.layout.place(this.look, boxOf(this.window));
  }

  elementAt(x: number, y: number): string {
    return this.arrange().nodeAt(x, y)?.name ?? "";
  }

  override paint(): Drawing[] {
    const { node, state } = this.hot;
    return this.arrange().paint((other) => (other === node && !this.isDisabled ? state : 0));
  }

  /** The role and states for assistive technology. */
  protected describe(): Accessibility | undefined {
    return undefined;
  }

  /** The cursor over a point, unless `-cursor` names one. */
  protected cursorAt?(x: number, y: number): string | undefined;

  override appearance(): Appearance {
    const { look } = this;
    const aria = this.describe();
    return {
      background: this.layout.covers(look) ? undefined : look.background,
      cursor: this.shared.cursor ?? this.pointerCursor,
      aria: aria && { disabled: this.isDisabled || undefined, ...aria },
    };
  }

  // biome-ignore lint/correctness/useYield: subclasses run scripts here
  override *handleEvent(event: TkEvent): Task<void> {
    const { type, detail = "", name } = event;
    if (type === "Enter" || type === "Leave") this.setState(HOVER, type === "Enter");
    else if (type === "Activate" || type === "Deactivate")
      this.setState(BACKGROUND, type === "Deactivate");
    else if (type === "FocusIn" || type === "FocusOut") {
      if (!/Virtual|Pointer/.test(detail)) this.setState(FOCUS, type === "FocusIn");
    } else if (type === "Virtual" && name === "ThemeChanged") this.followTheme();
    if (/^(Enter|Leave|Motion|Button)/.test(type)) this.trackPointer(event);
  }

  private followTheme(): void {
    try {
      this.restyle();
    } catch (thrown) {
      // The new theme lacks this style, so the widget keeps its old looks.
      this.app.engine.caught(thrown);
    }
    this.refresh();
  }

  private trackPointer({ type, x = 0, y = 0 }: TkEvent): void {
    if (this.hot.state & PRESSED && type !== "ButtonRelease") return;
    const isOver = type !== "Leave";
    const cursor = isOver ? this.cursorAt?.(x, y) : undefined;
    const node = this.tracksElements && isOver ? this.arrange().nodeAt(x, y) : undefined;
    const state = type === "Button" ? ACTIVE | PRESSED : ACTIVE;
    if (
      cursor !== this.pointerCursor ||
      node !== this.hot.node ||
      (node && state !== this.hot.state)
    )
      this.redraw();
    this.pointerCursor = cursor;
    this.hot = { node, state };
  }
}

/** A widget whose style depends on `-orient`, such as `Vertical.TScale`. */
export class OrientedWidget<Specs extends OptionSpecs> extends ThemedWidget<Specs> {
  protected override get styleName(): string {
    return `${this.isHorizontal ? "Horizontal" : "Vertical"}.${super.styleName}`;
  }
}

/** An `identify` subcommand. Without a word for what to look for, it gives the element or `usual`. */
export function identifyCommand<Instance extends ThemedWidget>(
  others: Record<string, (widget: Instance, x: number, y: number) => Value> = {},
  usual = "element",
): CommandSpec<Instance> {
  return {
    arity: [2, 3],
    usage: "?what? x y",
    run(widget, args) {
      const what = args.length > 2 ? choose(args[0], ["element", ...Object.keys(others)]) : usual;
      const [x, y] = args.slice(-2).map((word) => asInt(word));
      return what === "element" ? widget.elementAt(x, y) : others[what](widget, x, y);
    },
  };
}

const coreCommands: CommandTable<ThemedWidget> = {
  identify: identifyCommand(),
  instate: {
    arity: [1, 2],
    usage: "state-spec ?script?",
    *task({ app, state }, [spec, script]) {
      const isMatch = hasStates(state, parseStates(spec));
      if (script === undefined) return Number(isMatch);
      return isMatch ? yield app.engine.evaluate(script) : "";
    },
  },
  state: {
    arity: [0, 1],
    usage: "state-spec",
    run(widget, [spec]) {
      const old = widget.state;
      if (spec === undefined) return printStates(old);
      const [on, off] = parseStates(spec);
      widget.setState(on, true);
      widget.setState(off, false);
      return printStates(old & ~widget.state, widget.state & ~old);
    },
  },
};

interface ThemedSpec<Specs extends OptionSpecs, Instance extends ThemedWidget<Specs>>
  extends Omit<WidgetSpec<Specs, Instance>, "create" | "dispatch"> {
  type: new (window: Instance["window"]) => Instance;
  /** All subcommands, in the order in which an error lists them. */
  order?: string;
}

export function defineThemed<Specs extends OptionSpecs, Instance extends ThemedWidget<Specs>>(
  spec: ThemedSpec<Specs, Instance>,
): TkModule {
  const { command, order = "configure cget instate state identify" } = spec;
  return defineWidget<Specs, Instance>({
    ...spec,
    create(window, args) {
      if (args.length % 2) throw wrongArgs(command, "pathName ?-option value ...?");
      const widget = new spec.type(window);
      const at = args.findIndex((word, index) => index % 2 === 0 && asString(word) === "-class");
      if (at >= 0) window.className = asString(args[at + 1]);
      // Unlike classic widgets, themed ones take events before they are first shown.
      window.realize();
      return widget;
    },
    dispatch(own) {
      const rows = order.split(" ").map((name) => [name, own[name] ?? coreCommands[name]]);
      return subcommands(Object.fromEntries(rows), { noun: "command" });
    },
  });
}
