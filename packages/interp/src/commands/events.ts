import { asString, TclList, toInteger, type Value } from "@tclts/core";
import { choose, findChoice } from "../runtime/choice.ts";
import { type CommandTable, Rewritten, runSpec } from "../runtime/command.ts";
import type { Job, Scheduled } from "../runtime/event-loop.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Task } from "../runtime/outcome.ts";
import { tclError, toTclError } from "../runtime/unwinding.ts";
import { Reference } from "../runtime/variables/access.ts";
import { addTrace, removeTrace, type VariableTrace } from "../runtime/variables/traces.ts";
import { callBgerror } from "./bgerror.ts";
import { scriptOf } from "./control/eval.ts";

interface AfterEvent {
  script: Value;
  kind: "idle" | "timer";
  scheduled: Scheduled;
}

/** The scripts that `after` has scheduled, by id. */
class AfterEvents {
  readonly pending = new Map<string, AfterEvent>();
  private count = 0;

  constructor(private readonly interp: Interpreter) {}

  /** Schedules a script after a delay, or without one for the next idle moment. */
  add(script: Value, delay?: number): string {
    const { interp } = this;
    const id = `after#${this.count++}`;
    const job: Job = () => {
      this.pending.delete(id);
      return interp.evaluateGlobal(script, () => '("after" script)');
    };
    const idle = delay === undefined;
    const scheduled = idle
      ? interp.events.whenIdle(interp, job)
      : interp.events.after(interp, delay, job);
    this.pending.set(id, { script, kind: idle ? "idle" : "timer", scheduled });
    return id;
  }
}

const afterOptions: CommandTable = {
  cancel: {
    arity: [1, Infinity],
    usage: "id|command",
    run(interp, args) {
      const { pending } = interp.state(AfterEvents);
      const text = asString(scriptOf(args));
      const id = pending.has(text)
        ? text
        : ([...pending].findLast(([, { script }]) => asString(script) === text)?.[0] ?? "");
      pending.get(id)?.scheduled.cancel();
      pending.delete(id);
      return "";
    },
  },
  idle: {
    arity: [1, Infinity],
    usage: "script ?script ...?",
    run: (interp, args) => interp.state(AfterEvents).add(scriptOf(args)),
  },
  info: {
    arity: [0, 1],
    usage: "?id?",
    run(interp, [id]) {
      const { pending } = interp.state(AfterEvents);
      if (id === undefined) return new TclList([...pending.keys()].reverse());
      const event = pending.get(asString(id));
      if (!event)
        throw tclError(`event "${asString(id)}" doesn't exist`, "TCL", "LOOKUP", "EVENT", id);
      return new TclList([event.script, event.kind]);
    },
  },
};

/** Serves events until a global variable is written or unset. */
export function* waitForVariable(interp: Interpreter, name: string): Task {
  const variable = new Reference(interp, name, "trace", interp.globalFrame).place("trace");
  let changed = false;
  const trace: VariableTrace = {
    operations: ["write", "unset"],
    callback() {
      changed = true;
      interp.events.wake();
      return "";
    },
  };
  addTrace(variable, trace);
  try {
    yield* interp.events.serve(interp, () => changed);
  } catch (thrown) {
    const error = toTclError(thrown);
    // Tcl's vwait does not say which limit ended it.
    if (error.errorCode === "TCL LIMIT TIME") error.message = error.errorInfo = "limit exceeded";
    if (error.errorCode === "TCL EVENT NO_SOURCES") {
      error.message = error.errorInfo = `can't wait for variable "${name}": would wait forever`;
    }
    throw error;
  } finally {
    removeTrace(variable, trace);
  }
  return "";
}

export const eventCommands: CommandTable = {
  after: {
    arity: [1, Infinity],
    usage: "option ?arg ...?",
    run(interp, args, name) {
      const delay = toInteger(args[0]);
      if (delay !== undefined) {
        if (args.length === 1) return interp.sleep(Number(delay));
        return interp.state(AfterEvents).add(scriptOf(args, 1), Math.max(0, Number(delay)));
      }
      const word = asString(args[0]);
      const option = findChoice(word, Object.keys(afterOptions));
      if (option === undefined) {
        const message = `bad argument "${word}": must be cancel, idle, info, or an integer`;
        throw tclError(message, "TCL", "LOOKUP", "INDEX", "argument", word);
      }
      return runSpec(
        afterOptions[option],
        interp,
        args.slice(1),
        new Rewritten(name, [name, option]),
      );
    },
  },
  vwait: {
    arity: [1, 1],
    usage: "name",
    task: (interp, [name]) => waitForVariable(interp, asString(name)),
  },
  update: {
    arity: [0, 1],
    usage: "?idletasks?",
    *task(interp, [option]) {
      if (option !== undefined) choose(option, ["idletasks"]);
      yield* interp.events.update(interp, option !== undefined);
      return "";
    },
  },
  "tcl::Bgerror": { arity: [2, 2], usage: "msg options", task: callBgerror },
};
