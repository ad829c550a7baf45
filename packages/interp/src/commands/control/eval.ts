import { asString, TclList, toList, type Value } from "@tclts/core";
import { isSpace } from "@tclts/core/internal";
import { normalise } from "../../math/arithmetic.ts";
import { isNormalised } from "../../math/result.ts";
import { type CommandTable, wrongArgs } from "../../runtime/command.ts";
import { evaluateExpression } from "../../runtime/evaluate.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { Interruption, type Outcome } from "../../runtime/outcome.ts";
import { frameAtLevel, isLevel } from "../../runtime/variables/link.ts";
import type { Formula } from "../../syntax/tree.ts";
import { walkExpression } from "../../walker/expression.ts";
import { later } from "../../walker/script.ts";
import { withPrecision } from "../math/precision.ts";

/** Joins words as `concat` does. Lists that were never text stay a list. */
export function concat(words: readonly Value[]): Value {
  if (words.every((word) => word === "" || (word instanceof TclList && word.isPure))) {
    const lists = words.map((word) => toList(word).peek());
    // A later list's first element would lose the braces that it has for starting with #.
    const comment = lists.some(
      (list, index) => index > 0 && typeof list[0] === "string" && list[0][0] === "#",
    );
    if (!comment)
      return new TclList(lists.length > 1000 ? lists.flat() : ([] as Value[]).concat(...lists));
  }
  const pieces: string[] = [];
  for (const word of words) {
    const text = asString(word);
    let start = 0;
    let end = text.length;
    while (start < end && isSpace(text.charCodeAt(start))) start++;
    while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
    if (end > start && end < text.length && text[end - 1] === "\\") end++;
    if (end > start) pieces.push(text.slice(start, end));
  }
  return pieces.join(" ");
}

/** The script that commands such as `eval` make of their words from `start` on. */
export function scriptOf(args: readonly Value[], start = 0): Value {
  return args.length === start + 1 ? args[start] : concat(args.slice(start));
}

function finishExpr(interp: Interpreter, value: Value): Value {
  return withPrecision(interp, normalise(value));
}

function walkResult(interp: Interpreter, { root }: Formula): Outcome {
  const value = walkExpression(interp, root);
  const finish = isNormalised(root) ? finishExpr : withPrecision;
  return value instanceof Interruption ? later(interp, value, finish) : finish(interp, value);
}

const UPLEVEL_USAGE = "?level? command ?arg ...?";

export const evalCommands: CommandTable = {
  eval: {
    arity: [1, Infinity],
    usage: "arg ?arg ...?",
    run: (interp, args) => interp.evaluate(scriptOf(args), '"eval" body'),
  },
  uplevel: {
    arity: [1, Infinity],
    usage: UPLEVEL_USAGE,
    run(interp, args, name) {
      const start = isLevel(args[0]) ? 1 : 0;
      const scope = frameAtLevel(interp, start === 1 ? args[0] : 1);
      if (args.length === start) throw wrongArgs(name, UPLEVEL_USAGE);
      return interp.evaluate(scriptOf(args, start), '"uplevel" body', scope);
    },
  },
  expr: {
    arity: [1, Infinity],
    usage: "arg ?arg ...?",
    run(interp, args) {
      const source = scriptOf(args);
      if (typeof source === "number") return finishExpr(interp, source);
      return evaluateExpression(interp, source, interp.top.site, walkResult);
    },
  },
  concat: {
    arity: [0, Infinity],
    usage: "?arg ...?",
    pure: true,
    run: (_interp, args) => concat(args),
  },
};
