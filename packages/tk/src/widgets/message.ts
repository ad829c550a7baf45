import { asString } from "@tclts/core";
import { alphabetical } from "../core/alphabetical.ts";
import type { Drawing } from "../display/drawing.ts";
import { TextLayout } from "../fonts/layout.ts";
import { anchorIn } from "../options/anchors.ts";
import { standardOptions, textOptions } from "../options/standard.ts";
import { option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { borderDrawings, inset } from "../toolkit/painting.ts";
import { defineWidget, Widget } from "../toolkit/widget.ts";

const options = alphabetical({
  ...standardOptions,
  ...textOptions,
  anchor: option(types.anchor, "center"),
  aspect: option(types.integer, "150"),
  borderWidth: option(types.pixels, "1"),
  highlightThickness: option({ ...types.size, print: Number }, "0"),
  justify: option(types.justify, "left"),
  padX: option(types.distance, "-1", "Pad"),
  padY: option(types.distance, "-1", "Pad"),
  takeFocus: option(types.string, "0"),
  text: option(types.asText(types.value)),
  textVariable: option(types.string, "", "Variable"),
  width: option(types.pixels, "0"),
});

/** Text that wraps to a width, or to the shape that `-aspect` asks for. */
class Message extends Widget<typeof options> {
  private layout!: TextLayout;
  private readonly textVariable = this.linkVariable(
    (value) => {
      this.configuration.store("text", value ?? "");
      this.refresh();
    },
    () => this.options.text,
  );

  /** The distance of the text from the sides, and from the top and the bottom. */
  private get margins(): [number, number] {
    const { borderWidth, highlightThickness, padX, padY, font } = this.options;
    const border = borderWidth + highlightThickness;
    return [
      border + (padX < 0 ? font.ascent >> 1 : padX),
      border + (padY < 0 ? font.ascent >> 2 : padY),
    ];
  }

  override configured(): void {
    this.textVariable.attachIfPossible(this.options.textVariable);
  }

  override measure(): void {
    const {
      font,
      text,
      justify,
      aspect,
      width: fixed,
      borderWidth,
      highlightThickness,
    } = this.options;
    const [marginX, marginY] = this.margins;
    const tolerance = Math.max(5, Math.trunc(aspect / 10));
    let wrapLength = fixed > 0 ? fixed : this.app.screen.width >> 1;
    // A binary search for a length that gives about the right shape.
    for (let step = fixed > 0 ? 0 : wrapLength >> 1; ; step >>= 1) {
      this.layout = new TextLayout(font, asString(text), wrapLength, justify);
      const [width, height] = [this.layout.width + 2 * marginX, this.layout.height + 2 * marginY];
      const excess = Math.trunc((100 * width) / height) - aspect;
      if (step <= 2 || Math.abs(excess) <= tolerance) {
        this.window.requestSize(width, height);
        break;
      }
      wrapLength -= Math.sign(excess) * step;
    }
    this.window.setInsets(borderWidth + highlightThickness);
  }

  override paint(): Drawing[] {
    const { window, layout, options } = this;
    const [x, y] = anchorIn(
      inset(window, ...this.margins),
      options.anchor,
      layout.width,
      layout.height,
    );
    return [...layout.drawings(x, y, options.foreground), ...borderDrawings(window, options)];
  }
}

export const message = defineWidget({
  command: "message",
  className: "Message",
  options,
  create: (window) => new Message(window),
});
