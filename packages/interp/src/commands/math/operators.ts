import type { Value } from "@tclts/core";
import { divide, negate, power, subtract } from "../../math/arithmetic.ts";
import { BINARY, UNARY } from "../../math/operators.ts";
import type { CommandSpec, CommandTable } from "../../runtime/command.ts";
import { pure } from "../pure.ts";
import { withPrecision } from "./precision.ts";

type Operation = (left: Value, right: Value) => Value;

const VALUES = "value ?value ...?";

function fold(operation: Operation, args: Value[]): Value {
  let result = args[0];
  for (let at = 1; at < args.length; at++) result = operation(result, args[at]);
  return result;
}

function associative(operator: string, identity: number): CommandSpec {
  const operation = BINARY[operator];
  return pure(0, Infinity, "", (interp, args) =>
    withPrecision(
      interp,
      args.length > 1 ? fold(operation, args) : operation(args[0] ?? identity, identity),
    ),
  );
}

function chained(operator: string): CommandSpec {
  const operation = BINARY[operator];
  return pure(0, Infinity, "", (_, args) => {
    for (let at = 1; at < args.length; at++) if (operation(args[at - 1], args[at]) === 0) return 0;
    return 1;
  });
}

function binary(operator: string, usage: string): CommandSpec {
  const operation = BINARY[operator];
  return pure(2, 2, usage, (_, args) => operation(args[0], args[1]));
}

/** The commands of `tcl::mathop`. */
export const operatorCommands: CommandTable = {
  "~": pure(1, 1, "integer", (_, args) => UNARY["~"](args[0])),
  "!": pure(1, 1, "boolean", (_, args) => UNARY["!"](args[0])),
  "+": associative("+", 0),
  "*": associative("*", 1),
  "&": associative("&", -1),
  "|": associative("|", 0),
  "^": associative("^", 0),
  "**": pure(0, Infinity, "", (interp, args) => {
    const operands = args.length > 1 ? args : [args[0] ?? 1, 1];
    return withPrecision(
      interp,
      operands.reduceRight((exponent, base) => power(base, exponent)),
    );
  }),
  "<<": binary("<<", "integer shift"),
  ">>": binary(">>", "integer shift"),
  "%": binary("%", "integer integer"),
  "!=": binary("!=", "value value"),
  ne: binary("ne", "value value"),
  in: binary("in", "value list"),
  ni: binary("ni", "value list"),
  "-": pure(1, Infinity, VALUES, (interp, args) =>
    withPrecision(interp, args.length === 1 ? negate(args[0]) : fold(subtract, args)),
  ),
  "/": pure(1, Infinity, VALUES, (interp, args) =>
    withPrecision(interp, args.length === 1 ? divide("1.0", args[0]) : fold(divide, args)),
  ),
  "<": chained("<"),
  "<=": chained("<="),
  ">": chained(">"),
  ">=": chained(">="),
  "==": chained("=="),
  eq: chained("eq"),
};
