// Dialogs that show a message and some buttons.
import { asString, type Value } from "@tclts/core";
import {
  BREAK,
  type CommandSpec,
  Jump,
  listChoices,
  type Task,
  tclError,
} from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { helper } from "../core/helper.ts";
import { childPath, Dialog } from "./dialog.ts";
import { readOptions } from "./options.ts";

const ICONS = ["error", "info", "question", "warning"];

/** The buttons of each type of message box, and the one that closing it stands for. */
const TYPES: Record<string, [buttons: string, closing: string]> = {
  abortretryignore: ["Abort Retry Ignore", "abort"],
  ok: ["OK", "ok"],
  okcancel: ["OK Cancel", "cancel"],
  retrycancel: ["Retry Cancel", "cancel"],
  yesno: ["Yes No", "no"],
  yesnocancel: ["Yes No Cancel", "cancel"],
};

/** More than this of an error's message could push the buttons off the screen. */
const ERROR_SUMMARY = /^(.{0,200}\n){0,4}.{0,200}/;

function layOut(dialog: Dialog, message: string, icon?: string): void {
  const image = icon && `::tk::icons::${icon.replace("info", "information")}`;
  dialog.tcl`wm resizable . 0 0
    ttk::label .bitmap -image ${image && dialog.app.images.byName.get(image)?.content ? image : ""}
    ttk::label .msg -text ${message} -wraplength 4i -justify left
    grid .bitmap .msg -sticky w -padx 6 -pady 4
    grid .bitmap -sticky n
    grid .buttons -row 3 -columnspan 2 -sticky e -pady ${[14, 0]}
    grid columnconfigure . 1 -weight 1 -minsize 200`;
}

export const messageBox = helper("?arg ...?", function* (app, ...args) {
  const options = readOptions(args, {
    default: "",
    detail: "",
    icon: "info",
    message: "",
    parent: ".",
    title: " ",
    type: "ok",
  });
  const { icon, type, parent } = options;
  const bad = (option: keyof typeof options, choices: string, ...code: string[]) =>
    tclError(`bad -${option} value "${options[option]}": must be ${choices}`, "TK", ...code);
  if (!ICONS.includes(icon)) throw bad("icon", listChoices(ICONS), "LOOKUP", "ICON", icon);
  app.window(parent);
  if (!Object.hasOwn(TYPES, type))
    throw bad("type", listChoices(Object.keys(TYPES)), "LOOKUP", "DLG_TYPE", type);
  const [buttons, closing] = TYPES[type];
  const names = buttons.toLowerCase().split(" ");
  const usual = options.default || names[0];
  if (!names.includes(usual))
    throw bad("default", "abort, retry, ignore, ok, cancel, no, or yes", "MSGBOX", "DEFAULT");

  const path = childPath(parent, "__tk__messagebox");
  const dialog: Dialog = new Dialog(app, path, "Dialog", options.title, () =>
    dialog.finish(closing),
  );
  layOut(dialog, options.message, icon);
  if (options.detail) {
    dialog.tcl`.msg configure -font TkHeadingFont
      ttk::label .dtl -text ${options.detail} -wraplength 4i -justify left
      grid .dtl -row 1 -column 1 -sticky w -padx 6`;
  }
  buttons.split(" ").forEach((label, index) => {
    dialog.button(names[index], `&${label}`, () => dialog.finish(names[index]));
  });
  dialog.setDefault(usual);
  return (yield* dialog.wait(parent, dialog.child(usual))) ?? closing;
});

export const buttonDialog = helper(
  "w title text bitmap default ?arg ...?",
  function* (app, path, title, text, bitmap, given, ...labels) {
    const usual = /^\d+$/.test(given) ? Number(given) : labels.indexOf(given);
    if (usual >= labels.length) {
      const message = "default button index greater than number of buttons specified for tk_dialog";
      throw tclError(message, "TK", "DIALOG", "BAD_DEFAULT");
    }
    if (bitmap) app.images.bitmap(bitmap);
    const dialog: Dialog = new Dialog(app, path, "Dialog", title, () => dialog.finish(-1));
    const icon = ICONS.find((name) => name === bitmap);
    layOut(dialog, text, icon);
    if (!bitmap) dialog.tcl`destroy .bitmap`;
    else if (!icon) {
      const [back, fore] = ["-background", "-foreground"].map((option) =>
        app.call("ttk::style", "lookup", ".", option),
      );
      dialog.tcl`destroy .bitmap
        tk::label .bitmap -bitmap ${bitmap} -background ${back} -foreground ${fore}
        grid .bitmap -row 0 -column 0 -padx 6`;
    }
    labels.forEach((label, index) => {
      dialog.button(`button${index}`, "", () => dialog.finish(index));
      dialog.tcl`${dialog.child(`button${index}`)} configure -text ${label}`;
    });
    const name = usual < 0 ? undefined : `button${usual}`;
    dialog.setDefault(name);
    const parent = dialog.window.parent?.path ?? ".";
    return (yield* dialog.wait(parent, name ? dialog.child(name) : path)) ?? -1;
  },
);

/** Reports a background error. Skipping ends with `break`, which drops the errors behind it. */
export const errorDialog: CommandSpec<Application> = {
  arity: [1, 2],
  usage: "err ?flag?",
  procedure: "err {flag 1}",
  *task(app, [given]: Value[]): Task {
    const message = asString(given);
    const trace = app.engine.getVar("errorInfo") ?? message;
    const summary = message.match(ERROR_SUMMARY)?.[0] ?? "";
    const skip = () => dialog.finish("skip");
    const dialog: Dialog = new Dialog(app, ".bgerrorDialog", "ErrorDialog", "", skip);
    layOut(
      dialog,
      dialog.translate("Error: %1$s", summary + (summary === message ? "" : "…")),
      "error",
    );
    const view = dialog.scrolled("details", "tk::text");
    dialog.tcl`wm title . ${dialog.translate("Application Error")}
      ${view} insert end ${trace}
      ${view} configure -width 64 -height 12 -state disabled -takefocus 1`;
    dialog.button("ok", "OK", () => dialog.finish(""));
    dialog.button("dismiss", "Skip Messages", skip);
    dialog.button("function", "Details >>", () => {
      const wasShown = dialog.tcl`winfo manager .details` !== "";
      if (wasShown) dialog.tcl`grid forget .details`;
      else dialog.tcl`grid .details -row 2 -columnspan 2 -sticky news -pady ${[8, 0]}`;
      dialog.tcl`.function configure -text ${dialog.translate(wasShown ? "Details >>" : "Details <<")}`;
    });
    dialog.setDefault("ok");
    return (yield* dialog.wait(".", dialog.child("ok"))) === "skip" ? new Jump(BREAK, 0, "") : "";
  },
};
