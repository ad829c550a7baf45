import { formatList, TclError, type Value } from "@tclts/core";
import type { Command, Handler } from "../../runtime/command.ts";
import { caught, type Ending, endingCode, endingValue } from "../../runtime/completion.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Jump, type Outcome, type Task } from "../../runtime/outcome.ts";
import { addErrorInfo, ellipsis, toTclError, unwindingOf } from "../../runtime/unwinding.ts";
import { requireCommand } from "../namespace/lookup.ts";
import { runCallback, type ScriptTrace, type TraceKind } from "./kind.ts";

interface ExecutionTrace extends ScriptTrace {
  /** Off while its own script runs, and once it is removed. */
  muted: boolean;
  removed: boolean;
}

/** The execution traces of an interpreter. */
class Tracer {
  /** Each traced command's traces, newest first, and its own way of running. */
  readonly commands = new WeakMap<Command, { traces: ExecutionTrace[]; call: Handler }>();
  /** The traces that see every step, outermost first. */
  private stepping: readonly ExecutionTrace[] = [];
  /** How many trace scripts are running. Their steps are not traced. */
  private callbacks = 0;
  /** A command that has been looked up again after its enter traces ran. */
  private redirected: Command | undefined;

  constructor(private readonly interp: Interpreter) {}

  add(command: Command, operations: string[], prefix: string): void {
    const { interp, commands } = this;
    const watched = commands.get(command) ?? { traces: [], call: command.call };
    const update = (traces: ExecutionTrace[]): void => {
      watched.traces = traces;
      command.traced = traces.length > 0;
      command.call = command.traced
        ? (_interp, args, name) => interp.run(this.call(command, watched, args, name))
        : watched.call;
      interp.commands.changed(command.name);
      for (const alias of interp.commands.importsOf(command)) interp.commands.changed(alias.name);
    };
    const trace: ExecutionTrace = {
      operations,
      prefix,
      muted: false,
      removed: false,
      remove: () => {
        trace.removed = true;
        update(watched.traces.filter((other) => other !== trace));
      },
    };
    if (!commands.has(command)) interp.memory?.attach(command, watched);
    commands.set(command, watched);
    update([trace, ...watched.traces]);
  }

  private *call(
    command: Command,
    watched: { traces: ExecutionTrace[]; call: Handler },
    args: Value[],
    name: Value,
  ): Task {
    const { interp } = this;
    const text = formatList([name, ...args]);
    const { fullName } = command;
    const entered = this.redirected === command;
    this.redirected = undefined;
    const refusal = entered ? undefined : yield* this.fire(watched.traces, "enter", text);
    if (refusal) return refusal;
    if (command.fullName !== fullName) {
      const { commands } = interp;
      this.redirected = commands.find(fullName) ?? commands.find(`${name}`) ?? commands.missing;
      return this.redirected.call(interp, args, name);
    }
    const steppers = watched.traces.filter(
      (trace) =>
        !trace.muted && !this.stepping.includes(trace) && trace.operations.at(-1)?.endsWith("step"),
    );
    if (steppers.length > 0) this.setStepping([...this.stepping, ...steppers]);
    let ending: Ending;
    try {
      ending = yield* this.attempt(() => watched.call(interp, args, name));
    } finally {
      if (steppers.length > 0) {
        this.setStepping(this.stepping.filter((trace) => !steppers.includes(trace)));
      }
    }
    return yield* this.leave(command.deleted ? [] : watched.traces, "leave", text, ending);
  }

  private *step(command: Command, args: Value[], name: Value): Task {
    const text = formatList([name, ...args]);
    const refusal = yield* this.fire(this.stepping, "enterstep", text);
    if (refusal) return refusal;
    const ending = yield* this.attempt(() => command.call(this.interp, args, name));
    return yield* this.leave(this.stepping, "leavestep", text, ending);
  }

  private setStepping(traces: readonly ExecutionTrace[]): void {
    const { interp } = this;
    this.stepping = traces;
    interp.epoch++;
    interp.stepper =
      traces.length === 0
        ? undefined
        : (command, args, name) =>
            this.callbacks > 0 || command === interp.commands.missing
              ? command.call(interp, args, name)
              : interp.run(this.step(command, args, name));
  }

  private *attempt(work: () => Outcome): Task<Ending> {
    try {
      return yield work();
    } catch (thrown) {
      return caught(this.interp, thrown);
    }
  }

  private *leave(
    traces: readonly ExecutionTrace[],
    operation: string,
    text: string,
    ending: Ending,
  ): Task {
    const results = [endingCode(ending), endingValue(ending)];
    const refusal = yield* this.fire([...traces].reverse(), operation, text, results);
    if (refusal) return refusal;
    if (ending instanceof TclError) throw ending;
    return ending;
  }

  /** Runs the traces that watch an operation. A jump from one takes the command's place. */
  private *fire(
    traces: readonly ExecutionTrace[],
    operation: string,
    text: string,
    results: Value[] = [],
  ): Task<Jump | undefined> {
    for (const trace of traces) {
      if (trace.muted || trace.removed || !trace.operations.includes(operation)) continue;
      trace.muted = true;
      this.callbacks++;
      try {
        const result = yield runCallback(this.interp, trace.prefix, text, ...results, operation);
        if (result instanceof Jump) return result;
      } catch (thrown) {
        const error = toTclError(thrown);
        unwindingOf(error).logged = true;
        const shown = text.length > 55 ? ellipsis(text, 52) : text;
        throw addErrorInfo(error, `(${operation.slice(0, 5)} trace on "${shown}")`);
      } finally {
        trace.muted = false;
        this.callbacks--;
      }
    }
    return undefined;
  }
}

const OPERATIONS = ["enter", "leave", "enterstep", "leavestep"];

export const executionTraces: TraceKind = {
  choices: OPERATIONS,
  operations: OPERATIONS,
  add: (interp, name, operations, prefix) =>
    interp.state(Tracer).add(requireCommand(interp, name), operations, prefix),
  list: (interp, name) =>
    interp.state(Tracer).commands.get(requireCommand(interp, name))?.traces ?? [],
};
