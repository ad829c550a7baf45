// The `Interp` through which JavaScript uses an interpreter.
import {
  asString,
  type Convertible,
  fromJs,
  type Shape,
  TclError,
  toJs,
  type Value,
} from "@tclts/core";
import type { LibraryScript } from "../host/host.ts";
import { Downloads } from "../library/index.ts";
import { type Discovered, discoverLater } from "../packages/discovery.ts";
import { offerToDescendants } from "../packages/inherited.ts";
import { Packages } from "../packages/registry.ts";
import { caught, finalValue, printable } from "../runtime/completion.ts";
import { evaluateFile, inFrame } from "../runtime/evaluate.ts";
import { deleteInterpreter } from "../runtime/family.ts";
import type { Blocker } from "../runtime/fiber.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Outcome, Task } from "../runtime/outcome.ts";
import { runStoppable } from "../runtime/stoppable.ts";
import { Engine } from "./engine.ts";
import { attachEngine } from "./engines.ts";
import { checkedCommand, functionCommand, objectCommand, settle } from "./functions.ts";
import type { CommandFunction, Interp } from "./interp.ts";
import type { Supervisor } from "./supervisor.ts";
import type { CommandSignature, Shapes } from "./usage.ts";
import { watchVariable } from "./watch.ts";

/** The way in for the application's calls, and the way out for their errors. */
class Gate {
  constructor(
    private readonly interp: Interpreter,
    private readonly supervisor: Supervisor,
    private readonly lifetime: AbortSignal | undefined,
  ) {}

  run(work: () => Outcome, blocker?: Blocker): Value {
    try {
      this.supervisor.admit();
      return this.interp.runSync(() => this.interp.run(this.confirmed(work)), blocker);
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

type Install = (tcl: Interp) => unknown;

/** The same in every copy of this package, so that the work is done by the copy that made the interpreter. */
const DISCOVER = Symbol.for("tclts.discover");

/** Offers what `find` gives, which is not called until a script asks for a package. */
export function discoverPackages(interp: Interp, find: () => Discovered<Install>): void {
  const discover = Reflect.get(Object(interp), DISCOVER);
  if (!discover) throw new TypeError("expected an interpreter made by createInterp");
  discover(find);
}

const BLOCKING = Symbol.for("tclts.blocking");

interface BlockingGate extends Pick<Interp, "eval" | "call"> {
  run(work: () => Outcome): Value;
}

/** Gives calls that wait through `blocker`, and the part of the library that they could not wait for. */
export function blockingGate(
  interp: Interp,
  blocker: Blocker,
  deferred: readonly LibraryScript[],
): BlockingGate {
  const open = Reflect.get(Object(interp), BLOCKING);
  if (!open) throw new TypeError("expected an interpreter made by createInterp");
  return open(blocker, deferred);
}

class Handle {
  made: { tcl: Interp; supervisor: Supervisor; lifetime: AbortSignal | undefined } | undefined;
}

/** A child gets its handle when a package first needs one. It is under the limits of the topmost. */
function handleOf(interp: Interpreter): Interp {
  const { made } = interp.state(Handle);
  if (made) return made.tcl;
  for (let above = interp.parent; above; above = above.parent) {
    const found = above.state(Handle).made;
    if (found)
      return createHandle(interp, found.supervisor, found.lifetime, () =>
        deleteInterpreter(interp),
      );
  }
  throw new TypeError("expected an interpreter made by createInterp");
}

/** Sets up a package that is written in JavaScript. */
function loadPackage(interp: Interpreter, install: Install): Outcome {
  return settle(interp, install(handleOf(interp)), () => "");
}

export function createHandle(
  interp: Interpreter,
  supervisor: Supervisor,
  lifetime: AbortSignal | undefined,
  dispose: () => void,
): Interp {
  const gate = new Gate(interp, supervisor, lifetime);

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
    define(name: string, given: CommandFunction | CommandSignature<string, Shapes>, fn?: unknown) {
      const hasSignature = typeof given === "object" && given !== null;
      alive().define(name, hasSignature ? checkedCommand(given, fn) : functionCommand(given));
    },
    expose(name, object, methods) {
      alive().define(name, objectCommand(object, methods));
    },
    provide(name, version, install, { children = false }: { children?: boolean } = {}) {
      const load = (target: Interpreter): Outcome => loadPackage(target, install);
      const offer = (target: Interpreter): void =>
        target
          .state(Packages)
          .offer(name, version, () => load(target), children ? load : undefined);
      offer(alive());
      if (children) offerToDescendants(interp, offer);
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
  Object.defineProperty(tcl, BLOCKING, {
    value(blocker: Blocker, deferred: readonly LibraryScript[]): BlockingGate {
      interp.events.root.state(Downloads).scripts = deferred;
      return {
        eval: (script, { file } = {}) => gate.run(scriptWork(interp, script, file), blocker),
        call: (...words) => gate.run(commandWork(interp, words), blocker),
        run: (work) => gate.run(work, blocker),
      };
    },
  });
  Object.defineProperty(tcl, DISCOVER, {
    value: (find: () => Discovered<Install>) => discoverLater(alive(), find, loadPackage),
  });
  interp.state(Handle).made = { tcl, supervisor, lifetime };
  return tcl;
}
