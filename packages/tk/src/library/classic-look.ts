// Going back to the defaults of Tk 8.4, and between Motif's keys and those of Emacs.
import { toBoolean } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { helper } from "../core/helper.ts";
import type { TkModule } from "../core/module.ts";
import { emacsKeys } from "../events/virtual-events.ts";

const WIDE = { borderWidth: "2" };
const GREY_FIELD = { ...WIDE, background: "#d9d9d9", selectBorderWidth: "1" };
const TROUGH = { ...WIDE, troughColor: "#c3c3c3" };

/** For each part that can be restored: the classes that it covers, and their options. */
const OLD_DEFAULTS: Readonly<Record<string, [classes: string, Record<string, string>]>> = {
  button: ["Button Checkbutton Radiobutton", WIDE],
  entry: ["Entry Spinbox", GREY_FIELD],
  font: ["Dialog", { "msg.font": "Times 12", "dtl.font": "Times 10" }],
  listbox: ["Listbox", { ...GREY_FIELD, activeStyle: "underline" }],
  menu: [
    "Menu",
    {
      ...WIDE,
      activeBorderWidth: "2",
      clickToFocus: "true",
      useMotifHelp: "true",
      font: "TkDefaultFont",
    },
  ],
  menubutton: ["Menubutton", WIDE],
  message: ["Message", WIDE],
  panedwindow: [
    "Panedwindow",
    {
      ...WIDE,
      opaqueResize: "0",
      sashPad: "2",
      sashRelief: "raised",
      sashWidth: "2",
      showHandle: "1",
    },
  ],
  scale: ["Scale", TROUGH],
  scrollbar: ["Scrollbar", { ...TROUGH, highlightThickness: "1", width: "15" }],
  text: ["Text", GREY_FIELD],
};

function restore(app: Application, part: string): void {
  if (!Object.hasOwn(OLD_DEFAULTS, part)) {
    const name = `::tk::classic::restore_${part}`;
    throw tclError(`invalid command name "${name}"`, "TCL", "LOOKUP", "COMMAND", name);
  }
  const [classes, options] = OLD_DEFAULTS[part];
  for (const className of classes.split(" ")) {
    for (const [name, value] of Object.entries(options))
      app.call("option", "add", `*${className}.${name}`, value, "widgetDefault");
  }
  if (part !== "font") return;
  app.call("font", "configure", "TkDefaultFont", "-weight", "bold");
  app.call("font", "configure", "TkFixedFont", "-size", -12);
}

/** Follows `tk_strictMotif`: Motif has none of the keys of Emacs. */
function chooseKeys(app: Application): void {
  const action = toBoolean(app.engine.getVar("tk_strictMotif") ?? 0) ? "delete" : "add";
  for (const [name, sequences] of emacsKeys())
    app.call("event", action, `<<${name}>>`, ...sequences);
}

export const classicLook: TkModule = {
  commands: {
    "tk::classic::restore": helper("?arg ...?", (app, ...parts) => {
      for (const part of parts.length > 0 ? parts : Object.keys(OLD_DEFAULTS)) restore(app, part);
    }),
    "tk::EventMotifBindings": helper("n1 dummy dummy", chooseKeys),
  },
  setup(app) {
    app.call("trace", "add", "variable", "::tk_strictMotif", "write", "::tk::EventMotifBindings");
  },
};
