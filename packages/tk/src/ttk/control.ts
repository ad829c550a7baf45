// What the class bindings of themed widgets are written with.
import type { Value } from "@tclts/core";
import type { CommandSpec, Task } from "@tclts/interp/extension";
import { type Application, type Bindings, helper } from "../toolkit/index.ts";
import { Controller } from "../widgets/controller.ts";
import { publishState, type StateName } from "./state.ts";

/** What bindings remember from one event to the next, for the widget under the pointer. */
export class Gesture {
  /** The part that was pressed. */
  part = "";
  x = 0;
  y = 0;
  /** What the press found, such as positions to measure a drag from. */
  start: number[] = [];
}

/** Works a themed widget through its command. */
export class Control extends Controller {
  override get isDisabled(): boolean {
    return this.is("disabled");
  }

  get gesture(): Gesture {
    return this.app.state(Gesture);
  }

  is(states: string): boolean {
    return this.ask("instate", states) === "1";
  }

  /** Remembers a press, or with no part forgets it. */
  press(part = "", x: Value = 0, y: Value = 0, ...start: number[]): void {
    Object.assign(this.gesture, { part, x: Number(x), y: Number(y), start });
  }

  /** Tells scripts, through the `State` array of a kind of widget. */
  publish(name: StateName, values: Readonly<Record<string, Value>>): void {
    publishState(this.app, name, values);
  }

  announce(name: string): void {
    const window = this.app.windows.get(this.path);
    if (window) this.app.events.postVirtual(window, name);
  }
}

// biome-ignore lint/suspicious/noConfusingVoidType: a body need not give a result
type Body = (widget: Control, ...args: string[]) => Task<Value | void> | Value | void;

/** A helper command whose first argument is a widget, which an earlier binding may have destroyed. */
export function control(usage: string, body: Body): CommandSpec<Application> {
  return helper(`w ${usage}`.trim(), (app, path, ...args) =>
    app.engine.hasCommand(path) ? body(new Control(app, path), ...args) : "",
  );
}

/** Like {@link control}, but does nothing to a disabled widget. */
export function enabled(usage: string, body: Body): CommandSpec<Application> {
  return control(usage, (widget, ...args) => (widget.isDisabled ? "" : body(widget, ...args)));
}

/** Binds the wheel to a script, which is given the steps downwards. */
export function wheelBindings(script: (steps: string) => string, modifier = ""): Bindings {
  return {
    [`<${modifier}4>`]: script("-1"),
    [`<${modifier}5>`]: script("1"),
    [`<${modifier}MouseWheel>`]: script("[expr {-(%D) / 120}]"),
  };
}

export function scrollBindings(): Bindings {
  const scroll = (view: string) => (steps: string) => `ttk::ScrollByWheel %W ${view} ${steps}`;
  return { ...wheelBindings(scroll("yview")), ...wheelBindings(scroll("xview"), "Shift-") };
}
