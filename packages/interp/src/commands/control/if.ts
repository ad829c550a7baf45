import { asBoolean, asString, type TclError, type Value } from "@tclts/core";
import type { CommandSpec } from "../../runtime/command.ts";
import { Body, evaluateExpression, spelledOut } from "../../runtime/evaluate.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Interruption, type Outcome } from "../../runtime/outcome.ts";
import { tclError } from "../../runtime/unwinding.ts";
import type { CommandNode } from "../../syntax/tree.ts";
import { later } from "../../walker/script.ts";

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

/** Goes on from the test at `index`, whose value is `truth` if it has been evaluated. */
function branch(
  interp: Interpreter,
  truth: Value | undefined,
  branches: Branches,
  index: number,
  site: CommandNode | undefined,
): Outcome {
  const { tests, bodies, fault } = branches;
  let chosen = index;
  for (let known = truth; chosen < tests.length; chosen++, known = undefined) {
    const value = known ?? evaluateExpression(interp, tests[chosen], site);
    if (value instanceof Interruption) return later(interp, value, branch, branches, chosen, site);
    if (asBoolean(value)) break;
  }
  if (fault) throw fault();
  return chosen < bodies.length ? new Body(interp, bodies[chosen], undefined, site).run() : "";
}

export const ifCommand: CommandSpec = {
  arity: [0, Infinity],
  usage: "",
  run(interp, args) {
    const site = spelledOut(interp.top.site);
    if (site?.constants !== args) return branch(interp, undefined, parseIf(args), 0, site);
    site.branches ??= parseIf(args);
    return branch(interp, undefined, site.branches, 0, site);
  },
};
