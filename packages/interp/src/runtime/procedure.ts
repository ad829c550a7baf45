import { asList, asString, quoteElement, type TclError, TclList, type Value } from "@tclts/core";
import type { Script } from "../syntax/tree.ts";
import { Rewritten, wordsFrom, wrongArgs } from "./command.ts";
import { leaveLevel, strayJump } from "./completion.ts";
import { Frame } from "./frame.ts";
import type { Interpreter } from "./interpreter.ts";
import type { Namespace } from "./namespace.ts";
import {
  BREAK,
  CONTINUE,
  type Completion,
  Failure,
  Interruption,
  Jump,
  type Outcome,
} from "./outcome.ts";
import { blame, type Plan } from "./step.ts";
import { Heat, noteCode } from "./tiers.ts";
import { leaveScript, type ScriptLabel, tclError } from "./unwinding.ts";
import { type InstanceVariables, Layout, type Locals } from "./variables/layout.ts";
import { clearLocals } from "./variables/unset.ts";

export interface Parameter {
  readonly name: string;
  readonly fallback: Value | undefined;
}

/** Calls a procedure's body in `namespace`. `context` ends up in the frame. */
export type Entry = (
  interp: Interpreter,
  args: Value[],
  name: Value,
  namespace: Namespace,
  context: unknown,
) => Outcome;

/** Tail calls pile up on the JavaScript stack until it is emptied, which every so many do. */
const TAILCALLS_PER_UNWIND = 32;

/** The parameters and body of a proc, lambda or method. */
export class Procedure {
  readonly parameters: readonly Parameter[];
  /** Whether the last parameter is `args`. */
  readonly variadic: boolean;
  /** The fewest arguments it takes. */
  readonly required: number;
  /** The most arguments it takes. */
  readonly allowed: number;
  readonly layout: Layout;
  /** Runs the body: by walking it at first, and compiled once it is hot. */
  enter: Entry;
  readonly heat = new Heat();
  /** Set once code compiled without a frame has met a variable that needs one. */
  needsFrame = false;
  parsed: Script | undefined = undefined;
  /** Whether its body was written out in the command that defined it. */
  isPlaced = true;
  /** For an extension's method, its name in `info level`. */
  word: string | undefined = undefined;
  private isEmpty = false;
  private plan: Plan | undefined = undefined;

  /** @param label - Names a failed call in the error trace, as in `procedure "p"`. */
  constructor(
    parameters: Value,
    readonly body: Value,
    readonly label: (frame: Frame) => ScriptLabel | undefined,
    instanceVariables?: InstanceVariables,
  ) {
    this.parameters = asList(parameters).map(parseParameter);
    this.variadic = this.parameters.at(-1)?.name === "args";
    const fixed = this.variadic ? this.parameters.slice(0, -1) : this.parameters;
    this.required = fixed.findLastIndex(({ fallback }) => fallback === undefined) + 1;
    this.allowed = this.variadic ? 2 ** 30 - 1 : fixed.length;
    this.layout = new Layout(this.parameters, instanceVariables);
    this.enter = this.walk;
  }

  script(interp: Interpreter): Script {
    if (this.parsed === undefined) {
      this.parsed = interp.parses.script(this.body);
      noteCode(interp);
    }
    return this.parsed;
  }

  /** The parameters as a usage message shows them. */
  get usage(): string {
    const shown = this.parameters.map(({ name, fallback }, index) => {
      if (fallback !== undefined) return quoteElement(`?${name}?`);
      return this.variadic && index === this.parameters.length - 1
        ? "?arg ...?"
        : quoteElement(name);
    });
    return shown.join(" ");
  }

  wrongArgs(name: Value): TclError {
    return wrongArgs(name instanceof Rewritten ? name : quoteElement(asString(name)), this.usage);
  }

  /** The way in for a call that cannot use the compiled code at hand, if there is any. */
  walk(
    interp: Interpreter,
    args: Value[],
    name: Value,
    namespace: Namespace,
    context: unknown,
  ): Outcome {
    const caller = interp.top;
    if (caller.depth >= interp.depthAlarm || interp.fuel < 0) {
      return this.enterLater(interp, args, name, namespace, context);
    }
    if (args.length < this.required || args.length > this.allowed) throw this.wrongArgs(name);
    if (this.isEmpty) return "";
    if (this.heat.isDue(interp) && interp.compiler.procedure(interp, this, namespace)) {
      return this.enter(interp, args, name, namespace, context);
    }
    const locals = this.bind(args);
    const frame = new Frame(
      interp,
      caller,
      undefined,
      namespace,
      name,
      args,
      this,
      locals,
      context,
    );
    interp.top = frame;
    let result: Value | undefined;
    try {
      result = (this.plan ?? this.makePlan(interp)).run(frame);
    } catch (thrown) {
      return this.fail(interp, frame, blame(frame, thrown));
    }
    if (result === undefined) return this.interrupted(interp, frame);
    if (frame.extras !== undefined) return this.leave(interp, frame, result);
    interp.top = caller;
    return result;
  }

  /** Ends a call whose body has completed. */
  leave(interp: Interpreter, frame: Frame, completion: Completion): Outcome {
    const jump = completion instanceof Jump ? completion : undefined;
    if (jump && (jump.code === BREAK || jump.code === CONTINUE)) {
      const error = strayJump(jump);
      error.errorCode = "TCL RESULT UNEXPECTED";
      return this.fail(interp, frame, error);
    }
    popFrame(interp, frame);
    const result = jump ? leaveLevel(interp, jump) : completion;
    const words = frame.extras?.tailcall;
    if (words === undefined || result instanceof Interruption) return result;
    return tailcall(interp, words, frame.namespace);
  }

  /** Ends a call whose body has failed. */
  fail(interp: Interpreter, frame: Frame, error: TclError): Failure {
    popFrame(interp, frame);
    return new Failure(leaveScript(error, frame.start, this.label(frame)));
  }

  private makePlan(interp: Interpreter): Plan {
    const script = this.script(interp);
    this.isEmpty = script.commands.length === 0 && script.failure === undefined;
    this.plan = interp.walker.body(script);
    return this.plan;
  }

  private interrupted(interp: Interpreter, frame: Frame): Outcome {
    const { pending } = frame;
    if (pending instanceof Jump) return this.leave(interp, frame, pending);
    if (pending instanceof Failure) return this.fail(interp, frame, blame(frame, pending.error));
    return this.park(interp, frame);
  }

  private enterLater(interp: Interpreter, ...call: [Value[], Value, Namespace, unknown]): Outcome {
    return interp.andThen(interp.makeRoom(), () => this.enter(interp, ...call));
  }

  private park(interp: Interpreter, frame: Frame): Outcome {
    interp.top = frame.caller as Frame;
    return interp.park((result, error) =>
      error ? this.fail(interp, frame, blame(frame, error)) : this.leave(interp, frame, result),
    );
  }

  bind(args: Value[]): Locals {
    const { parameters, variadic } = this;
    const fixed = variadic ? parameters.length - 1 : parameters.length;
    const locals = this.layout.newLocals();
    for (let index = 0; index < fixed; index++)
      locals[2 * index] = index < args.length ? args[index] : parameters[index].fallback;
    if (variadic) locals[2 * fixed] = new TclList(fixed === 0 ? args : wordsFrom(args, fixed));
    return locals;
  }
}

/** Makes a frame's caller current again, and disposes of what the frame held. */
export function popFrame(interp: Interpreter, frame: Frame): void {
  interp.top = frame.caller as Frame;
  if (frame.extras !== undefined) releaseFrame(interp, frame);
}

export function releaseFrame(interp: Interpreter, frame: Frame): void {
  clearLocals(interp, frame);
  for (const callback of frame.extras?.onExit.splice(0) ?? []) callback();
}

function tailcall(interp: Interpreter, words: Value[], namespace: Namespace): Outcome {
  if (namespace.deleted) {
    const name = namespace.fullName;
    throw tclError(`namespace "${name}" not found`, "TCL", "LOOKUP", "NAMESPACE", name);
  }
  if (++interp.tailcalls % TAILCALLS_PER_UNWIND !== 0) return interp.invoke(words, namespace);
  return interp.andThen(interp.suspend("unwind"), () => interp.invoke(words, namespace));
}

function parseParameter(specifier: Value): Parameter {
  if (typeof specifier === "string" && /^\w+$/.test(specifier))
    return { name: specifier, fallback: undefined };
  const [first = "", fallback, extra] = asList(specifier);
  const name = asString(first);
  let fault: string | undefined;
  if (extra !== undefined) fault = `too many fields in argument specifier "${asString(specifier)}"`;
  else if (name === "") fault = "argument with no name";
  else if (/^(?:(?!::).)*\(.*\)$/s.test(name))
    fault = `formal parameter "${name}" is an array element`;
  else if (name.includes("::")) fault = `formal parameter "${name}" is not a simple name`;
  if (fault) throw tclError(fault, "TCL", "OPERATION", "PROC", "FORMALARGUMENTFORMAT");
  return { name, fallback };
}
