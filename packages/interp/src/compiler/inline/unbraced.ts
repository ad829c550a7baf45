import { asOperand } from "../../math/arithmetic.ts";
import { asIfBraced, partsOf } from "../../syntax/words.ts";
import { call } from "../command.ts";
import { compileExpr } from "../expression.ts";
import { holdWord, text } from "../script.ts";
import type { Place } from "../variables/place.ts";
import { planExpression } from "./bodies.ts";
import type { Inliner } from "./index.ts";

/** For `expr $a + $b`; see {@link asIfBraced}. */
export const inlineUnbracedExpr: Inliner = (b, args, { spec }) => {
  const braces = asIfBraced(args);
  if (!braces) return undefined;
  const { holes } = braces;
  const parts = args.flatMap(partsOf);
  const expression = planExpression(b, braces.source);
  return () => {
    const result = b.temp();
    const given = new Map(parts.map((part) => [part, holdWord(b, part)]));
    const operands = holes.map((hole) => b.hold(b.call(asOperand, given.get(hole) as string)));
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
