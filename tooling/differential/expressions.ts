import type { Random } from "./random.ts";
import { randomDouble, randomInteger, randomNumber, smallInteger } from "./values.ts";

const BINARY = "+ + - - * * / / % & | ^ < <= > >= == != eq ne && || in ni";
/** Functions whose results IEEE 754 fixes; the last bit of the others depends on the C library. */
const UNARY_FUNCTIONS = "abs int wide entier double round floor ceil sqrt isqrt bool";
const SYNTAX = [..."12 ()+-*?:,!<=&.e", "abs(", "eq", '"a"', "{", "0x", "true", "$ "];

function operand(random: Random): string {
  if (random.chance(0.15)) return `"${randomNumber(random)}"`;
  if (random.chance(0.03)) return random.word('true off "abc" {} "NaN"');
  const number = random.chance(0.7) ? randomInteger(random) : randomDouble(random);
  // A command substitution keeps the operand from being folded at compile time.
  return random.chance(0.4) ? `[set x ${number}]` : number;
}

function expression(random: Random, depth: number): string {
  if (depth === 0) return operand(random);
  const inner = () => expression(random, random.below(depth));
  return random.pick([
    () => `${inner()} ${random.word(BINARY)} ${inner()}`,
    () => `(${inner()} ${random.word(BINARY)} ${inner()})`,
    () => `(${inner()} ${random.word(BINARY)} ${inner()})`,
    () => `((${inner()}) ${random.word("<< >>")} ${random.below(72) - 2})`,
    () => `(${randomInteger(random)} ** ${smallInteger(random)})`,
    () => `${random.pick("-+~!")}${inner()}`,
    () => `(${inner()} ? ${inner()} : ${inner()})`,
    () => `${random.word(UNARY_FUNCTIONS)}(${inner()})`,
    () => `${random.word("min max fmod")}(${inner()}, ${inner()})`,
  ])();
}

export function exprCase(random: Random): string[] {
  return ["expr", random.chance(0.1) ? random.text(SYNTAX, 6) : expression(random, 3)];
}
