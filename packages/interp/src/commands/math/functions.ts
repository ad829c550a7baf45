import { asBoolean, asDouble, asInteger, asString, double, type Value } from "@tclts/core";
import { floatResult } from "../../math/arithmetic.ts";
import { floatPower, hypotenuse } from "../../math/floats.ts";
import type { CommandSpec, CommandTable } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tailOf } from "../../runtime/namespace.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { pure } from "../pure.ts";
import { abs, entier, extreme, isqrt, round, roundToward, sqrt, wide } from "./conversions.ts";
import { withPrecision } from "./precision.ts";

const MODULUS = 2 ** 31 - 1;

/** Park and Miller's minimal standard generator, which gives the same sequence as Tcl's. */
class Random {
  private state = 1 + Math.floor(Math.random() * (MODULUS - 1));

  seed(seed: number | bigint): number {
    this.state = Number(BigInt.asUintN(31, BigInt(seed)));
    // The generator would never leave these two states.
    if (this.state % MODULUS === 0) this.state ^= 123459876;
    return this.next();
  }

  next(): number {
    const product = this.state * 16807;
    this.state = product - Math.floor(product / MODULUS) * MODULUS;
    return this.state * (1 / MODULUS);
  }
}

/** Functions have their own message for a wrong number of arguments. */
function taking(count: number, run: (args: Value[], interp: Interpreter) => Value): CommandSpec {
  return pure(0, Infinity, "", (interp, args, name) => {
    if (args.length === count) return withPrecision(interp, run(args, interp));
    const amount = args.length < count ? "not enough" : "too many";
    const message = `${amount} arguments for math function "${tailOf(asString(name))}"`;
    throw tclError(message, "TCL", "WRONGARGS");
  });
}

function ofDouble(compute: (x: number) => number): CommandSpec {
  return taking(1, (args) => floatResult(compute(asDouble(args[0]))));
}

function ofDoubles(compute: (x: number, y: number) => number): CommandSpec {
  return taking(2, (args) => floatResult(compute(asDouble(args[0]), asDouble(args[1]))));
}

/** The commands of `tcl::mathfunc`. */
export const functionCommands: CommandTable = {
  abs: taking(1, (args) => abs(args[0])),
  acos: ofDouble(Math.acos),
  asin: ofDouble(Math.asin),
  atan: ofDouble(Math.atan),
  atan2: ofDoubles(Math.atan2),
  bool: taking(1, (args) => +asBoolean(args[0])),
  ceil: taking(1, (args) => roundToward(args[0], 1)),
  cos: ofDouble(Math.cos),
  cosh: ofDouble(Math.cosh),
  double: taking(1, (args) => double(asDouble(args[0]))),
  entier: taking(1, (args) => entier(args[0])),
  exp: ofDouble(Math.exp),
  floor: taking(1, (args) => roundToward(args[0], -1)),
  fmod: ofDoubles((x, y) => x % y),
  hypot: ofDoubles(hypotenuse),
  int: taking(1, (args) => wide(args[0])),
  isqrt: taking(1, (args) => isqrt(args[0])),
  log: ofDouble(Math.log),
  log10: ofDouble(Math.log10),
  max: { ...pure(0, Infinity, "", (_, args) => extreme(args, 1)), procedure: "args" },
  min: { ...pure(0, Infinity, "", (_, args) => extreme(args, -1)), procedure: "args" },
  pow: ofDoubles(floatPower),
  rand: taking(0, (_, interp) => interp.state(Random).next()),
  round: taking(1, (args) => round(args[0])),
  sin: ofDouble(Math.sin),
  sinh: ofDouble(Math.sinh),
  sqrt: taking(1, (args) => sqrt(args[0])),
  srand: taking(1, (args, interp) => interp.state(Random).seed(asInteger(args[0]))),
  tan: ofDouble(Math.tan),
  tanh: ofDouble(Math.tanh),
  wide: taking(1, (args) => wide(args[0])),
};
