// The window that every standard dialog is built in.
import { asString, TclList, type Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { helper } from "../core/helper.ts";
import type { TkWindow } from "../core/window.ts";

export type Action = (...args: string[]) => Task<void> | Value | void;
type Word = Value | readonly Value[] | Action;

class Actions {
  readonly byId = new Map<string, Action>();
  count = 0;
}

/** The command through which a dialog's widgets and bindings reach its actions. */
export const runAction = helper("id ?arg ...?", (app, id, ...args) =>
  app.state(Actions).byId.get(id)?.(...args),
);

export function childPath(parent: string, name: string): string {
  return `${parent === "." ? "" : parent}.${name}`;
}

export class Dialog {
  readonly window: TkWindow;
  /** What `wait` gives. */
  private answer: Value | undefined;
  private readonly actionIds: string[] = [];
  private readonly variables = new Set<string>();

  /** Makes the window, withdrawn. `cancel` is what Escape and the close button do. */
  constructor(
    readonly app: Application,
    readonly path: string,
    className: string,
    title: string,
    private readonly cancel: Action = () => this.finish(""),
  ) {
    app.call("destroy", path);
    this.tcl`tk::toplevel . -class ${className} -padx 12 -pady 12
      wm withdraw .
      wm title . ${title}
      wm attributes . -type dialog
      wm protocol . WM_DELETE_WINDOW ${this.cancel}
      bind . <Escape> ${this.cancel}
      bind . <Alt-Key> ${`${new TclList(["tk::AltKeyInDialog", path.replaceAll("%", "%%")])} %A`}
      ttk::frame .backdrop
      place .backdrop -relwidth 1 -relheight 1 -bordermode outside
      ttk::frame .buttons`;
    this.window = app.window(path);
    this.window.on("Destroy", () => {
      for (const id of this.actionIds) app.state(Actions).byId.delete(id);
      for (const name of this.variables) app.engine.unsetVar(name);
    });
  }

  /**
   * Runs commands, one to a line, and gives the last result. `.name` is a window of this dialog.
   * Each `${}` is one word, and is never parsed: an array becomes a list, a function a script.
   */
  tcl(text: TemplateStringsArray, ...values: Word[]): string {
    const commands: Value[][] = [[]];
    text.forEach((part, index) => {
      for (const word of part.match(/\n|\S+/g) ?? []) {
        if (word === "\n") commands.push([]);
        else commands.at(-1)?.push(word[0] === "." ? this.path + word.replace(/\.$/, "") : word);
      }
      if (index < values.length) commands.at(-1)?.push(this.toValue(values[index]));
    });
    return asString(commands.map((words) => this.app.call(...words)).at(-1) ?? "");
  }

  child(name: string): string {
    return `${this.path}.${name}`;
  }

  translate(text: string, ...args: Value[]): string {
    return asString(this.app.call("tk::mc", text, ...args));
  }

  /** The name of a variable that lasts as long as the dialog. */
  variable(key: string): string {
    const name = `::tk::dialog::Values(${this.window.id},${key})`;
    this.variables.add(name);
    return name;
  }

  get(key: string): string {
    return asString(this.app.engine.getVar(this.variable(key)) ?? "");
  }

  set(key: string, value: Value): void {
    this.app.engine.setVar(this.variable(key), value);
  }

  watch(key: string, changed: Action): void {
    this.tcl`trace add variable ${this.variable(key)} write ${changed}`;
  }

  /** Makes the label `.NAMELabel`, whose Alt key gives the focus to `.NAME`. */
  label(name: string, text: string): string {
    const label = this.child(`${name}Label`);
    this.tcl`tk::AmpWidget ttk::label ${label} -text ${this.translate(text)}
      bind ${label} <<AltUnderlined>> ${() => this.tcl`tk::TabToWindow ${this.child(name)}`}`;
    return label;
  }

  /** Adds a button to the right of the row `.buttons`. An ampersand marks its Alt key. */
  button(name: string, text: string, action: Action): void {
    const path = this.child(name);
    this.tcl`tk::AmpWidget ttk::button ${path} -text ${this.translate(text)} -command ${action}
      pack ${path} -in .buttons -side left -padx ${[8, 0]}`;
  }

  /** Adds the buttons `.ok` and `.cancel`. */
  okAndCancel(text: string, accept: Action): void {
    this.button("ok", text, accept);
    this.button("cancel", "&Cancel", this.cancel);
    this.setDefault("ok");
  }

  /** Has Return press the button with the focus, or else the named one. */
  setDefault(name: string | undefined): void {
    const { app } = this;
    const usual = name && this.child(name);
    if (usual) this.tcl`${usual} configure -default active`;
    function* press(): Task<void> {
      const focus = app.focus.window;
      const button = focus?.className === "TButton" ? focus.path : usual;
      if (button) yield app.invoke(button, "invoke");
    }
    this.tcl`bind . <Return> ${press}
      bind . <KP_Enter> ${press}`;
  }

  /** Makes a frame that holds the widget `.NAME.view` and its scrollbar, and gives the former. */
  scrolled(name: string, command: string): string {
    const [frame, view, bar] = ["", ".view", ".bar"].map((part) => this.child(name + part));
    this.tcl`ttk::frame ${frame}
      ${command} ${view} -yscrollcommand ${[bar, "set"]}
      ttk::scrollbar ${bar} -command ${[view, "yview"]}
      pack ${bar} -side right -fill y
      pack ${view} -fill both -expand 1`;
    return view;
  }

  finish(answer: Value): void {
    this.answer = answer;
    this.app.engine.wake();
  }

  /** Shows the dialog over its parent, or else in the middle of the screen. */
  *show(parent: string): Task<void> {
    const { app, path } = this;
    const owner = app.window(parent).toplevel;
    // A transient of a withdrawn window would be hidden with it.
    if (owner.viewable) this.tcl`wm transient . ${owner.path}`;
    yield app.invoke("tk::PlaceWindow", path, "widget", parent);
  }

  /** Shows the dialog with a grab until `finish` is called. Gives nothing if it is destroyed first. */
  *wait(parent: string, focus: string): Task<Value | undefined> {
    const { app, path, window } = this;
    try {
      yield* this.show(parent);
    } catch (thrown) {
      // Placing it runs idle scripts, which may destroy it.
      if (!window.destroyed) throw thrown;
      app.engine.caught(thrown);
    }
    if (window.destroyed) return this.answer;
    app.call("tk::SetFocusGrab", path, focus);
    try {
      yield* app.engine.serveUntil(() => this.answer !== undefined || window.destroyed);
    } catch (thrown) {
      // Nobody is left to take the answer, and its grab would lock the other windows.
      if (!window.destroyed) yield* window.destroy();
      throw thrown;
    }
    // Another dialog may have taken the name, and with it the grab.
    if (!app.root.destroyed && (app.windows.get(path) ?? window) === window)
      yield app.invoke("tk::RestoreFocusGrab", path, focus);
    return this.answer;
  }

  /** A script that runs an action, with any words that are added to it as arguments. */
  script(action: Action): string {
    const actions = this.app.state(Actions);
    const id = `${++actions.count}`;
    actions.byId.set(id, action);
    this.actionIds.push(id);
    return `::tk::dialog::Run ${id}`;
  }

  private toValue(word: Word): Value {
    if (Array.isArray(word)) return new TclList([...word]);
    return typeof word === "function" ? this.script(word) : (word as Value);
  }
}
