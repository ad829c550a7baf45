import { asList, asString, formatList, TclError, type Value } from "@tclts/core";
import { choose } from "../../runtime/choice.ts";
import { caught } from "../../runtime/completion.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Jump, type Task } from "../../runtime/outcome.ts";
import { addErrorInfo, logText } from "../../runtime/unwinding.ts";

/** The command that implements a reflected channel or transform. */
export class ScriptHandler<Method extends string> {
  private readonly words: readonly Value[];
  private methods: Method[] = [];

  constructor(
    readonly interp: Interpreter,
    private readonly prefix: Value,
    readonly handle: string,
  ) {
    this.words = asList(prefix);
  }

  has(method: Method): boolean {
    return this.methods.includes(method);
  }

  /** Learns which of the `known` methods the command has. */
  *initialize(mode: string, known: readonly Method[], required: readonly Method[]): Task<void> {
    const answer = yield* this.call(this.interp, "initialize" as Method, mode);
    let isList = false;
    try {
      const names = asList(answer);
      isList = true;
      this.methods = names.toReversed().map((name) => choose(name, known, "method", true));
    } catch (thrown) {
      const { message, errorCode } = thrown as TclError;
      const found = isList ? message : `non-list: ${asString(answer)}`;
      throw new TclError(`chan handler "${this.prefix} initialize" returned ${found}`, errorCode);
    }
    if (!required.every((method) => this.has(method)))
      throw this.fault("does not support all required methods");
  }

  /** Fails if the command has one method and not another that must go with it. */
  pair(method: Method, partner: Method): void {
    if (this.has(method) && !this.has(partner))
      throw this.fault(`supports "${method}" but not "${partner}"`);
  }

  fault(what: string): TclError {
    return new TclError(`chan handler "${this.prefix}" ${what}`);
  }

  /** Calls a method for a script of `caller`, which may be another interpreter. */
  *call(caller: Interpreter, method: Method, ...args: Value[]): Task<Value> {
    const { interp } = this;
    if (interp.deleted) throw new TclError("Owner lost");
    const words = [...this.words, method, this.handle, ...args];
    try {
      const invoke = () => interp.invokeGlobal(words);
      const result = yield caller === interp ? invoke() : caller.enter(interp, invoke);
      if (!(result instanceof Jump)) return result;
      const error = new TclError(`chan handler returned bad code: ${result.code}`);
      logText(interp, error, formatList(words));
      throw error;
    } catch (thrown) {
      throw addErrorInfo(caught(caller, thrown), `(chan handler subcommand "${method}")`);
    }
  }

  /** Calls a method whose failure nobody can act on. */
  *notify(caller: Interpreter, method: Method, ...args: Value[]): Task<void> {
    try {
      yield* this.call(caller, method, ...args);
    } catch (thrown) {
      caught(caller, thrown);
    }
  }
}
