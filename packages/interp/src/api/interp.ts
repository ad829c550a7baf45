import { asString, type Convertible, fromJs, type Value } from "@tclts/core";
import { installCommands } from "../commands/index.ts";
import type { Host } from "../host/host.ts";
import { memoryHost } from "../host/memory-host.ts";
import { Interpreter, type Tier } from "../runtime/interpreter.ts";
import { attachEngine } from "./engines.ts";

export interface InterpOptions {
  /** What scripts can reach outside the interpreter. */
  host?: Host;
  /** `"walker"` never generates code; `"compiler"` compiles at once, not only what is hot. */
  tier?: Tier;
}

/** A Tcl interpreter. */
export interface Interp {
  /** Runs a script at global level. A script that has to wait is an error. */
  eval(script: string): Value;
  /** Runs a script at global level. It may wait. */
  evalAsync(script: string): Promise<Value>;
  /** Runs one command. Words stay words: nothing is parsed or substituted. */
  call(name: string, ...args: Convertible[]): Value;
  /** Makes a function a command. It may return a promise. */
  define(name: string, command: (...args: string[]) => unknown): void;
}

export function createInterp({ host, tier = "auto" }: InterpOptions = {}): Interp {
  const engine = new Interpreter(host ?? memoryHost(), tier);
  installCommands(engine);
  const interp: Interp = {
    eval: (script) => engine.runSync(() => engine.evaluateGlobal(script)),
    evalAsync: (script) => engine.start(() => engine.evaluateGlobal(script)),
    call: (...words) => engine.runSync(() => engine.invokeGlobal(words.map(fromJs))),
    define(name, command) {
      engine.define(name, {
        arity: [0, Infinity],
        usage: "",
        run(_engine, args) {
          const result = command(...args.map(asString));
          return result instanceof Promise ? engine.wait(result.then(fromJs)) : fromJs(result);
        },
      });
    },
  };
  attachEngine(interp, engine);
  return interp;
}
