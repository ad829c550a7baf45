import { asList, asString, quoteElement, type TclError, TclList, type Value } from "@tclts/core";
import type { CompiledProcedure } from "../compiler/procedure.ts";
import { Heat, prepareProcedure } from "../compiler/tiering.ts";
import type { Script } from "../syntax/tree.ts";
import { walkScript } from "../walker/script.ts";
import { Rewritten, wrongArgs } from "./command.ts";
import { leaveLevel, strayJump } from "./completion.ts";
import { Frame } from "./frame.ts";
import type { Interpreter } from "./interpreter.ts";
import type { Namespace } from "./namespace.ts";
import { BREAK, CONTINUE, type Completion, Jump, type Outcome, SUSPENDED } from "./outcome.ts";
import { leaveScript, tclError } from "./unwinding.ts";
import { clearLocals } from "./variables/unset.ts";
import { Variable } from "./variables/variable.ts";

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
  /** The place of each local variable in a frame. It grows as the body uses new names. */
  readonly layout = new Map<string, number>();
  /** Runs the body: by walking it at first, and compiled once it is hot. */
  enter: Entry;
  readonly heat = new Heat<CompiledProcedure>();
  /** Set once code compiled without a frame has met a variable that needs one. */
  needsFrame = false;
  parsed: Script | undefined = undefined;

  /**
   * @param label - Names a failed call in the error trace, as in `procedure "p"`.
   * @param instanceVariables - Names that mean the namespace's variable without being declared.
   */
  constructor(
    parameters: Value,
    readonly body: Value,
    readonly label: (frame: Frame) => string,
    readonly instanceVariables?: ReadonlySet<string>,
  ) {
    this.parameters = asList(parameters).map(parseParameter);
    this.variadic = this.parameters.at(-1)?.name === "args";
    const fixed = this.variadic ? this.parameters.slice(0, -1) : this.parameters;
    this.required = fixed.findLastIndex(({ fallback }) => fallback === undefined) + 1;
    this.parameters.forEach(({ name }, index) => {
      // A repeated name keeps its first value, but its slot must still be taken.
      this.layout.set(this.layout.has(name) ? `::${index}` : name, index);
    });
    this.enter = this.walk;
  }

  script(interp: Interpreter): Script {
    this.parsed ??= interp.parses.script(this.body);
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
    if (args.length < this.required || (!this.variadic && args.length > this.parameters.length)) {
      throw this.wrongArgs(name);
    }
    if (prepareProcedure(interp, this, namespace)) {
      return this.enter(interp, args, name, namespace, context);
    }
    const locals = this.bind(args);
    const frame = new Frame(caller, undefined, namespace, name, args, this, locals, context);
    interp.top = frame;
    let outcome: Outcome;
    try {
      outcome = walkScript(interp, this.script(interp));
    } catch (thrown) {
      throw this.fail(interp, frame, thrown);
    }
    if (outcome === SUSPENDED) return this.park(interp, frame);
    return this.leave(interp, frame, outcome as Completion);
  }

  /** Ends a call whose body has completed. */
  leave(interp: Interpreter, frame: Frame, completion: Completion): Outcome {
    const jump = completion instanceof Jump ? completion : undefined;
    if (jump && (jump.code === BREAK || jump.code === CONTINUE)) {
      const error = strayJump(jump);
      error.errorCode = "TCL RESULT UNEXPECTED";
      throw this.fail(interp, frame, error);
    }
    popFrame(interp, frame);
    const result = jump ? leaveLevel(interp, jump) : completion;
    const words = frame.extras?.tailcall;
    return words && !(result instanceof Jump) ? tailcall(interp, words, frame.namespace) : result;
  }

  /** Ends a call whose body has thrown. Returns the error to throw on. */
  fail(interp: Interpreter, frame: Frame, thrown: unknown): TclError {
    popFrame(interp, frame);
    return leaveScript(thrown, this.parsed, this.label(frame));
  }

  private enterLater(interp: Interpreter, ...call: [Value[], Value, Namespace, unknown]): Outcome {
    return interp.andThen(interp.makeRoom(), () => this.enter(interp, ...call));
  }

  private park(interp: Interpreter, frame: Frame): Outcome {
    interp.top = frame.caller as Frame;
    return interp.park((result, error) => {
      if (error) throw this.fail(interp, frame, error);
      return this.leave(interp, frame, result);
    });
  }

  private bind(args: Value[]): Variable[] {
    const { parameters, variadic } = this;
    const fixed = variadic ? parameters.length - 1 : parameters.length;

    const locals: Variable[] = [];
    for (let index = 0; index < fixed; index++) {
      const { name, fallback } = parameters[index];
      locals.push(new Variable(name, index < args.length ? args[index] : fallback));
    }
    if (variadic) locals.push(new Variable("args", new TclList(args.slice(fixed))));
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
