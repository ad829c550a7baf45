import type { Value } from "@tclts/core";
import type { Command } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import { BREAK, CONTINUE, Failure, Interruption, SUSPENDED } from "../runtime/outcome.ts";
import type { Procedure } from "../runtime/procedure.ts";
import { raise } from "../runtime/unwinding.ts";
import type { CommandNode, Script } from "../syntax/tree.ts";
import { type Lookup, lookUp } from "../walker/premises.ts";
import { arrayMakers } from "./arrays.ts";
import type { Statement } from "./statement.ts";
import { Unit } from "./unit.ts";
import type { Variables } from "./variables/place.ts";

/** Something that stops jumps on their way out. */
export type JumpTarget =
  | { kind: "loop"; exit: string; next: string | undefined }
  /** `catch` or `try`, which wants the jump in the variable `ending`. */
  | {
      kind: "trap";
      exit: string;
      ending: string;
      /** If it takes errors in the same way: the code for the ending, given that for the error. */
      caught?: (error: string) => string;
    };

/** Something that sees errors on their way out. A separate script wants them in `r`. */
type ErrorTarget = Extract<JumpTarget, { kind: "trap" }> | { kind: "script"; exit: string };

/** JavaScript engines limit a function's parameters. */
const MAX_REFS = 30_000;

/** Thrown when code that was being compiled with its variables in registers needs them in a frame. */
export const NEEDS_FRAME = Symbol("needs a frame");

/**
 * Collects the code of one unit. In that code, `I` is the interpreter, `f` the frame, `s` its scope,
 * `ns` its namespace, and `n` the index of the command to blame for an error. The code leaves the
 * block `X` with a value in `r`, `Y` with a jump, `W` with an error, and `Z` when suspended.
 *
 * Text from the script enters the code only through {@link constant} and {@link ref}.
 */
export class Builder {
  readonly unit: Unit;
  variables!: Variables;
  readonly jumpTargets: JumpTarget[] = [];
  readonly errorTargets: ErrorTarget[] = [];
  /** The command being compiled. */
  node: CommandNode | undefined;
  /** The script that error traces count lines in, if that is not the frame's. */
  separateScript: Script | undefined;
  /** How many calls so far may run other scripts. */
  calls = 0;
  /** How many commands so far run on each pass through the innermost loop. */
  steps = 0;
  /** The procedure being compiled as closed, which can call itself as `self`. */
  closedSelf: Procedure | undefined;
  /** Whether that procedure ends by yielding, when any script may run. */
  yields = false;
  /** A command whose value goes straight into the variable of this name. */
  assigned: { node: CommandNode | undefined; name: string } | undefined;
  /** The first function that was linked, which is the one that does the work. */
  source: string | undefined;
  private tempCount = 0;
  private statements: Statement[] = [];
  readonly refs = new Map<unknown, string>();
  private readonly nodeIndexes = new Map<CommandNode, number>();
  /** The command that `n` is known to name here. */
  private blamed: CommandNode | undefined | null = null;
  private liveTemps = 0;
  private labels = 0;
  private sites = 0;

  /**
   * @param inProcedure - Whether the code is directly in a procedure's body.
   * @param isProcedure - Whether it is the whole of one.
   */
  constructor(
    readonly interp: Interpreter,
    readonly namespace: Namespace,
    public inProcedure: boolean,
    readonly isProcedure: boolean,
  ) {
    this.unit = new Unit(interp, namespace);
    this.refs.set(interp, "I").set(this.unit, "U");
  }

  /** The name by which the code knows a JavaScript value. */
  ref(value: unknown): string {
    let name = this.refs.get(value);
    if (name === undefined) {
      name = `k${this.refs.size}`;
      this.refs.set(value, name);
    }
    return name;
  }

  constant(value: Value): string {
    if (typeof value === "number" && Number.isFinite(value))
      return value < 0 ? `(${value})` : `${value}`;
    return typeof value === "string" && value.length < 100
      ? JSON.stringify(value)
      : this.ref(value);
  }

  /** The code for a call of a JavaScript function. */
  call(callee: (...args: never[]) => unknown, ...args: string[]): string {
    return `${this.ref(callee)}(${args.join(",")})`;
  }

  /** The code that throws; see {@link raise}. */
  throw(error: string): string {
    return `throw ${this.call(raise, error)}`;
  }

  /** The code that sends an error on its way. Throwing is slow, so it jumps where it can. */
  fail(error: string): string {
    const target = this.errorTargets.at(-1);
    if (target?.kind !== "trap") return `r=${error};break ${target?.exit ?? "W"}`;
    const { ending, caught, exit } = target;
    return caught ? `${ending}=${caught(error)};break ${exit}` : this.throw(error);
  }

  /** The code for an array of values; see {@link arrayMakers}. */
  array(values: readonly string[]): string {
    const mixed = values.some((value) => value[0] === '"');
    const maker = mixed ? undefined : arrayMakers()[values.length - 1];
    return maker ? this.call(maker, ...values) : `[${values}]`;
  }

  /** Turns the source of a function, written with this builder's names, into that function. */
  link<Linked>(source: string): Linked {
    if (this.refs.size > MAX_REFS) throw new RangeError("too large to compile");
    this.source ??= source;
    // The parentheses have the engine compile it at once, and not parse it twice.
    return new Function(...this.refs.values(), `"use strict";return(${source})`)(
      ...this.refs.keys(),
    );
  }

  /** Supplies the body of the form that resumes, which has `f`, `pc`, `n` and `S` as they were. */
  resumeWith(body: () => string): void {
    const start =
      "function(result,error){const f=this.top;let pc=this.site,n=this.node,S=this.saved;";
    this.unit.makeResume = () => this.link(start + body());
  }

  declareTemps(): string {
    return `let r,w,c${Array.from({ length: this.tempCount }, (_, index) => `,t${index}`).join("")};`;
  }

  /** A JavaScript variable that stays reserved until the enclosing {@link scoped} ends. */
  temp(): string {
    this.tempCount = Math.max(this.tempCount, this.liveTemps + 1);
    return `t${this.liveTemps++}`;
  }

  /** Code that can be repeated or put off: `code` itself if it is simple, or else a temp. */
  hold(code: string): string {
    if (/^(?:[tk]\d+|\d+|\(-\d+\)|"[^"\\]*")$/.test(code)) return code;
    const temp = this.temp();
    this.emit(`${temp}=${code}`);
    return temp;
  }

  scoped<Result>(work: () => Result): Result {
    const { liveTemps } = this;
    const result = work();
    this.liveTemps = liveTemps;
    return result;
  }

  label(): string {
    return `L${this.labels++}`;
  }

  indexOf(node: CommandNode | undefined): number {
    if (node === undefined) return -1;
    if (!this.nodeIndexes.has(node)) this.nodeIndexes.set(node, this.unit.nodes.push(node) - 1);
    return this.nodeIndexes.get(node) as number;
  }

  emit(statement: Statement): void {
    const kind = typeof statement === "string" ? "plain" : statement.kind;
    if (kind !== "nest" && kind !== "loop" && this.blamed !== this.node) {
      this.statements.push(`n=${this.indexOf(this.node)}`);
    }
    this.statements.push(statement);
    this.blamed = kind === "plain" || kind === "site" ? this.node : null;
  }

  /** Emits statements got from {@link capture}. */
  place(statements: readonly Statement[]): void {
    for (const statement of statements) this.statements.push(statement);
    this.blamed = null;
  }

  leave(label: string): void {
    this.statements.push(`break ${label}`);
  }

  /** The statements that `work` emits, which the caller then places. */
  capture(work: () => void): Statement[] {
    const { statements, blamed } = this;
    const captured: Statement[] = [];
    this.statements = captured;
    this.blamed = null;
    work();
    this.statements = statements;
    this.blamed = blamed;
    return captured;
  }

  when(test: string, whenTrue: () => void, whenFalse?: () => void): void {
    const branch = (work?: () => void) => (work ? this.capture(() => this.scoped(work)) : []);
    this.emit({ kind: "if", test, whenTrue: branch(whenTrue), whenFalse: branch(whenFalse) });
  }

  nest(open: string, work: () => void, close = ""): void {
    this.emit({ kind: "nest", open, body: this.capture(work), close });
  }

  /** Emits a call that gives an outcome, and returns the temp that then holds its value. */
  site(call: string): string {
    const id = ++this.sites;
    const saved = Array.from({ length: this.liveTemps }, (_, index) => `t${index}`);
    const target = this.temp();
    const save = `pc=${id};S=${saved.length > 0 ? this.array(saved) : "undefined"};break Z`;
    // A failure that leaves the unit goes the way of a jump, and is told apart there: see `divert`.
    const failing =
      this.errorTargets.length === 0
        ? ""
        : `if(${target} instanceof ${this.ref(Failure)}){${this.fail(`${target}.error`)}}`;
    const after =
      `if(typeof ${target}==="object"){if(${target}===${this.ref(SUSPENDED)}){${save}}` +
      `if(${target} instanceof ${this.ref(Interruption)}){${failing}${this.jump(target)}}}`;
    this.emit({ kind: "site", id, target, call, saved, after });
    return target;
  }

  /** The code for where jumps leave a unit, which sends failures on to where errors do. */
  divert(): string {
    return `if(typeof r==="object"&&r instanceof ${this.ref(Failure)}){r=r.error;break W}`;
  }

  /** The code that sends a jump, of which nothing is known yet, where it belongs. */
  jump(jump: string): string {
    let code = "";
    for (const target of this.jumpTargets.toReversed()) {
      if (target.kind === "trap") return `${code}${target.ending}=${jump};break ${target.exit}`;
      code += `if(${jump}.code===${BREAK})break ${target.exit};`;
      if (target.next) code += `if(${jump}.code===${CONTINUE})break ${target.next};`;
    }
    return `${code}r=${jump};break Y`;
  }

  within(target: JumpTarget | ErrorTarget, work: () => void): void {
    if (target.kind !== "script") this.jumpTargets.push(target);
    if (target.kind !== "loop") this.errorTargets.push(target);
    work();
    if (target.kind !== "loop") this.errorTargets.pop();
    if (target.kind !== "script") this.jumpTargets.pop();
  }

  /**
   * Has the unit count on what names mean here, and gives whether it may. If the code is to do
   * without a check of its own, `inlined` has it told of a change.
   */
  assume(path: readonly Lookup[], inlined: boolean): boolean {
    return path.every((lookup) => this.unit.assume(lookup, inlined, this.namespace));
  }

  /** The same for one name, whose meaning takes its place. */
  pin(name: string): Command | undefined {
    const lookup = lookUp(this.interp, name, this.namespace);
    return lookup && this.assume([lookup], true) ? lookup.command : undefined;
  }

  needFrame(): void {
    if (!this.variables.framed) throw NEEDS_FRAME;
  }
}
