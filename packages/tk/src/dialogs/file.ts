// The dialogs for choosing files and directories.
import { asBoolean, asList, asString, globMatch, TclList, type Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { helper } from "../core/helper.ts";
import type { FileContent } from "../display/protocol.ts";
import { FileExchange } from "../input/files.ts";
import { childPath, Dialog } from "./dialog.ts";
import { isPlain, readFileTypes, toPattern } from "./file-types.ts";
import { listIcon } from "./icons.ts";
import { readOptions } from "./options.ts";
import { Transfers } from "./transfers.ts";

type Purpose = "open" | "save" | "directory";

const COMMON = { initialdir: "", parent: ".", title: "" };
const FOR_FILES = {
  ...COMMON,
  defaultextension: "",
  filetypes: "",
  initialfile: "",
  typevariable: "",
};
const ALL = { ...FOR_FILES, confirmoverwrite: "1", multiple: "0", mustexist: "0" };
type Options = typeof ALL;

const WORDING = {
  open: ["Open", "&Open"],
  save: ["Save As", "&Save"],
  directory: ["Choose Directory", "&OK"],
};

const SHOW_HIDDEN = "::tk::dialog::file::showHiddenVar";

class LastVisit {
  directory = "";
}

class FileDialog extends Dialog {
  private directory = "";
  /** The names in the list, whose items are numbered in this order. Those of directories end in `/`. */
  private names: string[] = [];
  private readonly multiple: boolean;

  constructor(
    app: Application,
    private readonly purpose: Purpose,
    private readonly options: Options,
    private readonly types: Map<string, string[]>,
  ) {
    const [name, className] =
      purpose === "directory"
        ? ["__tk_choosedir", "TkChooseDir"]
        : ["__tk_filedialog", "TkFDialog"];
    super(app, childPath(options.parent, name), className, "");
    this.multiple = asBoolean(options.multiple);
  }

  *run(): Task<Value> {
    const { app, options } = this;
    this.build();
    const start = options.initialdir || app.state(LastVisit).directory;
    const isUsable = Number(app.call("file", "isdirectory", start)) === 1;
    this.visit(this.file("normalize", isUsable ? start : "."));
    this.setName(options.initialfile);
    // With nothing to choose from, the user can only want a file from their own machine.
    if (this.canImport && this.names.every((name) => name.endsWith("/"))) this.importFiles();
    return (yield* this.wait(options.parent, this.child("name"))) ?? "";
  }

  private get canImport(): boolean {
    return this.purpose === "open" && this.app.state(FileExchange).isAvailable;
  }

  private get typeName(): string | undefined {
    return this.types.size > 0
      ? [...this.types.keys()][Number(this.tcl`.type current`)]
      : undefined;
  }

  private get extensions(): string[] {
    return this.types.get(this.typeName ?? "") ?? ["*"];
  }

  private build(): void {
    const { app, options, purpose, types } = this;
    const [title, verb] = WORDING[purpose];
    const refresh = () => this.visit(this.directory);
    const goUp = () => this.visit(this.file("dirname", this.directory));
    this.label("directory", "&Directory:");
    this.tcl`wm title . ${options.title || this.translate(title)}
      ttk::combobox .directory -state readonly
      bind .directory <<ComboboxSelected>> ${() => this.visit(this.tcl`.directory get`)}
      ttk::button .up -text ${this.translate("Up")} -width -4 -command ${goUp}
      bind . <Alt-Up> ${goUp}`;
    const list = this.scrolled("list", "ttk::treeview");
    this.label("name", purpose === "directory" ? "&Selection:" : "File &name:");
    this
      .tcl`${list} configure -show tree -height 10 -selectmode ${this.multiple ? "extended" : "browse"}
      ${list} column #0 -width 460
      bind ${list} <<TreeviewSelect>> ${() => this.showSelection()}
      bind ${list} <Double-1> ${() => this.openSelection()}
      bind ${list} <Return> ${`${this.script(() => this.openSelection())}; break`}
      bind ${list} <BackSpace> ${goUp}
      ttk::entry .name
      bind .name <Tab> ${`if {[${this.script(() => this.complete())}]} break`}
      grid .directoryLabel .directory .up -sticky ew -padx 3
      grid .list - - -sticky news -padx 3 -pady 8
      grid .nameLabel .name - -sticky ew -padx 3
      grid columnconfigure . 1 -weight 1
      grid rowconfigure . 1 -weight 1`;
    if (types.size > 0) {
      const labels = [...types].map(([name, list]) => `${name} (${list.map(toPattern)})`);
      const wanted = options.typevariable && app.engine.getVar(options.typevariable);
      this.label("type", "Files of &type:");
      this.tcl`ttk::combobox .type -state readonly -values ${labels}
        .type current ${Math.max(0, [...types.keys()].indexOf(asString(wanted ?? "")))}
        bind .type <<ComboboxSelected>> ${refresh}
        grid .typeLabel .type - -sticky ew -padx 3 -pady ${[6, 0]}`;
    }
    this
      .tcl`tk::AmpWidget ttk::checkbutton .hidden -text ${this.translate("Show &hidden files")} -variable ${SHOW_HIDDEN} -command ${refresh}
      grid x .hidden -sticky w -padx 3 -pady 6
      grid .buttons - - -sticky e -padx 3`;
    if (this.canImport) this.button("import", "From This Co&mputer…", () => this.importFiles());
    this.okAndCancel(verb, () => this.accept());
  }

  private file(...words: string[]): string {
    return asString(this.app.call("file", ...words));
  }

  private is(test: "exists" | "isdirectory", path: string): boolean {
    return this.file(test, path) === "1";
  }

  private setName(name: Value): void {
    this.tcl`.name delete 0 end
      .name insert 0 ${name}
      .name selection range 0 end`;
  }

  private entries(directory: string, kind: string, hidden: boolean): string[] {
    const patterns = hidden ? ["*", ".*"] : ["*"];
    const found = this.app.call(
      "glob",
      "-nocomplain",
      "-tails",
      "-directory",
      directory,
      "-types",
      kind,
      ...patterns,
    );
    return asList(this.app.call("lsort", "-dictionary", "-unique", found))
      .map((name) => asString(name).replace(/^\.\//, ""))
      .filter((name) => name !== "." && name !== "..");
  }

  /** Lists a directory, unless it cannot be read. */
  private visit(directory: string): void {
    const { app, purpose } = this;
    const hidden = asBoolean(app.engine.getVar(SHOW_HIDDEN) ?? 0);
    const patterns = this.extensions.map(toPattern);
    const isWanted = (name: string): boolean =>
      patterns.some((pattern) => (pattern ? globMatch(pattern, name) : !name.includes(".")));
    try {
      this.names = [
        ...this.entries(directory, "d", hidden).map((name) => `${name}/`),
        ...(purpose === "directory" ? [] : this.entries(directory, "f", hidden).filter(isWanted)),
      ];
    } catch (thrown) {
      app.engine.caught(thrown);
      const message = 'Cannot change to the directory "%1$s".\nPermission denied.';
      app.post(() => this.warn(message, directory));
      if (this.directory) return;
    }
    this.directory = directory;
    const parts = asList(app.call("file", "split", directory)).map(asString);
    const ancestors = parts.map((_, index) => this.file("join", ...parts.slice(0, index + 1)));
    this.tcl`.directory configure -values ${ancestors}
      .directory set ${directory}
      .list.view delete ${this.tcl`.list.view children ${""}`}
      .list.view yview moveto 0`;
    this.names.forEach((name, index) => {
      const image = listIcon(app, name.endsWith("/") ? "folder" : "file");
      this
        .tcl`.list.view insert ${""} end -id ${index} -image ${image} -text ${` ${name.replace("/", "")}`}`;
    });
    if (this.names.length > 0) this.tcl`.list.view focus 0`;
    if (purpose === "directory") this.setName(directory);
  }

  private selection(): string[] {
    return asList(this.tcl`.list.view selection`).map((id) => this.names[Number(id)]);
  }

  /** The path of a name in the list, where a tilde is only a character. */
  private pathOf(name: string): string {
    return this.file("normalize", `${this.directory}/${name}`);
  }

  private showSelection(): void {
    const selected = this.selection();
    const files = selected
      .filter((name) => !name.endsWith("/"))
      .map((name) => name.replace(/^~/, "./~"));
    if (this.purpose === "directory") this.setName(this.pathOf(selected[0] ?? ""));
    else if (files.length > 0) this.setName(this.multiple ? new TclList(files) : files[0]);
  }

  private *openSelection(): Task<void> {
    const [first] = this.selection();
    if (first?.endsWith("/")) return this.visit(this.pathOf(first));
    this.showSelection();
    if (first) yield* this.accept();
  }

  /** Extends the typed name as far as the listed ones agree, and tells whether it grew. */
  private complete(): number {
    const typed = this.tcl`.name get`;
    const common = this.tcl`tcl::prefix longest ${this.names} ${typed}`;
    if (typed === "" || common.length <= typed.length) return 0;
    this.setName(common);
    this.tcl`.name selection clear`;
    return 1;
  }

  private *warn(message: string, path: string, type = "ok"): Task<boolean> {
    if (this.window.destroyed) return false;
    const text = this.translate(message, path);
    const words = ["-icon", "warning", "-type", type, "-parent", this.path, "-message", text];
    const answer = (yield this.app.invoke("tk_messageBox", ...words)) as Value;
    return asString(answer) === "yes" && !this.window.destroyed;
  }

  private resolve(name: string): string {
    try {
      return this.file("normalize", this.file("join", this.directory, name));
    } catch (thrown) {
      // There is no such user as `~name`.
      this.app.engine.caught(thrown);
      return this.pathOf(name);
    }
  }

  private withExtension(path: string): string {
    if (this.is("exists", path) || this.file("extension", path) !== "") return path;
    return path + (this.options.defaultextension || (this.extensions.find(isPlain) ?? ""));
  }

  private typedNames(): string[] {
    const typed = this.tcl`.name get`;
    const isList = this.multiple && this.tcl`string is list ${typed}` === "1";
    if (isList && !this.is("exists", this.resolve(typed))) return asList(typed).map(asString);
    return typed.trim() === "" ? [] : [typed];
  }

  private *accept(): Task<void> {
    const { options, purpose } = this;
    const paths = this.typedNames().map((name) => this.withExtension(this.resolve(name)));
    const noDirectory = 'Directory "%1$s" does not exist.';
    if (paths.length === 0) {
      const [first] = this.selection();
      return this.visit(first?.endsWith("/") ? this.pathOf(first) : this.directory);
    }
    for (const path of paths) {
      const [exists, parent] = [this.is("exists", path), this.file("dirname", path)];
      if (this.is("isdirectory", path)) {
        if (purpose === "directory") break;
        this.setName("");
        return this.visit(path);
      }
      if (purpose === "directory") {
        if (exists || asBoolean(options.mustexist))
          return void (yield* this.warn(noDirectory, path));
      } else if (!this.is("isdirectory", parent))
        return void (yield* this.warn(noDirectory, parent));
      else if (purpose === "open" && !exists)
        return void (yield* this.warn('File "%1$s"  does not exist.', path));
      else if (purpose === "save" && exists && asBoolean(options.confirmoverwrite)) {
        const question = 'File "%1$s" already exists.\nDo you want to overwrite it?';
        if (!(yield* this.warn(question, path, "yesno"))) return;
      }
    }
    yield* this.choose(paths);
  }

  private *choose(paths: string[]): Task<void> {
    const { app, options, typeName } = this;
    app.state(LastVisit).directory = this.directory;
    if (this.purpose === "save") app.state(Transfers).downloadWhenWritten(paths[0]);
    if (options.typevariable && typeName !== undefined)
      yield app.engine.assignVar(options.typevariable, typeName);
    this.finish(this.multiple ? new TclList(paths) : paths[0]);
  }

  private importFiles(): void {
    const { app, extensions } = this;
    const accepted = extensions.every(isPlain) ? extensions : [];
    app
      .state(FileExchange)
      .open(accepted, this.multiple, (files) => app.post(this.takeFiles.bind(this, files)));
  }

  private *takeFiles(files: FileContent[]): Task<void> {
    if (files.length === 0 || this.window.destroyed) return;
    const paths: string[] = [];
    try {
      for (const file of files)
        paths.push(yield* this.app.state(Transfers).store(this.directory, file));
    } catch (thrown) {
      return void (yield* this.warn("%1$s", this.app.engine.caught(thrown).message));
    }
    yield* this.choose(paths);
  }
}

function fileCommand(purpose: Purpose, defaults: Record<string, string>) {
  return helper("?arg ...?", (app, ...args) => {
    const options = { ...ALL, ...readOptions(args, defaults) };
    app.window(options.parent);
    for (const flag of [options.confirmoverwrite, options.multiple, options.mustexist])
      asBoolean(flag);
    return new FileDialog(app, purpose, options, readFileTypes(options.filetypes)).run();
  });
}

export const getOpenFile = fileCommand("open", { ...FOR_FILES, multiple: "0" });
export const getSaveFile = fileCommand("save", { ...FOR_FILES, confirmoverwrite: "1" });
export const chooseDirectory = fileCommand("directory", { ...COMMON, mustexist: "0" });
