import type { Interp } from "@tclts/interp";
import { PATCH_LEVEL } from "./version.ts";

/** The commands that a program may call before it has any window of its own. */
const OPENING_COMMANDS = `
  bell bind bindtags button canvas checkbutton clipboard destroy entry event focus font frame grab
  grid image label labelframe listbox lower menu menubutton message option pack panedwindow place
  radiobutton raise scale scrollbar selection spinbox text tk tkwait toplevel winfo wm
  tk_bisque tk_chooseColor tk_chooseDirectory tk_dialog tk_getOpenFile tk_getSaveFile
  tk_messageBox tk_optionMenu tk_setPalette
  tk::button tk::canvas tk::checkbutton tk::entry tk::frame tk::label tk::labelframe tk::listbox
  tk::menubutton tk::message tk::panedwindow tk::radiobutton tk::scale tk::scrollbar tk::spinbox
  tk::text tk::toplevel
  ttk::button ttk::checkbutton ttk::combobox ttk::entry ttk::frame ttk::label ttk::labelframe
  ttk::menubutton ttk::notebook ttk::panedwindow ttk::progressbar ttk::radiobutton ttk::scale
  ttk::scrollbar ttk::separator ttk::setTheme ttk::sizegrip ttk::spinbox ttk::style ttk::themes
  ttk::treeview tclts::theme`;

/** Those that Tk, once it is there, loads on first use in its turn. */
const CLASSES = ["::tk::Megawidget", "::tk::IconList"];

/**
 * Puts off adding Tk until a script requires the package or, as programs for wish do, just calls one
 * of its commands.
 *
 * @param install - Adds Tk to the interpreter. It may return a promise, which scripts wait for.
 * @example
 * autoloadTk(tcl, () => mountTk(tcl, document.body));
 */
export function autoloadTk(interp: Interp, install: () => unknown): void {
  interp.provide("Tk", PATCH_LEVEL, install);
  for (const command of OPENING_COMMANDS.trim().split(/\s+/)) {
    const name = command.includes("::") ? `::${command}` : command;
    interp.set(`auto_index(${name})`, "package require Tk");
  }
  for (const name of CLASSES)
    interp.set(`auto_index(${name})`, `package require Tk; auto_load ${name}`);
}
