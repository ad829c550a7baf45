import { asString, type TclError, type Value } from "@tclts/core";
import type { CommandSpec } from "../../runtime/command.ts";
import { Body, evaluateExpression, spelledOut } from "../../runtime/evaluate.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Outcome } from "../../runtime/outcome.ts";
import { tclError } from "../../runtime/unwinding.ts";
import type { CommandNode } from "../../syntax/tree.ts";

/** The arguments of `if`, sorted out. */
export interface Branches {
  tests: Value[];
  /** One for each test, and one more if there is an `else`. */
  bodies: Value[];
  /** What is wrong after those. Tcl reports it only once it has evaluated the tests before. */
  fault?: () => TclError;
}

const isKeyword = (word: Value, keyword: string): boolean =>
  typeof word !== "number" && asString(word) === keyword;

export function parseIf(args: readonly Value[]): Branches {
  const tests: Value[] = [];
  const bodies: Value[] = [];
  const faulty = (message: string): Branches => ({
    tests,
    bodies,
    fault: () => tclError(`wrong # args: ${message}`, "TCL", "WRONGARGS"),
  });
  let at = 0;
  const noScript = () => faulty(`no script following "${asString(args[at - 1])}" argument`);
  do {
    if (at >= args.length) return faulty(`no expression after "${at ? "elseif" : "if"}" argument`);
    tests.push(args[at++]);
    if (at < args.length && isKeyword(args[at], "then")) at++;
    if (at >= args.length) return noScript();
    bodies.push(args[at++]);
    if (at >= args.length) return { tests, bodies };
  } while (isKeyword(args[at], "elseif") && ++at);
  if (isKeyword(args[at], "else") && ++at >= args.length) return noScript();
  if (at < args.length - 1) return faulty('extra words after "else" clause in "if" command');
  bodies.push(args[at]);
  return { tests, bodies };
}

/** Goes on from the test at `index`. */
function branch(
  interp: Interpreter,
  branches: Branches,
  index: number,
  site: CommandNode | undefined,
): Outcome {
  const { tests, bodies, fault } = branches;
  const choose = (): Outcome => {
    if (fault) throw fault();
    return index < bodies.length ? new Body(interp, bodies[index], undefined, site).run() : "";
  };
  if (index === tests.length) return choose();
  return interp.andThen(evaluateExpression(interp, tests[index], site, "test"), (truth) =>
    truth === 1 ? choose() : branch(interp, branches, index + 1, site),
  );
}

export const ifCommand: CommandSpec = {
  arity: [0, Infinity],
  usage: "",
  run: (interp, args) => branch(interp, parseIf(args), 0, spelledOut(interp.top.site)),
};
