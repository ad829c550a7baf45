// Separators and size grips.

import { asList, asString } from "@tclts/core";
import { withParameters } from "../../core/helper.ts";
import type { Accessibility } from "../../toolkit/index.ts";
import { control, enabled } from "../control.ts";
import {
  cursorOption,
  defineThemed,
  OrientedWidget,
  orientOption,
  passiveOptions,
  ThemedWidget,
} from "../widget.ts";

const ORDER = "configure cget identify instate state";

const separatorOptions = { orient: orientOption("horizontal"), ...passiveOptions };

class Separator extends OrientedWidget<typeof separatorOptions> {
  protected override describe(): Accessibility {
    return { role: "separator", orientation: this.options.orient };
  }
}

export const separator = defineThemed({
  command: "ttk::separator",
  className: "TSeparator",
  options: separatorOptions,
  type: Separator,
  order: ORDER,
});

export const sizegrip = defineThemed({
  command: "ttk::sizegrip",
  className: "TSizegrip",
  options: { ...passiveOptions, cursor: cursorOption("bottom_right_corner") },
  type: ThemedWidget,
  order: ORDER,
  bindings: {
    "<1>": "ttk::sizegrip::Press %W %X %Y",
    "<B1-Motion>": "ttk::sizegrip::Drag %W %X %Y",
    "<ButtonRelease-1>": "ttk::sizegrip::Release %W %X %Y",
  },
  helpers: {
    "ttk::sizegrip::Press": withParameters(
      "W X Y",
      enabled("X Y", (grip, x, y) => {
        const { width, height, path: toplevel } = grip.app.window(grip.path).toplevel;
        grip.press("grip", x, y, width, height);
        grip.publish("sizegrip", { height, pressed: 1, pressX: x, pressY: y, toplevel, width });
      }),
    ),
    "ttk::sizegrip::Drag": withParameters(
      "W X Y",
      control("X Y", ({ app, path, gesture }, x, y) => {
        if (gesture.part !== "grip") return;
        const { toplevel } = app.window(path);
        const isFree = asList(app.call("wm", "resizable", toplevel.path)).map(
          (flag) => asString(flag) === "1",
        );
        const [width, height] = [Number(x) - gesture.x, Number(y) - gesture.y].map((moved, axis) =>
          Math.max(1, gesture.start[axis] + (isFree[axis] ? moved : 0)),
        );
        toplevel.wm?.userResized(width, height);
      }),
    ),
    "ttk::sizegrip::Release": withParameters(
      "W X Y",
      control("X Y", (grip) => {
        grip.press();
        grip.publish("sizegrip", { pressed: 0 });
      }),
    ),
  },
});
