// Makes a widget of an outsider's definition.
import { fromJs } from "@tclts/core";
import type { CommandSpec } from "@tclts/interp/extension";
import { installModule } from "../core/module.ts";
import type { Appearance, Drawing } from "../display/drawing.ts";
import { OptionTable } from "../options/table.ts";
import {
  type Application,
  borderDrawings,
  defineWidget,
  inset,
  type standardOptions,
  type TkWindow,
  Widget,
} from "../toolkit/index.ts";
import { optionSpecs } from "./options.ts";
import type { WidgetBehavior, WidgetDefinition, WidgetOptions, WidgetWindow } from "./types.ts";

type Definition = WidgetDefinition<WidgetOptions, object>;

class Contributed extends Widget<typeof standardOptions> {
  /** Made once the options can be read. */
  behavior: WidgetBehavior | undefined;
  private element: object | undefined;
  private isReady = false;

  constructor(
    window: TkWindow,
    private readonly definition: Definition,
  ) {
    super(window);
    this.onDestroy(() => {
      this.guarded(() => this.behavior?.destroyed?.());
      if (this.element) this.app.presenter.display?.embedding?.remove(window.id);
    });
  }

  get border(): number {
    return this.options.borderWidth + this.options.highlightThickness;
  }

  override configured(): void {
    const embedding = this.app.presenter.display?.embedding;
    if (!this.behavior) {
      this.behavior = this.definition.create(outsideOf(this)) ?? {};
      if (embedding) this.element = this.behavior.element?.();
    }
    if (this.element) embedding?.place(this.window.id, this.element, this.border);
    this.behavior.configured?.();
    this.isReady = true;
  }

  override configure(args: Parameters<Widget["configure"]>[0]): void {
    if (!this.isReady)
      throw new Error("a widget cannot configure itself while it is being created");
    super.configure(args);
    // The outsider's size may depend on any option.
    this.refresh();
  }

  override measure(): void {
    const size = this.guarded(() => {
      const [width, height] = this.behavior?.measure?.() ?? [0, 0];
      if (Number.isFinite(width + height)) return [width, height].map(Math.ceil);
      throw new TypeError(`${this.path} asks for a size of ${width} by ${height}`);
    });
    if (size) this.window.requestSize(size[0] + 2 * this.border, size[1] + 2 * this.border);
    this.window.setInsets(this.border);
  }

  override resized(): void {
    this.guarded(() => this.behavior?.resized?.());
  }

  override paint(): Drawing[] {
    // Copies, since what has changed is found by comparing with the last paint.
    const own = this.guarded(() => this.behavior?.paint?.().map((drawing) => ({ ...drawing })));
    return [...(own ?? []), ...borderDrawings(this.window, this.options)];
  }

  override appearance(): Appearance {
    const { aria, background, cursor, surface, origin, textInput } = {
      ...super.appearance(),
      ...this.guarded(() => this.behavior?.appearance?.()),
    };
    return { aria, background, cursor, surface, origin, textInput };
  }

  /** For hooks that Tk calls in the midst of its work on other windows, which must go on. */
  private guarded<Result>(hook: () => Result): Result | undefined {
    const { engine } = this.app;
    try {
      return hook();
    } catch (thrown) {
      engine.backgroundError(engine.caught(thrown));
      return undefined;
    }
  }
}

function outsideOf(widget: Contributed): WidgetWindow {
  const { app, window } = widget;
  return {
    path: window.path,
    get options() {
      return widget.options as unknown as WidgetWindow["options"];
    },
    get area() {
      const { x, y, width, height } = inset(window, widget.border);
      return { x, y, width: Math.max(0, width), height: Math.max(0, height) };
    },
    get hasFocus() {
      return window.hasFocus;
    },
    configure(...words) {
      if (!widget.destroyed) widget.configure(words.map(fromJs));
    },
    refresh: () => widget.refresh(),
    notify(event, data) {
      const name = /^<<([^<>]+)>>$/.exec(event)?.[1];
      if (!name)
        throw new TypeError(`expected a virtual event such as <<Changed>> but got "${event}"`);
      if (!widget.destroyed) app.events.postVirtual(window, name, fromJs(data));
    },
  };
}

function onBehavior({ arity, usage, run, task }: CommandSpec<object>): CommandSpec<Contributed> {
  return run
    ? { arity, usage, run: ({ behavior }, args, name) => run(behavior as object, args, name) }
    : { arity, usage, task: ({ behavior }, args, name) => task(behavior as object, args, name) };
}

export function contributeWidget(app: Application, definition: Definition): void {
  const { command, className, create, subcommands = {}, bindings } = definition;
  if (typeof command !== "string" || typeof className !== "string" || typeof create !== "function")
    throw new TypeError("a widget needs a command, a className and a create function");
  const options = optionSpecs(definition.options ?? {});
  // A bad default is the author's to hear of, now.
  new OptionTable(options).defaultValues(app.root);
  const name = command.replace(/^::/, "");
  const { commands = {} } = defineWidget({
    command: name,
    className,
    options,
    create: (window) => new Contributed(window, definition),
    subcommands: Object.fromEntries(
      Object.entries(subcommands).map(([key, spec]) => [key, onBehavior(spec)]),
    ),
  });
  installModule(app, { commands: { [name]: commands[name] } });
  for (const [sequence, script] of Object.entries(bindings ?? {}))
    app.events.bindings.command(className, [sequence, script]);
}
