import { tclError } from "@tclts/interp/extension";
import type { GeometryManager, Insets, TkWindow } from "../core/window.ts";
import type { Appearance, Drawing, Rectangle } from "../display/drawing.ts";
import { TextLayout } from "../fonts/layout.ts";
import { nestingFault } from "../geometry/container.ts";
import { standardOptions, textOptions } from "../options/standard.ts";
import { option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { borderDrawings, inset } from "../toolkit/painting.ts";
import { type Changes, defineWidget } from "../toolkit/widget.ts";
import { Frame, trailingOptions } from "./frame.ts";

const options = {
  bd: standardOptions.bd,
  borderWidth: option(types.pixels, "2"),
  class: option(types.string, "Labelframe"),
  ...textOptions,
  labelAnchor: option(
    types.oneOf(["e", "en", "es", "n", "ne", "nw", "s", "se", "sw", "w", "wn", "ws"]),
    "nw",
  ),
  labelWidget: option(types.window),
  relief: option(types.relief, "groove"),
  text: option(types.string),
  ...trailingOptions,
};

const SIDES: Readonly<Record<string, keyof Insets>> = {
  n: "top",
  s: "bottom",
  w: "left",
  e: "right",
};
/** The room around the label's text, and between the label and a corner. */
const TEXT_MARGIN = 1;
const CORNER_MARGIN = 4;

class Labelframe extends Frame<typeof options> {
  private label: TkWindow | undefined;
  private layout!: TextLayout;
  private labelSize = [0, 0];
  private readonly placeLabel = this.app.layoutScheduler(() => {
    const { x, y, width, height } = this.labelArea();
    if (!this.destroyed) this.label?.placeIn(this.window, x, y, width, height);
  });
  private readonly labelManager: GeometryManager = {
    name: "labelframe",
    requested: () => this.refresh(),
    lost: () => {
      this.configuration.store("labelWidget", "");
      this.setLabel(undefined);
      this.refresh();
    },
  };

  constructor(...args: ConstructorParameters<typeof Frame>) {
    super(...args);
    this.window.on("Map", this.placeLabel);
    this.onDestroy(() => this.setLabel(undefined));
  }

  private get hasLabel(): boolean {
    return this.label !== undefined || this.options.text !== "";
  }

  /** The axis along which the label's side runs. */
  private get along(): number {
    return Number(/^[we]/.test(this.options.labelAnchor));
  }

  private get cornerRoom(): number {
    const { borderWidth, highlightThickness } = this.options;
    return highlightThickness + (borderWidth > 0 ? borderWidth + CORNER_MARGIN : 0);
  }

  override configured(changed: Changes<typeof options>): void {
    super.configured(changed);
    const label = this.options.labelWidget;
    if (label && (label.wm || /HIERARCHY|SELF/.test(nestingFault(label, this.window) ?? ""))) {
      throw tclError(
        `can't use ${label.path} as label in this frame`,
        "TK",
        "GEOMETRY",
        "HIERARCHY",
      );
    }
    if (label !== this.label) this.setLabel(label);
  }

  override measure(): void {
    const { font, text, labelAnchor, borderWidth, width, height } = this.options;
    const { label, along } = this;
    this.layout = new TextLayout(font, text, 0, "center");
    const wanted = label
      ? [label.requestedWidth, label.requestedHeight]
      : [this.layout.width + 2 * TEXT_MARGIN, this.layout.height + 2 * TEXT_MARGIN];
    const size = wanted.map((length, axis) =>
      axis === along ? length : Math.max(length, borderWidth),
    );
    const insets = this.borderInsets();
    const least = [0, 0];
    if (this.hasLabel) {
      insets[SIDES[labelAnchor[0]]] += size[1 - along] - borderWidth;
      least[along] = size[along] + 2 * this.cornerRoom;
      least[1 - along] = size[1 - along] + borderWidth + this.options.highlightThickness;
    }
    this.labelSize = size;
    this.window.setInsets(insets, least[0], least[1]);
    if (width > 0 || height > 0) this.window.requestSize(width, height);
    this.resized();
  }

  override resized(): void {
    if (this.label) this.placeLabel();
  }

  override paint(): Drawing[] {
    if (!this.hasLabel) return super.paint();
    const { window, options, layout } = this;
    const area = this.labelArea();
    const border = inset(window, options.highlightThickness);
    const [offset, extent] = this.along ? (["x", "width"] as const) : (["y", "height"] as const);
    const shift = (area[extent] - options.borderWidth) >> 1;
    border[extent] -= shift;
    if (/^[nw]/.test(options.labelAnchor)) border[offset] += shift;
    const frame = borderDrawings(window, options, "group").map((box) =>
      box.key === "border" ? { ...box, ...border } : box,
    );
    if (this.label) return frame;
    const text = layout.drawings(area.x + TEXT_MARGIN, area.y + TEXT_MARGIN, options.foreground);
    return [...frame, { kind: "box", ...area, fill: options.background }, ...text];
  }

  override appearance(): Appearance {
    return { ...super.appearance(), aria: { role: "group", label: this.options.text } };
  }

  private labelArea(): Rectangle {
    const { labelAnchor, highlightThickness } = this.options;
    const [[x, width], [y, height]] = [this.window.width, this.window.height].map((room, axis) => {
      const isAlong = axis === this.along;
      const margin = isAlong ? this.cornerRoom : highlightThickness;
      const size = Math.min(this.labelSize[axis], isAlong ? Math.max(1, room - 2 * margin) : room);
      const side = labelAnchor[Number(isAlong)];
      if (side === undefined) return [(room - size) >> 1, size];
      return ["nw".includes(side) ? margin : room - size - margin, size];
    });
    return { x, y, width, height };
  }

  private setLabel(label: TkWindow | undefined): void {
    this.label?.manage(undefined);
    this.label?.hide();
    this.label = label;
    label?.manage(this.labelManager);
    if (label && label.parent !== this.window) label.restack("above", this.window);
  }
}

export const labelframe = defineWidget({
  command: "labelframe",
  className: "Labelframe",
  options,
  create: (window, args) => new Labelframe(window, args),
});
