import { asString, type Value } from "@tclts/core";
import {
  type CommandHandle,
  type CommandSpec,
  type CommandTable,
  subcommands,
  type Task,
} from "@tclts/interp/extension";
import { alphabetical } from "../core/alphabetical.ts";
import { announcingIn } from "../core/announcing.ts";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import type { TkEvent, TkWindow, WindowContent } from "../core/window.ts";
import type { Appearance, Drawing } from "../display/drawing.ts";
import type { Bindings } from "../events/binding-table.ts";
import { Configuration } from "../options/configuration.ts";
import { type OptionSpecs, OptionTable, type OptionValues } from "../options/table.ts";
import { LinkedVariable, type VariableListener } from "./linked-variable.ts";

/** The keys of the options that a `configure` set. At creation they all count as set. */
export interface Changes<Specs> {
  has(key: keyof Specs & string): boolean;
}

/** The behaviour of a window. A subclass overrides the hooks that it needs. */
// biome-ignore lint/suspicious/noExplicitAny: a widget of any class must be assignable to `Widget`
export abstract class Widget<Specs extends OptionSpecs = any> implements WindowContent {
  readonly app: Application;
  /** Filled in before `configured` is first called, but after the constructor. */
  configuration!: Configuration<Specs>;
  /** The parsed options, by key. */
  options!: OptionValues<Specs>;
  command: CommandHandle | undefined = undefined;
  private cleanups: (() => void)[] = [];

  constructor(readonly window: TkWindow) {
    this.app = window.app;
    window.widget = this;
  }

  get path(): string {
    return this.window.path;
  }

  get destroyed(): boolean {
    return this.window.destroyed;
  }

  /** Acts on new options. If it throws, the old ones come back and it is called again. */
  configured(_changed: Changes<Specs>): void {}

  /** Requests a size. Called after `configured`, and when a font or an option's image changes. */
  measure(): void {}

  /** The window has a new size. */
  resized(): void {}

  /** What is in view, lowest first. Called only with a display, so it must change no state. */
  paint(): Drawing[] {
    return [];
  }

  appearance(): Appearance {
    const { background, cursor } = this.options as Appearance;
    return { background, cursor };
  }

  /** Sees each event before the window's bindings do. It may run scripts, such as item bindings. */
  handleEvent?(event: TkEvent): Task<void>;

  /** Has the widget painted again at idle time. */
  redraw(): void {
    this.app.presenter.repaint(this.window);
  }

  /** Measures and paints again. */
  refresh(): void {
    if (this.destroyed) return;
    this.measure();
    this.redraw();
  }

  /** Sets options from pairs of name and value: all of them, or on an error none. */
  configure(args: readonly Value[]): void {
    const changed = this.configuration.set(args, (keys) => this.configured(keys));
    if (this.configuration.table.affectsSize(changed)) this.refresh();
    else this.redraw();
    this.app.recolor?.(this.window);
  }

  /** Registers work for when the widget is destroyed. */
  onDestroy(cleanup: () => void): void {
    this.cleanups.push(cleanup);
  }

  /** A link to a variable, as for `-textvariable`, that ends with the widget. */
  linkVariable(changed: VariableListener, current?: () => Value): LinkedVariable {
    const link = new LinkedVariable(this.app, changed, current);
    this.onDestroy(() => link.attach(""));
    return link;
  }

  /** Makes a function that has `task` run once at idle time, unless the widget is gone by then. */
  idleTask(task: () => Task): () => void {
    const { engine } = this.app;
    let isPending = false;
    return () => {
      if (isPending) return;
      isPending = true;
      engine.whenIdle(() => {
        isPending = false;
        return this.destroyed ? "" : engine.run(task());
      });
    };
  }

  /**
   * Like {@link idleTask}, for what Tk does as it draws a widget: if the window is not mapped, the
   * task waits until it has been exposed.
   */
  drawingTask(task: () => Task): () => void {
    const { window } = this;
    let stopWaiting: (() => void) | undefined;
    const runSoon = this.idleTask(function* () {
      if (window.mapped) return yield* task();
      request();
      return "";
    });
    const request = (): void => {
      stopWaiting?.();
      stopWaiting = window.mapped ? undefined : window.on("Expose", request);
      if (window.mapped) runSoon();
    };
    return request;
  }

  dispose(): void {
    this.command?.delete();
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.configuration?.release();
  }
}

/** A window's widget in full, for code that needs its options. */
export function widgetOf(window: TkWindow | undefined): Widget | undefined {
  return window?.widget instanceof Widget ? window.widget : undefined;
}

export interface WidgetSpec<Specs extends OptionSpecs, Instance extends Widget<Specs>> {
  /** The command that creates one. Without a namespace it is also defined in `::tk`. */
  command: string;
  className: string;
  /** In the order in which `configure` lists them. */
  options: Specs;
  /** It may change `window.className`, as for `-class`, before the option database is asked. */
  create(window: TkWindow, args: readonly Value[]): Instance;
  /** `cget` and `configure` are added unless they are here. */
  subcommands?: CommandTable<Instance>;
  /** Builds the widget command from all its rows. By default errors list them alphabetically. */
  dispatch?(table: CommandTable<Instance>): CommandSpec<Instance>;
  /** The class's default bindings. */
  bindings?: Bindings;
  /** The commands that those call, by full name. */
  helpers?: CommandTable<Application>;
}

export interface WidgetClass<Instance> extends TkModule {
  /** Makes an existing window a widget of this class. */
  build(window: TkWindow, args: readonly Value[]): Instance;
}

const optionCommands: CommandTable<Widget> = {
  cget: {
    arity: [1, 1],
    usage: "option",
    run: (widget, [name]) => widget.configuration.get(name),
  },
  configure: {
    arity: [0, Infinity],
    usage: "?-option value ...?",
    run(widget, args) {
      if (args.length < 2) return widget.configuration.describe(args[0]);
      widget.configure(args);
      return "";
    },
  },
};

/** Turns the description of a widget class into a module. */
export function defineWidget<Specs extends OptionSpecs, Instance extends Widget<Specs>>(
  spec: WidgetSpec<Specs, Instance>,
): WidgetClass<Instance> {
  const { command, className, dispatch = (table) => subcommands(alphabetical(table)) } = spec;
  let table: OptionTable<Specs> | undefined;
  let widgetCommand: CommandSpec<Instance> | undefined;

  function build(window: TkWindow, args: readonly Value[]): Instance {
    const { app } = window;
    table ??= new OptionTable(spec.options);
    widgetCommand ??= announcingIn(
      dispatch({ ...optionCommands, ...spec.subcommands }),
      (widget) => widget.app,
    );
    window.className = className;
    const widget = spec.create(window, args);
    widget.command = app.engine.define(window.path, widgetCommand, widget, () => {
      if (!window.destroyed) app.finish(window.destroy());
    });
    widget.configuration = new Configuration(table, window, () => widget.refresh(), window);
    widget.options = widget.configuration.values;
    widget.configuration.set(args);
    widget.configured({ has: () => true });
    widget.refresh();
    app.recolor?.(window);
    return widget;
  }

  const create: CommandSpec<Application> = {
    arity: [1, Infinity],
    usage: "pathName ?-option value ...?",
    run(app, args) {
      const window = app.createWindow(asString(args[0]));
      try {
        build(window, args.slice(1));
      } catch (error) {
        app.finish(window.destroy());
        throw error;
      }
      return window.path;
    },
  };
  const alias = command.includes("::") ? {} : { [`tk::${command}`]: create };
  return {
    build,
    commands: { [command]: create, ...alias, ...spec.helpers },
    bindings: spec.bindings && { [className]: spec.bindings },
  };
}
