import type { TkModule } from "../toolkit/index.ts";
import { helpers } from "./helpers.ts";
import { modernTheme } from "./modern/theme.ts";
import { states } from "./state.ts";
import { style } from "./style/command.ts";
import { treeview } from "./treeview/commands.ts";
import { button, checkbutton, menubutton, radiobutton } from "./widgets/button.ts";
import { combobox, comboboxPopdown } from "./widgets/combobox.ts";
import { separator, sizegrip } from "./widgets/decorations.ts";
import { entry } from "./widgets/entry.ts";
import { frame, labelframe } from "./widgets/frame.ts";
import { label } from "./widgets/label.ts";
import { notebook } from "./widgets/notebook.ts";
import { panedwindow } from "./widgets/panedwindow.ts";
import { progressbar } from "./widgets/progressbar.ts";
import { scale } from "./widgets/scale.ts";
import { scrollbar } from "./widgets/scrollbar.ts";
import { spinbox } from "./widgets/spinbox.ts";

/** The themed widgets and their styles. */
export const themedModules: readonly TkModule[] = [
  style,
  modernTheme,
  helpers,
  button,
  checkbutton,
  combobox,
  comboboxPopdown,
  entry,
  frame,
  label,
  labelframe,
  menubutton,
  notebook,
  panedwindow,
  progressbar,
  radiobutton,
  scale,
  scrollbar,
  separator,
  sizegrip,
  spinbox,
  treeview,
  // Last, as its arrays are in the widgets' namespaces.
  states,
];
