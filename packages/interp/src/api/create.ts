import {
  asString,
  type Convertible,
  fromJs,
  type Shape,
  TclError,
  toJs,
  type Value,
} from "@tclts/core";
import { installCommands } from "../commands/index.ts";
import { compiler } from "../compiler/index.ts";
import { memoryHost } from "../host/memory-host.ts";
import { Packages } from "../packages/registry.ts";
import { caught, finalValue, printable } from "../runtime/completion.ts";
import { evaluateFile, inFrame } from "../runtime/evaluate.ts";
import { deleteInterpreter } from "../runtime/family.ts";
import { Interpreter } from "../runtime/interpreter.ts";
import type { Outcome, Task } from "../runtime/outcome.ts";
import { runStoppable } from "../runtime/stoppable.ts";
import { walker } from "../walker/index.ts";
import { Engine } from "./engine.ts";
import { attachEngine } from "./engines.ts";
import { functionCommand, objectCommand, settle } from "./functions.ts";
import type { Interp, InterpOptions } from "./interp.ts";
import { Supervisor } from "./supervisor.ts";
import { watchVariable } from "./watch.ts";

const TIERS = ["auto", "walker", "compiler"];

/** The way in for the application's calls, and the way out for their errors. */
class Gate {
  constructor(
    private readonly interp: Interpreter,
    private readonly supervisor: Supervisor,
    private readonly lifetime: AbortSignal | undefined,
  ) {}

  run(work: () => Outcome): Value {
    try {
      this.supervisor.admit();
      return this.interp.runSync(() => this.interp.run(this.confirmed(work)));
    } catch (thrown) {
      throw this.release(thrown);
    }
  }

  async start(work: () => Outcome, signal?: AbortSignal): Promise<Value> {
    const { interp, supervisor } = this;
    try {
      supervisor.admit();
      const stoppable = signal ? () => runStoppable(interp, signal, work) : work;
      return await interp.start(() => interp.run(this.confirmed(stoppable)));
    } catch (thrown) {
      throw signal?.aborted ? signal.reason : this.release(thrown);
    }
  }

  /** Makes a value's text while the size limit still applies, so that the application safely can. */
  vet(value: Value): void {
    if (this.interp.maxValueSize !== Infinity) asString(value);
  }

  private *confirmed(work: () => Outcome): Task {
    try {
      const value = finalValue(this.interp, yield work());
      this.vet(value);
      this.supervisor.confirm();
      return value;
    } catch (thrown) {
      throw caught(this.interp, thrown);
    }
  }

  /** Readies an error for the application. Only now is a JavaScript stack worth its cost. */
  private release(thrown: unknown): unknown {
    if (this.lifetime?.aborted) return this.lifetime.reason;
    if (!(thrown instanceof TclError)) return thrown;
    const frames = new Error().stack?.replace(/^Error\n(.*\n)?/, "") ?? "";
    const hidden = { enumerable: false, writable: true, configurable: true };
    return Object.defineProperties(thrown, {
      stack: { ...hidden, value: `${thrown.name}: ${thrown.errorInfo}\n${frames}` },
      errorInfo: hidden,
      unwinding: hidden,
    });
  }
}

function scriptWork(interp: Interpreter, script: string, file?: string): () => Outcome {
  if (typeof script !== "string") throw new TypeError("a script must be a string");
  if (file === undefined) return () => interp.evaluateGlobal(script);
  return () => {
    const frame = interp.top.borrowing(interp.globalFrame);
    return inFrame(interp, frame, () => evaluateFile(interp, script, file), undefined);
  };
}

function commandWork(interp: Interpreter, words: Convertible[]): () => Outcome {
  const values = words.map(fromJs);
  return () => interp.invokeGlobal(values);
}

/**
 * Makes an interpreter. Unless it is given a host, it has no real files, environment, processes or
 * network, and its output is dropped.
 *
 * @throws RangeError if a limit or the tier is invalid.
 * @example
 * const tcl = createInterp({ host: memoryHost({ stdout: console.log }), timeout: 1000 });
 */
export function createInterp(options: InterpOptions = {}): Interp {
  const { host = memoryHost(), tier = "auto", signal, onUncaught } = options;
  if (!TIERS.includes(tier)) {
    throw new RangeError(`the tier must be auto, walker or compiler, not "${tier}"`);
  }
  // Generated code keeps values in JavaScript's variables, where they cannot be counted.
  const countsMemory = (options.maxMemory ?? Infinity) < Infinity;
  const interp = new Interpreter(host, countsMemory ? "walker" : tier, walker, compiler);
  installCommands(interp);
  const supervisor = new Supervisor(interp, options);
  const gate = new Gate(interp, supervisor, signal);
  const report = onUncaught ?? interp.onUncaught;
  interp.onUncaught = (error) => interp.deleted || report(error);

  function dispose(): void {
    if (interp.deleted) return;
    signal?.removeEventListener("abort", dispose);
    supervisor.stop(() => new TclError("the interpreter has been disposed of", "TCLTS DISPOSED"));
    deleteInterpreter(interp);
  }

  /** For what runs no script, and so must not renew the limits. */
  function alive(): Interpreter {
    if (interp.deleted) gate.run(() => "");
    return interp;
  }

  const tcl: Interp = {
    eval: (script, { file } = {}) => gate.run(scriptWork(interp, script, file)),
    evalAsync: async (script, { file, signal } = {}) =>
      await gate.start(scriptWork(interp, script, file), signal),
    call: (...words) => gate.run(commandWork(interp, words)),
    callAsync: async (...words) => await gate.start(commandWork(interp, words)),
    proc:
      <Result extends Shape>(name: string, result = "string" as Result) =>
      (...args) =>
        toJs(tcl.call(name, ...args), result),
    procAsync:
      <Result extends Shape>(name: string, result = "string" as Result) =>
      async (...args) =>
        toJs(await tcl.callAsync(name, ...args), result),
    define(name, command) {
      alive().define(name, functionCommand(command));
    },
    expose(name, object, methods) {
      alive().define(name, objectCommand(object, methods));
    },
    provide(name, version, install) {
      const load = (): Outcome => settle(interp, install(tcl), () => "");
      alive().state(Packages).offer(name, version, load);
    },
    get(name) {
      let value: Value | undefined;
      gate.run(() => {
        value = interp.state(Engine).getVar(name);
        return value ?? "";
      });
      return printable(value);
    },
    set(name, given) {
      const value = fromJs(given);
      gate.run(() => interp.state(Engine).assignVar(name, interp.memory?.adopt(value) ?? value));
    },
    watch: (name, listener) =>
      watchVariable(alive(), name, (value, index) => {
        gate.vet(value ?? "");
        listener(printable(value), index);
      }),
    dispose,
  };
  attachEngine(tcl, interp);
  if (signal?.aborted) dispose();
  else signal?.addEventListener("abort", dispose);
  return tcl;
}
