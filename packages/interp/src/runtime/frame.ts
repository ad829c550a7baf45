import type { TclList, Value } from "@tclts/core";
import { type CommandNode, NO_POSITION, type Position, Script } from "../syntax/tree.ts";
import { prefixed } from "./command.ts";
import type { Interpreter } from "./interpreter.ts";
import type { Namespace } from "./namespace.ts";
import type { Interruption } from "./outcome.ts";
import type { Procedure } from "./procedure.ts";
import type { Locals } from "./variables/layout.ts";
import type { VariableTable } from "./variables/variable.ts";

/** What few frames need. A frame that has these takes the slow way out. */
export class FrameExtras {
  /** Locals for which the procedure's layout had no room. */
  overflow: VariableTable | undefined = undefined;
  /** The command to run in the frame's place once it is gone. */
  tailcall: Value[] | undefined = undefined;
  readonly onExit: (() => void)[] = [];
}

/** How the `context` of a lambda's or a method's frame explains the call. */
export interface CallContext {
  /** The words before the arguments, for `info level`. */
  leadingWords?(name: Value): readonly Value[];
  /** The keys and values that say what runs there, for `info frame`. */
  describe?(): Value[];
}

const NO_ARGS: Value[] = [];
const NO_LOCALS: Locals = [undefined];

/**
 * One level of evaluation. Procedures and `namespace eval` bring their own variables; `eval`,
 * `uplevel` and the like borrow those of another frame, their `scope`.
 */
export class Frame {
  readonly interp: Interpreter;
  caller: Frame | undefined;
  /** The frame whose variables, namespace and level are in force: this one, unless it borrows. */
  readonly scope: Frame;
  /** How many evaluations enclose this one, for the recursion limit. A main script has none. */
  depth: number;
  /** The number that `info level` gives. */
  readonly level: number;
  namespace: Namespace;
  /** The command now running in this frame, which is to blame for an error. */
  site: CommandNode | undefined;
  /** What it runs, unless that is a procedure's body. A list is run as one command. */
  script: Script | TclList | undefined;
  readonly name: Value;
  readonly args: Value[];
  readonly procedure: Procedure | undefined;
  /** Those of its scope. */
  readonly locals: Locals;
  /** Belongs to whoever called the procedure. TclOO keeps its method call here. */
  readonly context: unknown;
  extras: FrameExtras | undefined;
  /** Why the last `Step` gave no value. */
  pending: Interruption | undefined;
  /** Operands that are on their way to the step that uses them. */
  held: Value | Value[] | undefined;

  constructor(
    interp: Interpreter,
    caller: Frame | undefined,
    borrowed: Frame | undefined,
    namespace: Namespace,
    name: Value = "",
    args: Value[] = NO_ARGS,
    procedure?: Procedure,
    locals = NO_LOCALS,
    context?: unknown,
  ) {
    this.interp = interp;
    this.caller = caller;
    this.scope = borrowed === undefined ? this : borrowed;
    this.depth = -1;
    if (caller !== undefined) this.depth = caller.depth + 1;
    this.level = caller === undefined ? 0 : caller.scope.level + 1;
    this.namespace = namespace;
    this.site = undefined;
    this.script = undefined;
    this.name = name;
    this.args = args;
    this.procedure = procedure;
    this.locals = locals;
    this.context = context;
    this.extras = undefined;
    this.pending = undefined;
    this.held = undefined;
  }

  /** A frame that this one calls, with the variables of `scope`. */
  borrowing(scope: Frame): Frame {
    const { interp } = this;
    return new Frame(interp, this, scope, scope.namespace, "", NO_ARGS, undefined, scope.locals);
  }

  /** For a frame with variables of its own: the one that `upvar 1` reaches. */
  get parent(): Frame | undefined {
    return this.caller?.scope;
  }

  /** Where the script that this frame runs starts. */
  get start(): Position {
    const script = this.procedure?.parsed ?? this.script;
    return script instanceof Script ? script.position : NO_POSITION;
  }

  /** The words of the call, as `info level` gives them. */
  get words(): Value[] {
    const context = this.context as CallContext | undefined;
    const leading = context?.leadingWords?.(this.name) ?? [this.procedure?.word ?? this.name];
    return prefixed(leading, this.args);
  }

  needExtras(): FrameExtras {
    this.extras ??= new FrameExtras();
    return this.extras;
  }
}
