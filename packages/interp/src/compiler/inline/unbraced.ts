import { asString, toNumeric, type Value } from "@tclts/core";
import type { Word } from "../../syntax/tree.ts";
import { call } from "../command.ts";
import { compileExpr } from "../expression.ts";
import { holdWord, text } from "../script.ts";
import type { Place } from "../variables/place.ts";
import { planExpression } from "./bodies.ts";
import type { Inliner } from "./index.ts";

/** What would be substituted a second time, or would compare a number's text. */
const UNSAFE_TEXT = /[$["{\\]|eq|ne|\bin\b|ni/;
/** A substitution that runs into its neighbour, so that the two may form one numeral or name. */
const JOINED = /[\w.}]\$|\}[\w.]/;

const partsOf = (word: Word): readonly Word[] => (word.kind === "concat" ? word.parts : [word]);

function operandOf(value: Value): Value | undefined {
  const number = toNumeric(value);
  return Number.isNaN(number) ? undefined : number;
}

/**
 * For `expr $a + $b`, which Tcl parses anew each time. As long as what is substituted is a number,
 * it means the same as the expression in braces.
 */
export const inlineUnbracedExpr: Inliner = (b, args, { spec }) => {
  const parts = args.flatMap(partsOf);
  const holes = parts.filter(({ kind }) => kind !== "constant");
  const spell = (hole: (part: Word) => string): string =>
    args
      .map((word) =>
        partsOf(word)
          .map((part) => (part.kind === "constant" ? asString(part.value) : hole(part)))
          .join(""),
      )
      .join(" ");
  const source = spell((part) => `\${${holes.indexOf(part)}}`);
  if (UNSAFE_TEXT.test(spell(() => " ")) || JOINED.test(source)) return undefined;
  const expression = planExpression(b, source);
  return () => {
    const result = b.temp();
    const given = new Map(parts.map((part) => [part, holdWord(b, part)]));
    const operands = holes.map((hole) => b.hold(b.call(operandOf, given.get(hole) as string)));
    const braced = (): void => {
      const { variables } = b;
      const read = ({ name }: Place): string => operands[Number(name)];
      b.variables = Object.assign(Object.create(variables), {
        peek: read,
        read,
        unboxing: undefined,
      });
      b.emit(`${result}=${compileExpr(b, expression)}`);
      b.variables = variables;
    };
    const parsed = (): void => {
      const words = args.map((word) =>
        partsOf(word)
          .map((part) => text(b, part, given.get(part) as string))
          .join("+"),
      );
      b.emit(`${result}=${call(b, b.node, () => `${b.ref(spec?.run)}(I,[${words}],"expr")`)}`);
    };
    b.when(
      operands.map((operand) => `${operand}!==undefined`).join("&&") || "true",
      braced,
      parsed,
    );
    return result;
  };
};
