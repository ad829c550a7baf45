import { asBoolean, asList, asString, TclList, toList, type Value } from "@tclts/core";
import { eachTier, whileTier } from "../../compiler/tiering.ts";
import { type CommandSpec, type CommandTable, wrongArgs } from "../../runtime/command.ts";
import { Body, evaluateExpression, spelledOut } from "../../runtime/evaluate.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { BREAK, CONTINUE, Jump, type Task } from "../../runtime/outcome.ts";
import { addErrorInfo, tclError, toTclError } from "../../runtime/unwinding.ts";
import type { CommandNode } from "../../syntax/tree.ts";

/** The loop of `while`, and of `for` after its start. */
function* repeat(
  interp: Interpreter,
  site: CommandNode | undefined,
  test: Value,
  source: Value,
  next?: Value,
): Task {
  const command = next === undefined ? "while" : "for";
  const body = new Body(interp, source, `"${command}" body`, site);
  const step =
    next === undefined ? next : new Body(interp, next, () => '("for" loop-end command)', site);
  const compiled = whileTier(interp, site, test, body, step);
  for (;;) {
    const rest = compiled();
    if (rest) return rest();
    const truth = yield evaluateExpression(interp, test, site);
    if (truth instanceof Jump) return truth;
    if (!asBoolean(truth)) return "";
    const result = yield body.run();
    if (result instanceof Jump && result.code !== CONTINUE)
      return result.code === BREAK ? "" : result;
    const stepped = step && (yield step.run());
    if (stepped instanceof Jump) return stepped.code === BREAK ? "" : stepped;
  }
}

/** The state of a `foreach` or `lmap` loop. */
export interface Iteration {
  readonly names: readonly (readonly Value[])[];
  readonly lists: readonly TclList[];
  readonly rounds: number;
  /** The results so far, for `lmap`. */
  readonly results: Value[] | undefined;
  round: number;
}

function eachCommand(command: "foreach" | "lmap"): CommandSpec {
  const usage = "varList list ?varList list ...? command";
  return {
    arity: [3, Infinity],
    usage,
    *task(interp, args, name) {
      if (args.length % 2 === 0) throw wrongArgs(name, usage);
      const site = interp.top.procedure && interp.top.site;
      const body = new Body(interp, args[args.length - 1], `"${command}" body`, site);
      const state = startIteration(command, args);
      const compiled = eachTier(interp, command, body, state);
      for (const { results } = state; state.round < state.rounds; state.round++) {
        const rest = compiled();
        if (rest) return rest();
        assignRound(interp, state, body.isInline ? undefined : command);
        const result = yield body.run();
        if (!(result instanceof Jump)) results?.push(result);
        else if (result.code === BREAK) break;
        else if (result.code !== CONTINUE) return result;
      }
      return state.results ? new TclList(state.results) : "";
    },
  };
}

function startIteration(command: string, args: Value[]): Iteration {
  const names: (readonly Value[])[] = [];
  const lists: TclList[] = [];
  let rounds = 0;
  for (let index = 0; index < args.length - 1; index += 2) {
    const variables = asList(args[index]);
    if (variables.length === 0) {
      const code = ["TCL", "OPERATION", command.toUpperCase(), "NEEDVARS"];
      throw tclError(`${command} varlist is empty`, ...code);
    }
    const list = toList(args[index + 1]);
    names.push(variables);
    lists.push(list);
    rounds = Math.max(rounds, Math.ceil(list.length / variables.length));
  }
  return { names, lists, rounds, round: 0, results: command === "lmap" ? [] : undefined };
}

function assignRound(
  interp: Interpreter,
  { names, lists, round }: Iteration,
  command?: string,
): void {
  names.forEach((variables, which) => {
    variables.forEach((variable, offset) => {
      const value = lists[which].peek()[round * variables.length + offset] ?? "";
      setLoopVariable(interp, variable, value, command);
    });
  });
}

/** @param command - The loop, if error traces show it. */
export function setLoopVariable(
  interp: Interpreter,
  name: Value,
  value: Value,
  command?: string,
): Value {
  try {
    return interp.setVar(name, value);
  } catch (thrown) {
    if (command === undefined) throw thrown;
    throw addErrorInfo(
      toTclError(thrown),
      `(setting ${command} loop variable "${asString(name)}")`,
    );
  }
}

export const BREAK_JUMP = new Jump(BREAK, 0, "");
export const CONTINUE_JUMP = new Jump(CONTINUE, 0, "");

export const loopCommands: CommandTable = {
  while: {
    arity: [2, 2],
    usage: "test command",
    task: (interp, [test, body]) => repeat(interp, spelledOut(interp.top.site), test, body),
  },
  for: {
    arity: [4, 4],
    usage: "start test next command",
    *task(interp, [start, test, next, body]) {
      const site = spelledOut(interp.top.site);
      const started = yield new Body(interp, start, () => '("for" initial command)', site).run();
      return started instanceof Jump ? started : yield* repeat(interp, site, test, body, next);
    },
  },
  foreach: eachCommand("foreach"),
  lmap: eachCommand("lmap"),
  break: { arity: [0, 0], usage: "", run: () => BREAK_JUMP },
  continue: { arity: [0, 0], usage: "", run: () => CONTINUE_JUMP },
};
