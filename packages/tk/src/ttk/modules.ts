import type { TkModule } from "../toolkit.ts";
import { helpers } from "./helpers.ts";
import { style } from "./style/command.ts";
import { button, checkbutton, menubutton, radiobutton } from "./widgets/button.ts";
import { separator, sizegrip } from "./widgets/decorations.ts";
import { entry } from "./widgets/entry.ts";
import { frame, labelframe } from "./widgets/frame.ts";
import { label } from "./widgets/label.ts";
import { scrollbar } from "./widgets/scrollbar.ts";

/** The themed widgets and their styles. */
export const themedModules: readonly TkModule[] = [
  style,
  helpers,
  button,
  checkbutton,
  entry,
  frame,
  label,
  labelframe,
  menubutton,
  radiobutton,
  scrollbar,
  separator,
  sizegrip,
];
