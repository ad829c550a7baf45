import { eventCommand } from "./commands/event.ts";
import { windowCommands } from "./commands/windows.ts";
import { winfo } from "./commands/winfo.ts";
import type { TkModule } from "./core/module.ts";
import { pack } from "./geometry/pack.ts";
import { button } from "./widgets/button.ts";
import { frame, toplevel } from "./widgets/frame.ts";
import { label } from "./widgets/label.ts";

/** All parts of Tk, in the order in which they are installed. */
export const modules: readonly TkModule[] = [
  // Commands
  eventCommand,
  windowCommands,
  winfo,

  // Geometry managers
  pack,

  // Frames, labels and buttons
  button,
  frame,
  label,
  toplevel,

  // Entries, lists, scales, menus and panes

  // Canvas and images

  // Text

  // Themed widgets and dialogs
];
