import { asString, TclList, type Value } from "@tclts/core";
import { Parser } from "../syntax/parser.ts";
import { type CommandNode, Literal, type Script } from "../syntax/tree.ts";
import { finalValue } from "./completion.ts";
import type { Frame } from "./frame.ts";
import type { Interpreter } from "./interpreter.ts";
import { Failure, Interruption, type Outcome, SUSPENDED, type Task } from "./outcome.ts";
import { popFrame } from "./procedure.ts";
import { blame, type Plan, runPlan, take } from "./step.ts";
import { codeOf, FormulaCode } from "./tiers.ts";
import { leaveScript, logText, type ScriptLabel, toTclError, unwindingOf } from "./unwinding.ts";

/** Bodies nested deeper get frames, so that the recursion limit guards JavaScript's stack. */
export const MAX_INLINE_DEPTH = 40;

/** Runs `work` with `frame`, whose caller must be the current frame, on top. */
export function inFrame<Input>(
  interp: Interpreter,
  frame: Frame,
  work: (frame: Frame, input: Input) => Outcome,
  input: Input,
  label?: ScriptLabel,
): Outcome {
  if (frame.depth > interp.depthAlarm || interp.fuel < 0) {
    return enterLater(interp, frame, work, input, label);
  }
  interp.top = frame;
  let outcome: Outcome;
  try {
    outcome = work(frame, input);
  } catch (thrown) {
    return failFrame(frame, thrown, label);
  }
  if (outcome === SUSPENDED) return parkFrame(interp, frame, label);
  if (typeof outcome === "object" && outcome instanceof Failure)
    return failFrame(frame, outcome.error, label);
  popFrame(interp, frame);
  return outcome;
}

const enterLater: typeof inFrame = (interp, ...rest) =>
  interp.andThen(interp.makeRoom(), () => inFrame(interp, ...rest));

function failFrame(frame: Frame, thrown: unknown, label: ScriptLabel | undefined): Failure {
  popFrame(frame.interp, frame);
  return new Failure(leaveScript(thrown, frame.start, label));
}

function parkFrame(interp: Interpreter, frame: Frame, label?: ScriptLabel) {
  interp.top = frame.caller as Frame;
  return interp.park((result, error) => {
    if (error) return failFrame(frame, error, label);
    popFrame(interp, frame);
    return result;
  });
}

/** Runs a script in a new frame, whose caller must be the current one. */
export function evaluateIn(
  interp: Interpreter,
  frame: Frame,
  source: Value,
  label?: ScriptLabel,
): Outcome {
  if (source instanceof TclList && source.isPure) {
    frame.script = source;
    return inFrame(interp, frame, invokeList, source, label);
  }
  const script = interp.parses.script(source);
  frame.script = script;
  return inFrame(interp, frame, runScript, script, label);
}

/** Runs a script in the frame that is on top, on the tier that suits it. */
export function runScript(frame: Frame, script: Script): Outcome {
  const { interp } = frame;
  if (!script.hasRun && interp.hotness > 0) return walkOnce(frame, script);
  const { heat, plans } = codeOf(script);
  const compiled = heat.isDue(interp) ? interp.compiler.script(interp, script) : undefined;
  if (compiled !== undefined) return compiled();
  return runPlan(frame, plans.get(frame) ?? plans.set(frame, interp.walker.script(script)));
}

/** Walks a script, from the command at `start` on, and keeps nothing for another time. */
export function walkOnce(frame: Frame, script: Script, start = 0): Outcome {
  return runPlan(frame, frame.interp.walker.once(script, start));
}

/**
 * Runs the text of a file. Pass a `return` from it to `leaveLevel`.
 *
 * @param direct - Whether it is a main script; see `CommandNode`.
 */
export function evaluateFile(
  interp: Interpreter,
  text: string,
  file: string | undefined,
  label?: ScriptLabel,
  direct = false,
): Outcome {
  const frame = interp.top.borrowing(interp.scope);
  const parser = new Parser(text, { file, line: 1, row: 1 }, direct);
  return inFrame(interp, frame, direct ? runMain : walkFile, parser, label);
}

/** A file is parsed this many commands at a time, since it may return early or be very long. */
const FILE_PIECE = 16;

function walkFile(frame: Frame, parser: Parser): Outcome {
  for (;;) {
    frame.site = undefined;
    const piece = parser.script(FILE_PIECE);
    frame.script = piece;
    const outcome = walkOnce(frame, piece);
    if (parser.at >= parser.text.length || piece.failure) return outcome;
    if (outcome instanceof Interruption)
      return frame.interp.andThen(outcome, () => walkFile(frame, parser));
  }
}

function runMain(frame: Frame, parser: Parser): Outcome {
  return frame.interp.run(walkMain(frame, parser));
}

/** A main script has no caller, so a jump that leaves it is the fault of its last command. */
function* walkMain(frame: Frame, parser: Parser): Task {
  const ending = yield walkFile(frame, parser);
  try {
    return finalValue(frame.interp, ending);
  } catch (thrown) {
    const unwinding = unwindingOf(toTclError(thrown));
    unwinding.logged = unwinding.started;
    throw blame(frame, thrown);
  }
}

/** A list whose text is its elements quoted is one command, so needs no parsing. */
function invokeList({ interp }: Frame, list: TclList): Outcome {
  let outcome: Outcome;
  try {
    outcome = interp.invoke(list.elements());
  } catch (thrown) {
    return failList(interp, thrown, list);
  }
  if (outcome === SUSPENDED) return parkList(interp, list);
  return outcome instanceof Failure ? failList(interp, outcome.error, list) : outcome;
}

function parkList(interp: Interpreter, list: TclList): Outcome {
  return interp.park((result, error) => (error ? failList(interp, error, list) : result));
}

function failList(interp: Interpreter, thrown: unknown, list: TclList): Failure {
  const error = toTclError(thrown);
  const unwinding = unwindingOf(error);
  if (!unwinding.logged) logText(interp, error, asString(list));
  unwinding.row ||= 1;
  return new Failure(error);
}

/**
 * The word of `site` that holds `value`, if the script spells it out there. Tcl compiles such bodies
 * and conditions into the enclosing script, so that error traces and `info frame` do not show the
 * command around them.
 */
export function writtenAt(site: CommandNode | undefined, value: Value): Literal | undefined {
  if (site === undefined || site.direct || site.expanded) return undefined;
  if (value instanceof Literal) {
    return value.owner === site && value.depth <= MAX_INLINE_DEPTH ? value : undefined;
  }
  return plainWordAt(site, value);
}

function plainWordAt(site: CommandNode, value: Value): Literal | undefined {
  if (!site.words.some((word) => word.kind === "constant" && word.value === value))
    return undefined;
  site.literals ??= new Map();
  let literal = site.literals.get(value);
  if (!literal) {
    literal = new Literal(asString(value), site);
    site.literals.set(value, literal);
  }
  return literal;
}

/** The command, if all its words are constants. */
export function spelledOut(site: CommandNode | undefined): CommandNode | undefined {
  return site?.spelledOut ? site : undefined;
}

/** A script argument of a control structure. */
export class Body {
  private readonly written: Literal | undefined;

  /** @param site - The running command, if Tcl would compile this use of it into its script. */
  constructor(
    private readonly interp: Interpreter,
    private readonly source: Value,
    readonly label: ScriptLabel | undefined,
    readonly site: CommandNode | undefined,
  ) {
    this.written = writtenAt(site, source);
  }

  get script(): Script {
    return this.interp.parses.script(this.written ?? this.source);
  }

  get isInline(): boolean {
    return this.written !== undefined;
  }

  run(): Outcome {
    const { interp } = this;
    return this.isInline
      ? runScript(interp.top, this.script)
      : interp.evaluate(this.source, this.label);
  }

  /** A plan that runs it, for a command that does so many times. */
  toPlan(): Plan {
    return new BodyPlan(this);
  }
}

class BodyPlan implements Plan {
  constructor(private readonly body: Body) {}

  run(frame: Frame): Value | undefined {
    return take(frame, this.body.run());
  }
}

/** Evaluates an expression argument of the command at `site`: as `expr` does, or to 1 or 0. */
export function evaluateExpression(
  interp: Interpreter,
  source: Value,
  site: CommandNode | undefined,
  use: "result" | "test",
): Outcome {
  if (source === 0 || source === 1) return source;
  const { top } = interp;
  const written = writtenAt(site, source);
  const formula = interp.parses.formula(written ?? source);
  const frame = written ? top : top.borrowing(top.scope);
  formula.code ??= new FormulaCode();
  const plans = (formula.code as FormulaCode)[use];
  const plan = plans.get(frame) ?? plans.set(frame, interp.walker.formula(formula, use));
  return written ? runPlan(frame, plan) : inFrame(interp, frame, runPlan, plan);
}
