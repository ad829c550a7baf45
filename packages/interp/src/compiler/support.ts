// What compiled code calls when its fast paths do not apply.

import { integer, TclDouble, toInteger, toNumeric, type Value } from "@tclts/core";
import type { Binding } from "../runtime/binding.ts";
import type { Command } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Outcome } from "../runtime/outcome.ts";
import { assign, read, write } from "../runtime/variables/access.ts";
import { findVariable, obtainVariable } from "../runtime/variables/lookup.ts";

export function readNamed(interp: Interpreter, name: string, index?: Value): Value {
  return read(interp, findVariable(interp.top.scope, name), name, index);
}

export function writeNamed(interp: Interpreter, value: Value, name: string, index?: Value): Value {
  return write(interp, obtainVariable(interp.top.scope, name, "set", index), name, index, value);
}

export function assignNamed(
  interp: Interpreter,
  value: Value,
  name: string,
  index?: Value,
): Outcome {
  return assign(interp, obtainVariable(interp.top.scope, name, "set", index), name, index, value);
}

export function runCommand(interp: Interpreter, command: Command, args: Value[]): Outcome {
  return command.call(interp, args, command.name);
}

export function runCommandNow(interp: Interpreter, command: Command, args: Value[]): Outcome {
  return interp.now(() => runCommand(interp, command, args));
}

/** Calls whatever a command's name means now. */
export function invokeNamed(
  interp: Interpreter,
  binding: Binding,
  name: Value,
  args: Value[],
): Outcome {
  return interp.callCommand(
    interp.commands.resolve(binding, name, interp.top.namespace),
    args,
    name,
  );
}

/** The same for words that came from `{*}`. */
export function invokeWords(interp: Interpreter, binding: Binding, words: Value[]): Outcome {
  const name = words.shift();
  return name === undefined ? "" : invokeNamed(interp, binding, name, words);
}

const word64 = new BigInt64Array(1);
const halves = new Int32Array(word64.buffer);
word64[0] = 1n;
const LOW_HALF = halves[0] === 1 ? 0 : 1;

/** The integer with these signed halves. */
export function fromHalves(high: number, low: number): Value {
  if (high > -0x200000 && high < 0x200000) return high * 2 ** 32 + (low >>> 0);
  halves[LOW_HALF] = low;
  halves[1 - LOW_HALF] = high;
  return high === -0x200000 ? integer(word64[0]) : word64[0];
}

/** A value as a double, or NaN if that could lose anything. */
export function numberOf(value: Value | undefined): number {
  const number = value instanceof TclDouble || value === undefined ? value : toNumeric(value);
  return typeof number === "number" ? number : typeof number === "object" ? number.value : NaN;
}

/** A value as a double if it is one, and not an integer; otherwise NaN. */
export function doubleOf(value: Value | undefined): number {
  const number = value instanceof TclDouble || value === undefined ? value : toNumeric(value);
  if (typeof number === "object") return number.value;
  return typeof number === "number" && !Number.isInteger(number) ? number : NaN;
}

export function isWhole(value: Value | undefined): boolean {
  return value !== undefined && toInteger(value) !== undefined;
}

/** The low 32 bits of a value if it is an integer; otherwise NaN. */
export function lowBitsOf(value: Value | undefined): number {
  const whole = typeof value === "bigint" || value === undefined ? value : toInteger(value);
  if (typeof whole !== "bigint") return whole === undefined ? NaN : whole | 0;
  word64[0] = whole;
  return halves[LOW_HALF];
}

/** `a * b % modulus` for integers whose product a double cannot hold; NaN if they are too large. */
export function multiplyModulo(a: number, b: number, modulus: number): number {
  if (a < 0 || b < 0) return NaN;
  if (a * b <= Number.MAX_SAFE_INTEGER) return (a * b) % modulus;
  if (modulus > 2 ** 36 || a > 2 ** 36 || b > 2 ** 32) return NaN;
  return (((a * Math.floor(b / 65536)) % modulus) * 65536 + a * (b % 65536)) % modulus;
}
