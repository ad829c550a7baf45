import { asString, formatList, TclList, type Value } from "@tclts/core";
import { runScript } from "../compiler/tiering.ts";
import { Parser } from "../syntax/parser.ts";
import { type CommandNode, type Formula, Literal, NO_POSITION, Script } from "../syntax/tree.ts";
import { walkExpression } from "../walker/expression.ts";
import { walkScript } from "../walker/script.ts";
import { finalValue } from "./completion.ts";
import { Frame } from "./frame.ts";
import type { Interpreter } from "./interpreter.ts";
import { type Outcome, SUSPENDED, type Task } from "./outcome.ts";
import { popFrame } from "./procedure.ts";
import {
  leaveScript,
  logCommand,
  logText,
  type ScriptLabel,
  toTclError,
  unwindingOf,
} from "./unwinding.ts";

/** Bodies nested deeper get frames, so that the recursion limit guards JavaScript's stack. */
export const MAX_INLINE_DEPTH = 40;

/** Runs `work` with `frame`, whose caller must be the current frame, on top. */
export function inFrame<Input>(
  interp: Interpreter,
  frame: Frame,
  work: (interp: Interpreter, input: Input) => Outcome,
  input: Input,
  label?: ScriptLabel,
): Outcome {
  if (frame.depth > interp.depthAlarm || interp.fuel < 0) {
    return enterLater(interp, frame, work, input, label);
  }
  interp.top = frame;
  let outcome: Outcome;
  try {
    outcome = work(interp, input);
  } catch (thrown) {
    popFrame(interp, frame);
    throw leaveScript(thrown, frame.script, label);
  }
  if (outcome === SUSPENDED) return parkFrame(interp, frame, label);
  popFrame(interp, frame);
  return outcome;
}

const enterLater: typeof inFrame = (interp, ...rest) =>
  interp.andThen(interp.makeRoom(), () => inFrame(interp, ...rest));

function parkFrame(interp: Interpreter, frame: Frame, label?: ScriptLabel) {
  interp.top = frame.caller as Frame;
  return interp.park((result, error) => {
    popFrame(interp, frame);
    if (error) throw leaveScript(error, frame.script, label);
    return result;
  });
}

/** Stands for a list that is run as a command, so that `info frame` can show it. */
export class ListScript extends Script {
  constructor(readonly list: TclList) {
    super(NO_POSITION);
  }
}

/** Runs a script in a new frame, whose caller must be the current one. */
export function evaluateIn(
  interp: Interpreter,
  frame: Frame,
  source: Value,
  label?: ScriptLabel,
): Outcome {
  if (source instanceof TclList && source.isPure) {
    frame.script = new ListScript(source);
    return inFrame(interp, frame, invokeList, source, label);
  }
  frame.script = interp.parses.script(source);
  return inFrame(interp, frame, runScript, frame.script, label);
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
  const { top } = interp;
  const frame = new Frame(top, top.scope, top.namespace);
  frame.script = new Parser(text, { file, line: 1, row: 1 }, direct).script();
  return inFrame(interp, frame, direct ? runMain : walkScript, frame.script, label);
}

function runMain(interp: Interpreter, script: Script): Outcome {
  return interp.run(walkMain(interp, script));
}

/** A main script has no caller, so a jump that leaves it is the fault of its last command. */
function* walkMain(interp: Interpreter, script: Script): Task {
  const frame = interp.top;
  const ending = yield walkScript(interp, script);
  try {
    return finalValue(interp, ending);
  } catch (thrown) {
    const unwinding = unwindingOf(toTclError(thrown));
    unwinding.logged = unwinding.started;
    throw frame.site ? logCommand(interp, thrown, frame.site) : thrown;
  }
}

/** A list that was never text is one command, so needs no parsing. */
function invokeList(interp: Interpreter, list: TclList): Outcome {
  const words = list.elements();
  let outcome: Outcome;
  try {
    outcome = interp.invoke(words);
  } catch (thrown) {
    throw logWords(interp, thrown, words);
  }
  return outcome === SUSPENDED ? parkWords(interp, words) : outcome;
}

function parkWords(interp: Interpreter, words: readonly Value[]): Outcome {
  return interp.park((result, error) => {
    if (error) throw logWords(interp, error, words);
    return result;
  });
}

function logWords(interp: Interpreter, thrown: unknown, words: readonly Value[]): unknown {
  const error = toTclError(thrown);
  logText(interp, error, formatList(words));
  unwindingOf(error).row ||= 1;
  return error;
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
  private readonly inlined: Script | undefined;

  /** @param site - The running command, if Tcl would compile this use of it into its script. */
  constructor(
    private readonly interp: Interpreter,
    private readonly source: Value,
    readonly label: ScriptLabel | undefined,
    site: CommandNode | undefined,
  ) {
    const literal = writtenAt(site, source);
    this.inlined = literal && interp.parses.script(literal);
  }

  get script(): Script {
    return this.inlined ?? this.interp.parses.script(this.source);
  }

  get isInline(): boolean {
    return this.inlined !== undefined;
  }

  run(): Outcome {
    const { interp, inlined } = this;
    return inlined ? walkScript(interp, inlined) : interp.evaluate(this.source, this.label);
  }
}

/** Evaluates an expression argument of the command at `site`. The result is not yet normalised. */
export function evaluateExpression(
  interp: Interpreter,
  source: Value,
  site: CommandNode | undefined,
  walk = walkFormula,
): Outcome {
  if (typeof source === "number") return source;
  const literal = writtenAt(site, source);
  if (literal) return walk(interp, interp.parses.formula(literal));
  const { top } = interp;
  const frame = new Frame(top, top.scope, top.namespace);
  return inFrame(interp, frame, walk, interp.parses.formula(source));
}

function walkFormula(interp: Interpreter, formula: Formula): Outcome {
  return walkExpression(interp, formula.root);
}
