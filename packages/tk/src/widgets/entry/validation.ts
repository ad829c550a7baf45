import { asString, toBoolean, type Value } from "@tclts/core";
import { addErrorInfo, Jump, type Task, tclError } from "@tclts/interp/extension";
import { quoteWord } from "../../events/substitution.ts";
import type { Entry } from "./entry.ts";

/** A change to be judged. Only a `key` has an action, an index and changed text. */
export interface Edit {
  reason: "key" | "focusin" | "focusout" | "forced";
  proposed: string;
  /** 1 to insert, 0 to delete. */
  action?: number;
  index?: number;
  change?: string;
}

/** Fills in the `%` fields of a script. Values go in as data, and `%W` is always there. */
export function expandFields(script: Value, path: string, fields: Record<string, Value>): string {
  return asString(script).replace(/%(.)/gsu, (_, name: string) =>
    quoteWord(name === "W" ? path : asString(fields[name] ?? name)),
  );
}

/** Runs an entry's `-validatecommand` and `-invalidcommand`. */
export class Validator {
  /** Whether a script is running, so that a change which it makes can be told from others. */
  isBusy = false;

  constructor(private readonly entry: Entry) {}

  /** Whether `-validate` asks for this kind of change to be judged. */
  covers(reason: Edit["reason"]): boolean {
    const { validate } = this.entry.common;
    return validate === "all" || reason.startsWith(validate);
  }

  turnOff(): void {
    this.entry.store("validate", "none");
  }

  /**
   * Tells whether a change may go ahead. A script that fails, or edits the entry, ends validation.
   *
   * @param isFinal - The change comes from the variable and cannot be refused.
   */
  *allows(edit: Edit, isFinal = false): Task<boolean> {
    const { entry } = this;
    const { common: options } = entry;
    const isOff = (): boolean => options.validate === "none";
    if (isOff() || asString(options.validateCommand) === "") return true;
    if (this.isBusy) {
      this.turnOff();
      return true;
    }
    this.isBusy = true;
    try {
      const verdict = yield* this.judge(edit);
      if (entry.destroyed) return false;
      if (verdict === undefined || isOff() || (!verdict && isFinal)) {
        this.turnOff();
        return false;
      }
      if (!verdict && asString(options.invalidCommand) !== "") {
        const context = "(in invalidcommand executed by entry)";
        if ((yield* this.run(options.invalidCommand, edit, context)) === undefined) this.turnOff();
      }
      return verdict;
    } finally {
      this.isBusy = false;
    }
  }

  private *judge(edit: Edit): Task<boolean | undefined> {
    const { app, path, common } = this.entry;
    const context = `(in validation command executed by ${path})`;
    const result = yield* this.run(common.validateCommand, edit, context);
    if (result === undefined) return undefined;
    const verdict = toBoolean(result);
    if (verdict === undefined) {
      const error = tclError(
        `expected boolean value but got "${result}"`,
        "TCL",
        "VALUE",
        "NUMBER",
      );
      app.engine.backgroundError(
        addErrorInfo(error, "(invalid boolean result from validation command)"),
      );
    }
    return verdict;
  }

  /** Gives the script's result, or nothing if it failed. */
  private *run(script: Value, edit: Edit, context: string): Task<Value | undefined> {
    const { app, path, line, common } = this.entry;
    const { action: d = -1, index: i = -1, change: S = "", proposed: P, reason: V } = edit;
    const fields = { d, i, P, S, V, s: line.text, v: common.validate };
    try {
      const result: Value | Jump = yield app.engine.evaluateGlobal(
        expandFields(script, path, fields),
      );
      return result instanceof Jump ? result.value : result;
    } catch (thrown) {
      app.engine.backgroundError(addErrorInfo(app.engine.caught(thrown), context));
      return undefined;
    }
  }
}
