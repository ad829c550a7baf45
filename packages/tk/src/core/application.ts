import { asString, type Value } from "@tclts/core";
import {
  type CommandSpec,
  type CommandTable,
  type Engine,
  Jump,
  type Outcome,
  type Scheduled,
  type Task,
  tclError,
} from "@tclts/interp/extension";
import type { Display } from "../display/protocol.ts";
import { Dispatcher } from "./dispatcher.ts";
import { Focus } from "./focus.ts";
import { Images } from "./images.ts";
import { Pointer } from "./pointer.ts";
import { Presenter } from "./presenter.ts";
import { Screen } from "./screen.ts";
import { Selection } from "./selection.ts";
import { TkWindow } from "./window.ts";

/** Layout, drawing and destruction recurse into the window tree, on JavaScript's stack. */
const MAX_DEPTH = 500;

/** Tk in one interpreter. Commands get it as their context. */
export class Application {
  readonly windows = new Map<string, TkWindow>();
  readonly windowsById = new Map<number, TkWindow>();
  /** Lowest first. */
  readonly toplevels: TkWindow[] = [];
  readonly screen = new Screen();
  readonly presenter: Presenter;
  readonly images: Images;
  readonly events = new Dispatcher(this);
  readonly focus = new Focus(this);
  readonly pointer = new Pointer(this);
  readonly selection = new Selection(this);
  readonly root: TkWindow;
  /** Set by the menu module, which makes a menu bar of the named menu, or none for "". */
  setMenubar: ((toplevel: TkWindow, menu: string) => void) | undefined;
  /** Set under the modern theme. */
  colorScheme: "light" | "dark" | undefined;
  /** Set by that theme, to colour a window's widget whenever it has been configured. */
  recolor: ((window: TkWindow) => void) | undefined;
  /** Changes whenever a font name or a screen distance may have changed its meaning. */
  epoch = 0;
  pendingLayouts = 0;
  windowCount = 0;
  /** How many uses of {@link call} are under way. */
  callDepth = 0;
  private readonly commandNames: string[] = [];
  private readonly states = new Map<unknown, unknown>();

  constructor(
    readonly engine: Engine,
    public name: string,
    display: Display | undefined,
    /** What the ids that a display sees count up from. */
    readonly firstId = 0,
  ) {
    this.presenter = new Presenter(this, display);
    this.images = new Images(this.presenter);
    this.root = new TkWindow(this, undefined, ".", name);
  }

  defineCommands(commands: CommandTable<Application>): void {
    for (const name in commands) this.engine.define(`::${name}`, commands[name], this);
    this.commandNames.push(...Object.keys(commands));
  }

  /** Makes Tk's commands fail from now on, as the main window is gone. */
  retireCommands(): void {
    const run = (_: unknown, _args: Value[], name: Value): never => {
      const message = `can't invoke "${asString(name)}" command: application has been destroyed`;
      throw tclError(message);
    };
    // Those of the script library stay, and fail in the first of these that they use.
    const names = new Set(this.commandNames.filter((name) => !/::|^tk_/.test(name)));
    const aliases = this.commandNames.filter((name) => names.has(name.replace(/^tk::/, "")));
    for (const name of ["tk", ...aliases])
      this.engine.define(`::${name}`, { arity: [0, Infinity], usage: "", run }, this);
  }

  /** This application's instance of a class, made on first use. Modules keep their state in one. */
  state<State>(type: new (app: Application) => State): State {
    if (!this.states.has(type)) this.states.set(type, new type(this));
    return this.states.get(type) as State;
  }

  /** The window with a path name, or else Tk's error. */
  window(path: Value): TkWindow {
    const window = this.windows.get(asString(path));
    if (window) return window;

    throw tclError(`bad window path name "${asString(path)}"`, "TK", "LOOKUP", "WINDOW", path);
  }

  createWindow(path: string): TkWindow {
    const dot = path.lastIndexOf(".");
    if (dot < 0) throw tclError(`bad window path name "${path}"`, "TK", "VALUE", "WINDOW_PATH");
    const parent = this.window(path.slice(0, dot) || ".");
    const name = path.slice(dot + 1);
    const refuse = (message: string, code: string) => tclError(message, "TK", "CREATE", code);
    if (parent.destroyed)
      throw refuse("can't create window: parent has been destroyed", "DEAD_PARENT");
    if (parent.isContainer) {
      throw refuse("can't create window: its parent has -container = yes", "CONTAINER");
    }
    if (path.length > MAX_DEPTH && path.split(".", MAX_DEPTH + 2).length > MAX_DEPTH + 1)
      throw refuse("can't create window: windows are nested too deeply", "DEPTH");
    if (/^\p{Lu}/u.test(name)) {
      const message = `window name starts with an upper-case letter: "${name}"`;
      throw tclError(message, "TK", "VALUE", "WINDOW", "NOTCLASS");
    }
    const full = parent === this.root && dot > 0 ? `.${name}` : path;
    if (this.windows.has(full)) {
      const message = `window name "${name}" already exists in parent`;
      throw tclError(message, "TK", "VALUE", "WINDOW", "EXISTS");
    }
    return new TkWindow(this, parent, full, name);
  }

  /** Runs a command at global level. Return or yield the outcome: the command may wait. */
  invoke(...words: Value[]): Outcome {
    return this.engine.invokeGlobal(words);
  }

  /** Runs a command that has no reason to wait, such as `$w index insert`, and gives its result. */
  call(...words: Value[]): Value {
    this.callDepth++;
    try {
      const result = this.engine.now(() => this.engine.invokeGlobal(words));
      return result instanceof Jump ? result.value : result;
    } finally {
      this.callDepth--;
    }
  }

  /** Hands a command's arguments on to a table made by `subcommands`. */
  delegate(spec: CommandSpec<Application>, args: Value[], name: Value): Outcome {
    return spec.run ? spec.run(this, args, name) : this.engine.run(spec.task(this, args, name));
  }

  /** Runs a task to its end for a caller that cannot be suspended. */
  finish(task: Task<unknown>): void {
    this.engine.now(() => this.engine.run(withoutResult(task)));
  }

  /** Queues a task for the event loop. */
  post(task: () => Task<unknown>): Scheduled {
    return this.engine.post(() => this.engine.run(withoutResult(task())));
  }

  whenIdle(work: () => void): Scheduled {
    return this.engine.whenIdle(() => {
      work();
      return "";
    });
  }

  /** Makes a function that has `arrange` run once at idle time, before anything is painted. */
  layoutScheduler(arrange: () => void): () => void {
    let isPending = false;
    return () => {
      if (isPending) return;
      isPending = true;
      this.pendingLayouts++;
      this.engine.whenIdle(() => {
        isPending = false;
        this.pendingLayouts--;
        arrange();
        return this.events.flushNotices();
      });
    };
  }
}

export function* withoutResult(task: Task<unknown>): Task {
  yield* task;
  return "";
}
