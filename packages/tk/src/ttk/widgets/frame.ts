// Frames and labelframes.

import { asString } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import {
  type Accessibility,
  type Changes,
  type Drawing,
  type GeometryManager,
  type OptionType,
  option,
  type Rectangle,
  type TkWindow,
  types,
} from "../../toolkit/index.ts";
import {
  boxOf,
  carve,
  grow,
  isUpright,
  type Padding,
  SIDES,
  type Side,
  type Size,
  shrink,
  stick,
  toPadding,
  uniform,
} from "../style/boxes.ts";
import type { Layout } from "../style/layout.ts";
import type { Look } from "../style/look.ts";
import {
  defineThemed,
  integerType,
  ownOptions,
  passiveOptions,
  styled,
  ThemedWidget,
} from "../widget.ts";
import { checkContent } from "./content.ts";

export const paddingType: OptionType<Padding> = types.listed({
  parse: (value, { app }) => toPadding(app, value),
});

const frameOptions = {
  borderWidth: option(styled(types.distance)),
  padding: option(types.optional(paddingType), "", "Pad"),
  relief: option(styled(types.relief)),
  width: option(types.distance, "0"),
  height: option(types.distance, "0"),
  ...passiveOptions,
};

class Frame<Specs extends typeof frameOptions = typeof frameOptions> extends ThemedWidget<Specs> {
  private get frame(): Frame["options"] {
    return this.options as Frame["options"];
  }

  /** The room that geometry managers leave free. */
  protected margins(): number[] {
    const { padding = uniform(0), borderWidth = 0 } = this.frame;
    return padding.map((side) => side + borderWidth);
  }

  protected minimumSize(): Size {
    return [0, 0];
  }

  override measure(): void {
    const { width, height } = this.frame;
    const [left, top, right, bottom] = this.margins();
    this.window.setInsets({ left, top, right, bottom }, ...this.minimumSize());
    if (width > 0 || height > 0) this.window.requestSize(width, height);
    this.resized();
  }
}

const labelAnchor: OptionType<string> = {
  parse(value) {
    const text = asString(value);
    if (/^[nswe]+$/.test(text)) return text;
    throw tclError(`Bad label anchor specification ${text}`, "TTK", "LABEL", "ANCHOR");
  },
};

const labelframeOptions = {
  labelAnchor: option(labelAnchor, "nw"),
  text: option(types.string),
  underline: option(integerType, "-1"),
  labelWidget: option(types.window),
  ...frameOptions,
};

const SIDE_ORDER: readonly Side[] = ["left", "top", "right", "bottom"];

class Labelframe extends Frame<typeof labelframeOptions> {
  private label: TkWindow | undefined;
  private labelLayout!: Layout;
  private readonly placeLabel = this.app.layoutScheduler(() => {
    if (this.destroyed) return;
    const { x, y, width, height } = this.areas().label;
    this.label?.placeIn(this.window, x, y, width, height);
  });
  private readonly labelManager: GeometryManager = {
    name: "labelframe",
    container: this.window,
    requested: () => this.refresh(),
    lost: () => {
      this.configuration.store("labelWidget", "");
      this.setLabel(undefined);
      this.refresh();
    },
  };

  constructor(window: TkWindow) {
    super(window);
    window.on("Map", this.placeLabel);
    this.onDestroy(() => this.setLabel(undefined));
  }

  private get side(): Side {
    return SIDES[this.options.labelAnchor[0]];
  }

  private get labelLook(): Look {
    const own = ownOptions(this.configuration);
    return this.labelLayout.lookOf(this.state, (name) =>
      name === "-text" || name === "-underline" ? own(name) : undefined,
    );
  }

  private get labelMargins(): Padding {
    return this.look.padding("-labelmargins", isUpright(this.side) ? "0 8" : "8 0");
  }

  /** With its margins. */
  private get labelSize(): Size {
    const { label } = this;
    const size: Size = label
      ? [label.requestedWidth, label.requestedHeight]
      : this.labelLayout.measure(this.labelLook);
    return grow(size, this.labelMargins);
  }

  protected override restyle(): void {
    super.restyle();
    this.labelLayout = this.layout.part("Label");
  }

  protected override apply(_changed: Changes<typeof labelframeOptions>): void {
    const label = this.options.labelWidget;
    if (label === this.label) return;
    if (label) checkContent(label, this.window);
    this.setLabel(label);
  }

  protected override margins(): number[] {
    const { look, side } = this;
    const margins = look
      .padding("-padding")
      .map((length) => length + look.pixels("-borderwidth", 2));
    margins[SIDE_ORDER.indexOf(side)] += this.labelSize[Number(!isUpright(side))];
    return margins;
  }

  protected override minimumSize(): Size {
    return grow(this.labelSize, uniform(this.look.pixels("-borderwidth", 2)));
  }

  override resized(): void {
    if (this.label) this.placeLabel();
  }

  override arrange(): Layout {
    return this.layout.place(this.look, this.areas().border);
  }

  override paint(): Drawing[] {
    const hasText = !this.label && this.options.text !== "";
    const text = hasText ? this.labelLayout.place(this.labelLook, this.areas().label).paint() : [];
    return [...super.paint(), ...text];
  }

  override appearance() {
    return { ...super.appearance(), background: this.look.background };
  }

  protected override describe(): Accessibility {
    return { role: "group", label: this.options.text };
  }

  private areas(): { label: Rectangle; border: Rectangle } {
    const { side, labelSize, window } = this;
    const label = stick(
      carve(boxOf(window), side, labelSize),
      labelSize,
      this.options.labelAnchor.slice(1),
    );
    const isOutside = /^(1|t|y|on)/i.test(this.look.text("-labeloutside"));
    const border = boxOf(window);
    carve(border, side, isOutside ? labelSize : [(labelSize[0] + 1) >> 1, (labelSize[1] + 1) >> 1]);
    return { label: shrink(label, this.labelMargins), border };
  }

  private setLabel(label: TkWindow | undefined): void {
    this.label?.manage(undefined);
    this.label?.hide();
    this.label = label;
    label?.manage(this.labelManager);
    if (label && label.parent !== this.window) label.restack("above", this.window);
  }
}

export const frame = defineThemed({
  command: "ttk::frame",
  className: "TFrame",
  options: frameOptions,
  type: Frame<typeof frameOptions>,
});

export const labelframe = defineThemed({
  command: "ttk::labelframe",
  className: "TLabelframe",
  options: labelframeOptions,
  type: Labelframe,
  bindings: { "<<Invoke>>": "tk::TabToWindow [tk_focusNext %W]" },
});
