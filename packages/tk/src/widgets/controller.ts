// What the class bindings of entries, lists, scales and menus are written with.
import { asString, TclList, type Value } from "@tclts/core";
import { type CommandSpec, findChoice, type Outcome, type Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { fromFrame, helper } from "../core/helper.ts";

/** Stands for a timer during a step, so that a `tk::CancelRepeat` in the meantime is noticed. */
const STEPPING = "stepping";

/** Works a widget through its command, which a script may have wrapped. */
export class Controller {
  constructor(
    readonly app: Application,
    readonly path: string,
  ) {}

  get exists(): boolean {
    return this.app.windows.has(this.path);
  }

  get isDisabled(): boolean {
    return this.option("-state") === "disabled";
  }

  /** Runs a subcommand that has no reason to wait. */
  ask(...words: Value[]): string {
    return asString(this.app.call(...fromFrame(this.path, ...words)));
  }

  /** Runs a subcommand that may run the user's scripts. Yield the outcome. */
  act(...words: Value[]): Outcome {
    return this.app.invoke(...fromFrame(this.path, ...words));
  }

  index(index: Value): number {
    return Number(this.ask("index", index));
  }

  option(name: string): string {
    return this.ask("cget", name);
  }

  /** An option that may have been abbreviated, in full. */
  keyword(name: string, choices: readonly string[]): string {
    const word = this.option(name);
    return findChoice(word, choices) ?? word;
  }

  /** An element of `::tk::Priv`, through which third-party bindings work together with Tk's. */
  recall(name: string): string {
    return asString(this.app.engine.getVar(`::tk::Priv(${name})`) ?? "");
  }

  remember(values: Record<string, Value>): void {
    for (const name in values) this.app.engine.setVar(`::tk::Priv(${name})`, values[name]);
  }

  /** Has a helper called on the widget after a while, unless `tk::CancelRepeat` comes first. */
  repeat(delay: Value, command: string, ...args: Value[]): void {
    this.stopRepeating();
    const script = new TclList([command, this.path, ...args]);
    this.remember({ afterId: this.app.call("after", delay, script) });
  }

  /**
   * Takes one step of an auto-repeat, and has `next` called after the delay that an option gives.
   * The delay starts once the step is done, so that a slow one does not run again at once.
   */
  *stepAndRepeat(step: Task<void>, option: string, ...next: [string, ...Value[]]): Task<void> {
    this.stopRepeating();
    this.remember({ afterId: STEPPING });
    yield* step;
    const delay =
      this.exists && this.recall("afterId") === STEPPING ? Number(this.option(option)) : 0;
    if (delay > 0) this.repeat(delay, ...next);
  }

  stopRepeating(): void {
    this.app.call("tk::CancelRepeat");
  }

  /** Takes the focus, unless the widget is disabled. */
  focus(): void {
    if (this.exists && !this.isDisabled) this.app.call("focus", this.path);
  }
}

/** A helper command whose first argument, `w`, is a widget. `usage` names the others. */
export function action(
  usage: string,
  // biome-ignore lint/suspicious/noConfusingVoidType: a body need not give a result
  body: (widget: Controller, ...args: string[]) => Task<Value | void> | Value | void,
): CommandSpec<Application> {
  return helper(`w ${usage}`.trim(), (app, path, ...args) =>
    body(new Controller(app, path), ...args),
  );
}

/** Bindings that do nothing, to keep more general ones from firing. */
export function ignoring(sequences: string): Record<string, string> {
  return Object.fromEntries(sequences.split(" ").map((sequence) => [sequence, "# ignored"]));
}
