import { asString, TclList } from "@tclts/core";
import { defineWidget, option, standardOptions, textOptions, types, Widget } from "../toolkit.ts";

const options = {
  ...standardOptions,
  ...textOptions,
  height: option(types.integer, "24"),
  padX: option(types.pixels, "1", "Pad"),
  padY: option(types.pixels, "1", "Pad"),
  width: option(types.integer, "80"),
};

class Text extends Widget<typeof options> {
  content = "";

  override measure(): void {
    const { font, width, height } = this.options;
    this.window.requestSize(width * font.zeroWidth, height * font.lineHeight);
  }
}

/** The beginnings of the text widget: appending, and measuring the first line. */
export const text = defineWidget({
  command: "text",
  className: "Text",
  options,
  create: (window) => new Text(window),
  subcommands: {
    insert: {
      arity: [2, 2],
      usage: "index chars",
      run(widget, [, chars]) {
        widget.content += asString(chars);
        return "";
      },
    },
    bbox: {
      arity: [1, 1],
      usage: "index",
      run({ content, options: { font } }, [index]) {
        const column = Number(asString(index).split(".")[1]);
        const width = font.measure(content.charAt(column));
        return new TclList([font.measure(content.slice(0, column)), 0, width, font.lineHeight]);
      },
    },
  },
});
