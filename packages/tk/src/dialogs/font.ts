// `tk fontchooser`: a dialog that does not wait, and reports through a command and events.
import { asList, asString, TclList, type Value } from "@tclts/core";
import { type CommandTable, type Task, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { helper } from "../core/helper.ts";
import { childPath, Dialog } from "./dialog.ts";
import { readOptions } from "./options.ts";

/** Each style's word in a font description, its attribute, and its label. */
const STYLES = [
  ["bold", "-weight", "&Bold"],
  ["italic", "-slant", "&Italic"],
  ["underline", "-underline", "&Underline"],
  ["overstrike", "-overstrike", "Stri&keout"],
];

class FontChooser {
  private options = { parent: ".", title: "", font: "TkDefaultFont", command: "" };
  private dialog: Dialog | undefined;

  constructor(private readonly app: Application) {}

  *configure(args: string[]): Task<Value> {
    const all = Object.entries({ ...this.options, visible: Number(this.dialog !== undefined) });
    if (args.length === 0) return new TclList(all.flatMap(([name, value]) => [`-${name}`, value]));
    if (args.length === 1) {
      const found = all.find(([name]) => `-${name}` === args[0]);
      if (found) return found[1];
      const message = `bad option "${args[0]}": must be -command, -font, -parent, -title or -visible`;
      throw tclError(message, "TK", "LOOKUP", "OPTION", args[0]);
    }
    const [old, options] = [this.options, readOptions(args, this.options)];
    this.app.window(options.parent);
    this.options = options;
    if (this.dialog) this.showOptions(this.dialog);
    if (this.dialog && options.font !== old.font) yield* this.announce("FontChanged");
    return "";
  }

  *show(): Task<void> {
    if (this.dialog) return void this.dialog.tcl`raise .`;
    const { app } = this;
    const { parent } = this.options;
    const path = childPath(app.window(parent).path, "__tk__fontchooser");
    const dialog = new Dialog(app, path, "TkFontDialog", "", () => this.hide());
    this.build(dialog);
    this.showOptions(dialog);
    this.dialog = dialog;
    dialog.window.on("Destroy", () => {
      this.dialog = undefined;
      app.post(() => this.announce("Visibility"));
    });
    yield* dialog.show(parent);
    if (this.dialog) dialog.tcl`focus .family`;
    yield* this.announce("Visibility");
  }

  *hide(): Task<void> {
    if (this.dialog) yield this.app.invoke("destroy", this.dialog.path);
  }

  private *announce(change: string): Task<void> {
    const window = this.app.windows.get(this.options.parent);
    if (window && !window.destroyed)
      yield* this.app.events.dispatch({ type: "Virtual", name: `TkFontchooser${change}`, window });
  }

  private build(dialog: Dialog): void {
    const families = asList(dialog.tcl`lsort -dictionary -unique ${dialog.tcl`font families`}`);
    dialog.label("family", "&Font:");
    dialog.tcl`ttk::entry .family -textvariable ${dialog.variable("family")}`;
    const list = dialog.scrolled("families", "ttk::treeview");
    families.forEach((family, id) => {
      dialog.tcl`${list} insert ${""} end -id ${id} -text ${family}`;
    });
    const takeSelection = (): void => {
      const id = dialog.tcl`${list} selection`;
      if (id !== "") dialog.set("family", families[Number(id)]);
    };
    dialog.label("size", "&Size:");
    dialog.tcl`${list} configure -show tree -height 7 -selectmode browse
      ${list} column #0 -width 260
      bind ${list} <<TreeviewSelect>> ${takeSelection}
      ttk::spinbox .size -from 1 -to 400 -width 8 -textvariable ${dialog.variable("size")}
      ttk::label .sample -text AaBbYyZz01 -anchor center
      ttk::frame .sampleArea -height 80
      lower .sampleArea .sample
      place .sample -in .sampleArea -relwidth 1 -relheight 1
      grid .familyLabel .sizeLabel -sticky w -padx 4
      grid .family .size -sticky ew -padx 4 -pady 4
      grid .families -rowspan 5 -sticky news -padx 4
      grid .sampleArea - -sticky ew -pady 8
      grid .buttons - -sticky e -padx 4
      grid columnconfigure . 0 -weight 1
      grid rowconfigure . 6 -weight 1`;
    STYLES.forEach(([style, , label], index) => {
      const path = dialog.child(style);
      dialog.tcl`tk::AmpWidget ttk::checkbutton ${path} -text ${dialog.translate(label)} -variable ${dialog.variable(style)}
        grid ${path} -row ${index + 2} -column 1 -sticky w -padx 4 -pady 2`;
    });
    for (const key of ["family", "size", ...STYLES.map(([style]) => style)]) {
      dialog.watch(key, () => {
        const font = describe(dialog);
        if (font) dialog.tcl`.sample configure -font ${font}`;
      });
    }
    dialog.watch("family", () => {
      const id = families.map(asString).indexOf(dialog.get("family"));
      if (id >= 0) dialog.tcl`${list} see ${id}`;
      if (dialog.tcl`${list} selection` !== `${id < 0 ? "" : id}`)
        dialog.tcl`${list} selection set ${id < 0 ? "" : id}`;
    });
    dialog.okAndCancel("OK", () => this.apply(dialog, true));
    dialog.button("apply", "&Apply", () => this.apply(dialog, false));
  }

  private showOptions(dialog: Dialog): void {
    const { font, title } = this.options;
    dialog.tcl`wm title . ${title || dialog.translate("Font")}`;
    const actual = (attribute: string): string => {
      try {
        return dialog.tcl`font actual ${font} ${attribute}`;
      } catch (thrown) {
        // Tk does not check the option, and an empty one is allowed.
        this.app.engine.caught(thrown);
        return dialog.tcl`font actual TkDefaultFont ${attribute}`;
      }
    };
    for (const key of ["family", "size"]) dialog.set(key, actual(`-${key}`));
    for (const [style, attribute] of STYLES)
      dialog.set(style, Number([style, "1"].includes(actual(attribute))));
  }

  private *apply(dialog: Dialog, closes: boolean): Task<void> {
    const font = describe(dialog);
    if (!font) return void dialog.tcl`tk::TabToWindow .size`;
    const { command } = this.options;
    this.options.font = font;
    if (closes) yield* this.hide();
    if (command) yield this.app.engine.evaluateGlobal(`${command} ${new TclList([font])}`);
    yield* this.announce("FontChanged");
  }
}

/** The font that the dialog shows, unless its size is not a number. */
function describe(dialog: Dialog): string | undefined {
  const size = dialog.get("size").trim();
  if (!/^-?\d{1,4}$/.test(size)) return undefined;
  const styles = STYLES.map(([style]) => style).filter((style) => dialog.get(style) === "1");
  return `${new TclList([dialog.get("family"), Number(size), ...styles])}`;
}

export const fontChooserCommands: CommandTable<Application> = {
  "tk::fontchooser::Configure": helper("?arg ...?", (app, ...args) =>
    app.state(FontChooser).configure(args),
  ),
  "tk::fontchooser::Hide": helper("", (app) => app.state(FontChooser).hide()),
  "tk::fontchooser::Show": helper("", (app) => app.state(FontChooser).show()),
};
