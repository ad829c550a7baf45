import { asInt, asString, TclError } from "@tclts/core";
import { addErrorInfo } from "@tclts/interp/extension";
import { alphabetical } from "../core/alphabetical.ts";
import type { Picture } from "../core/images.ts";
import type { Appearance, BoxHint, Color, Drawing, Rectangle, Relief } from "../display/drawing.ts";
import { TextLayout } from "../fonts/layout.ts";
import { type Anchor, anchorIn } from "../options/anchors.ts";
import {
  ACTIVE_BACKGROUND,
  BLACK,
  DISABLED_FOREGROUND,
  standardOptions,
  textOptions,
} from "../options/standard.ts";
import { type OptionValues, option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { borderDrawings, inset } from "../toolkit/painting.ts";
import { type Changes, defineWidget, Widget } from "../toolkit/widget.ts";

export const labelOptions = alphabetical({
  ...standardOptions,
  ...textOptions,
  activeBackground: option(types.color, ACTIVE_BACKGROUND, "Foreground"),
  activeForeground: option(types.optional(types.color), BLACK, "Background"),
  anchor: option(types.anchor, "center"),
  bitmap: option(types.bitmap),
  compound: option(types.compound, "none"),
  disabledForeground: option(types.optional(types.color), DISABLED_FOREGROUND),
  // Pixels for an image and characters for text, so they are read later.
  height: option(types.numeric(types.value), "0"),
  width: option(types.numeric(types.value), "0"),
  image: option(types.image),
  justify: option(types.justify, "center"),
  padX: option(types.size, "1", "Pad"),
  padY: option(types.size, "1", "Pad"),
  state: option(types.state, "normal", { affects: "paint" }),
  takeFocus: option(types.string, "0"),
  text: option(types.value),
  textVariable: option(types.string, "", "Variable"),
  underline: option(types.integer, "-1"),
  wrapLength: option(types.distance, "0", "WrapLength"),
});

type LabelOptions = typeof labelOptions;

/** Text, an image or both. Buttons of all kinds build on it. */
export class Label<Specs extends LabelOptions = LabelOptions> extends Widget<Specs> {
  protected layout!: TextLayout;
  /** The room left of the content for a check or radio mark. */
  protected markSpace = 0;
  /** Whether it is an error if the `-textvariable` cannot be set. */
  protected readonly needsVariable: boolean = true;
  private fixedWidth = 0;
  private fixedHeight = 0;
  private readonly textVariable = this.linkVariable(
    (value) => {
      (this as Widget).configuration.store("text", value ?? "");
      this.refresh();
    },
    () => this.common.text,
  );

  protected get common(): OptionValues<LabelOptions> {
    return (this as Widget).options as OptionValues<LabelOptions>;
  }

  protected get picture(): Picture | undefined {
    return this.common.image ?? this.common.bitmap;
  }

  /** How far the content is from the window's edge, padding aside. */
  protected get border(): number {
    return this.common.highlightThickness + this.common.borderWidth;
  }

  protected get background(): Color {
    const { state, activeBackground, background } = this.common;
    return state === "active" ? activeBackground : background;
  }

  protected get foreground(): Color {
    const { state, activeForeground, disabledForeground, foreground } = this.common;
    if (state === "disabled") return disabledForeground ?? DISABLED_FOREGROUND;
    return state === "active" ? (activeForeground ?? foreground) : foreground;
  }

  private get showsText(): boolean {
    return !this.picture || (this.common.compound !== "none" && this.layout.width > 0);
  }

  override configured(changed: Changes<Specs>): void {
    this.fixedWidth = this.readSize("width");
    this.fixedHeight = this.readSize("height");
    if (!changed.has("textVariable") && !changed.has("text")) return;
    if (this.needsVariable) this.textVariable.attach(this.common.textVariable);
    else this.textVariable.attachIfPossible(this.common.textVariable);
  }

  override measure(): void {
    const { font, text, wrapLength, justify, padX, padY } = this.common;
    const { picture, border } = this;
    this.layout = new TextLayout(font, asString(text), wrapLength, justify);
    let { width, height } = this.contentSize();
    if (this.fixedWidth > 0) width = this.fixedWidth * (picture ? 1 : font.zeroWidth);
    if (this.fixedHeight > 0) height = this.fixedHeight * (picture ? 1 : font.lineHeight);
    this.markSpace = this.measureMark(height);
    const margin = 2 * border + this.slack;
    const padded = this.showsText ? 2 : 0;
    this.window.requestSize(
      width + padded * padX + this.markSpace + margin,
      height + padded * padY + margin,
    );
    this.window.setInsets(border);
  }

  /** Room for the content to shift when pressed. */
  protected get slack(): number {
    return 0;
  }

  protected measureMark(_contentHeight: number): number {
    return 0;
  }

  override paint(): Drawing[] {
    return [...this.paintContent(this.contentArea()), ...this.paintBorder(this.common.relief)];
  }

  override appearance(): Appearance {
    return { background: this.background, cursor: this.common.cursor };
  }

  protected paintBorder(relief: Relief, hint?: BoxHint): Drawing[] {
    return borderDrawings(this.window, this.common, hint, this.background, relief);
  }

  protected contentArea(): Rectangle {
    const { anchor, padX, padY } = this.common;
    const { border, markSpace, showsText } = this;
    const { width, height } = this.contentSize();
    const area = showsText
      ? inset(this.window, border + padX, border + padY)
      : inset(this.window, border);
    const [x, y] = anchorIn(area, anchor, width + markSpace, height);
    return { x: x + markSpace, y, width, height };
  }

  protected paintContent(area: Rectangle, picture = this.picture): Drawing[] {
    const { compound, underline, image, state } = this.common;
    const { layout, foreground, showsText } = this;
    const sides = { top: "ns", bottom: "sn", left: "we", right: "ew" } as Record<string, string>;
    const [pictureSide = "center", textSide = "center"] =
      (picture && showsText && sides[compound]) || "";
    const drawings: Drawing[] = [];
    if (picture) {
      const [x, y] = anchorIn(area, pictureSide as Anchor, picture.width, picture.height);
      const look = image ? { disabled: state === "disabled" } : { color: foreground };
      drawings.push({ ...this.app.images.drawing(picture, x, y), ...look });
    }
    if (!showsText) return drawings;
    const [x, y] = anchorIn(area, textSide as Anchor, layout.width, layout.height);
    return [...drawings, ...layout.drawings(x, y, foreground, underline)];
  }

  private readSize(key: "width" | "height"): number {
    try {
      return this.picture ? this.app.screen.pixels(this.common[key]) : asInt(this.common[key]);
    } catch (error) {
      throw error instanceof TclError ? addErrorInfo(error, `(processing -${key} option)`) : error;
    }
  }

  private contentSize(): { width: number; height: number } {
    const { picture, layout } = this;
    if (!picture || !this.showsText) return picture ?? layout;
    const { compound, padX, padY } = this.common;
    const beside = compound === "left" || compound === "right";
    const above = compound === "top" || compound === "bottom";
    return {
      width: beside ? picture.width + padX + layout.width : Math.max(picture.width, layout.width),
      height: above
        ? picture.height + padY + layout.height
        : Math.max(picture.height, layout.height),
    };
  }
}

export const label = defineWidget({
  command: "label",
  className: "Label",
  options: labelOptions,
  create: (window) => new Label(window),
});
