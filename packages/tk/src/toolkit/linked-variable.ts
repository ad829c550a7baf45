import type { Value } from "@tclts/core";
import type { Outcome, Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";

/** Hears of a new value. A generator may run scripts that wait. */
// biome-ignore lint/suspicious/noConfusingVoidType: most listeners give nothing
export type VariableListener = (value: Value | undefined) => Task | void;

/** A widget's tie to a global variable. It survives `unset`. */
export class LinkedVariable {
  /** Empty while there is no link. */
  name = "";
  private untrace: (() => void) | undefined;

  /**
   * @param changed - Hears of each write, the widget's own too. Without `current`, also of `unset`.
   * @param current - Gives the value for a variable that does not exist, or is unset.
   */
  constructor(
    private readonly app: Application,
    private readonly changed: VariableListener,
    private readonly current?: () => Value,
  ) {}

  /**
   * Links to a variable, or for "" to none, and takes over its value or creates it.
   *
   * @param isLenient - Goes on if the variable cannot be created.
   */
  attach(name: string, isLenient = false): void {
    this.untrace?.();
    this.untrace = undefined;
    this.name = name;
    if (name === "") return;
    let value = this.get();
    try {
      value ??= this.current && this.set(this.current());
    } catch (thrown) {
      if (!isLenient) throw thrown;
      this.app.engine.caught(thrown);
      value = this.current?.();
    }
    this.trace();
    this.app.engine.now(() => this.tell(value));
  }

  /**
   * Like {@link attach}, but a variable that cannot be created or traced is no error.
   *
   * @param initial - The value for a variable that does not exist.
   */
  attachIfPossible(name: string, initial?: Value): void {
    try {
      this.attach(name, true);
      if (initial !== undefined && this.get() === undefined) this.set(initial);
    } catch (thrown) {
      this.app.engine.caught(thrown);
    }
  }

  get(): Value | undefined {
    return this.name === "" ? undefined : this.app.engine.getVar(this.name);
  }

  /** Writes the variable, if there is one, and returns the value that its traces left. */
  set(value: Value): Value {
    return this.name === "" ? value : this.app.engine.setVar(this.name, value);
  }

  /** Like {@link set}, for a caller that lets the variable's traces wait. */
  assign(value: Value): Outcome {
    return this.name === "" ? value : this.app.engine.assignVar(this.name, value);
  }

  private tell(value: Value | undefined): Outcome {
    const task = this.changed(value);
    return task?.next ? this.app.engine.run(task) : "";
  }

  private trace(): void {
    this.untrace = this.app.engine.traceVar(this.name, {
      operations: ["write", "unset"],
      callback: (_name, _index, operation) => {
        if (operation !== "unset") return this.tell(this.get());
        this.survive();
        return this.current ? "" : this.tell(undefined);
      },
    });
  }

  private survive(): void {
    this.untrace?.();
    try {
      if (this.current && this.name !== "") this.set(this.current());
      if (this.name !== "") this.trace();
    } catch (thrown) {
      // The variable's namespace is gone, and the link goes with it.
      this.app.engine.caught(thrown);
    }
  }
}
