import { canvas } from "./canvas/command.ts";
import { eventCommand } from "./commands/event.ts";
import { fontCommand } from "./commands/font.ts";
import { grabCommand } from "./commands/grab.ts";
import { optionCommand } from "./commands/option.ts";
import { selectionCommands } from "./commands/selection.ts";
import { tkCommand } from "./commands/tk.ts";
import { windowCommands } from "./commands/windows.ts";
import { winfo } from "./commands/winfo.ts";
import { wm } from "./commands/wm.ts";
import { contributed } from "./contributed/module.ts";
import type { TkModule } from "./core/module.ts";
import { dialogs } from "./dialogs/dialogs.ts";
import { grid } from "./geometry/grid.ts";
import { pack } from "./geometry/pack.ts";
import { place } from "./geometry/place.ts";
import { imageCommand } from "./image/command.ts";
import { classicLook } from "./library/classic-look.ts";
import { folder } from "./library/folder.ts";
import { helpers } from "./library/helpers.ts";
import { oldNames } from "./library/old-names.ts";
import { optionSpecs } from "./library/option-specs.ts";
import { palette } from "./library/palette.ts";
import { traversal } from "./library/traversal.ts";
import { text } from "./text/text.ts";
import { themedModules } from "./ttk/modules.ts";
import { button } from "./widgets/button.ts";
import { checkbutton, radiobutton } from "./widgets/choice-button.ts";
import { entry } from "./widgets/entry/entry.ts";
import { spinbox } from "./widgets/entry/spinbox.ts";
import { frame, toplevel } from "./widgets/frame.ts";
import { label } from "./widgets/label.ts";
import { labelframe } from "./widgets/labelframe.ts";
import { listbox } from "./widgets/listbox/commands.ts";
import { menu } from "./widgets/menu/commands.ts";
import { menubutton } from "./widgets/menu/menubutton.ts";
import { message } from "./widgets/message.ts";
import { panedwindow } from "./widgets/panedwindow/commands.ts";
import { scale } from "./widgets/scale/scale.ts";
import { scrollbar } from "./widgets/scrollbar/scrollbar.ts";

/** All parts of Tk, in the order in which they are installed. */
export const modules: readonly TkModule[] = [
  // Commands
  eventCommand,
  fontCommand,
  grabCommand,
  optionCommand,
  selectionCommands,
  tkCommand,
  wm,
  windowCommands,
  winfo,

  // Geometry managers
  grid,
  pack,
  place,

  // What Tk has in its script library
  classicLook,
  helpers,
  oldNames,
  optionSpecs,
  palette,
  traversal,

  // Frames, labels and buttons
  button,
  checkbutton,
  frame,
  label,
  labelframe,
  message,
  radiobutton,
  toplevel,

  // Entries, lists, scales, menus and panes
  entry,
  listbox,
  menu,
  menubutton,
  panedwindow,
  scale,
  scrollbar,
  spinbox,

  // Canvas and images
  canvas,
  imageCommand,

  // Text
  text,

  // Themed widgets and dialogs
  ...themedModules,
  dialogs,

  // `tk_library` and `ttk::library`
  folder,
  contributed,
];
