import { asList, type TclList, toList, type Value } from "@tclts/core";
import { type CommandSpec, type CommandTable, wrongArgs } from "../../runtime/command.ts";
import { Body, evaluateExpression, spelledOut } from "../../runtime/evaluate.ts";
import type { Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { BREAK, CONTINUE, Jump, type Outcome } from "../../runtime/outcome.ts";
import { outcomeOf, type Plan, take } from "../../runtime/step.ts";
import type { EachSource, WhileSource } from "../../runtime/tiers.ts";
import { tclError } from "../../runtime/unwinding.ts";
import type { CommandNode } from "../../syntax/tree.ts";
import { EachLoop, iterate, repeat, WhileLoop } from "./looping.ts";

/** Sorts out the words of a `while`, or of a `for` after its start. */
export function whileSource(
  interp: Interpreter,
  site: CommandNode | undefined,
  test: Value,
  body: Value,
  next?: Value,
): WhileSource {
  return {
    site,
    test,
    body: new Body(interp, body, next === undefined ? '"while" body' : '"for" body', site),
    next:
      next === undefined ? next : new Body(interp, next, () => '("for" loop-end command)', site),
  };
}

class TestPlan implements Plan {
  constructor(private readonly source: WhileSource) {}

  run(frame: Frame): Value | undefined {
    const { test, site } = this.source;
    return take(frame, evaluateExpression(frame.interp, test, site, "test"));
  }
}

function runWhile(interp: Interpreter, source: WhileSource): Outcome {
  const loop = new WhileLoop(
    source,
    new TestPlan(source),
    source.body.toPlan(),
    source.next?.toPlan(),
  );
  const { top } = interp;
  return outcomeOf(top, repeat(top, loop));
}

/** Runs a loop that is not part of a planned script. */
export function runEach(
  { top }: Interpreter,
  { command, names, body }: EachSource,
  lists: TclList[],
): Outcome {
  const loop = new EachLoop(command, names, body, body.toPlan(), undefined);
  return outcomeOf(top, iterate(top, loop, lists));
}

function eachCommand(command: "foreach" | "lmap"): CommandSpec {
  const usage = "varList list ?varList list ...? command";
  return {
    arity: [3, Infinity],
    usage,
    run(interp, args, name) {
      if (args.length % 2 === 0) throw wrongArgs(name, usage);
      const site = interp.top.procedure && interp.top.site;
      const body = new Body(interp, args[args.length - 1], `"${command}" body`, site);
      const names: (readonly Value[])[] = [];
      const lists: TclList[] = [];
      for (let index = 0; index < args.length - 1; index += 2) {
        const variables = asList(args[index]);
        if (variables.length === 0) {
          const code = ["TCL", "OPERATION", command.toUpperCase(), "NEEDVARS"];
          throw tclError(`${command} varlist is empty`, ...code);
        }
        names.push(variables);
        lists.push(toList(args[index + 1]));
      }
      return runEach(interp, { command, names, body }, lists);
    },
  };
}

export const BREAK_JUMP = new Jump(BREAK, 0, "");
export const CONTINUE_JUMP = new Jump(CONTINUE, 0, "");

export const loopCommands: CommandTable = {
  while: {
    arity: [2, 2],
    usage: "test command",
    run: (interp, [test, body]) =>
      runWhile(interp, whileSource(interp, spelledOut(interp.top.site), test, body)),
  },
  for: {
    arity: [4, 4],
    usage: "start test next command",
    run(interp, [start, test, next, body]) {
      const site = spelledOut(interp.top.site);
      const started = new Body(interp, start, () => '("for" initial command)', site).run();
      return interp.andThen(started, () =>
        runWhile(interp, whileSource(interp, site, test, body, next)),
      );
    },
  },
  foreach: eachCommand("foreach"),
  lmap: eachCommand("lmap"),
  break: { arity: [0, 0], usage: "", run: () => BREAK_JUMP },
  continue: { arity: [0, 0], usage: "", run: () => CONTINUE_JUMP },
};
