import { double, toInteger, toNumeric, type Value } from "@tclts/core";
import { compare, toFloat } from "../math/arithmetic.ts";
import { floatPower } from "../math/floats.ts";
import { BINARY, UNARY } from "../math/operators.ts";
import type { Command } from "../runtime/command.ts";
import { SAW_DOUBLE, SAW_INTEGER, SAW_WIDE } from "../syntax/tree.ts";
import type { Builder } from "./builder.ts";
import { doubleOf, fromHalves, lowBitsOf, multiplyModulo, numberOf } from "./support.ts";

/** Arithmetic that has no effects, other than reading variables. */
export type Arithmetic =
  | { kind: "constant"; value: Value }
  | { kind: "variable"; name: string }
  | { kind: "held"; code: string }
  | { kind: "unary"; operator: string; operand: Arithmetic; seen: number }
  | { kind: "binary"; operator: string; left: Arithmetic; right: Arithmetic; seen: number }
  | { kind: "call"; command: Command; args: Arithmetic[]; seen: number };

type Binary = Extract<Arithmetic, { kind: "binary" }>;
type Call = Extract<Arithmetic, { kind: "call" }>;

const FLOAT_FUNCTIONS = "double sqrt sin cos tan exp log atan floor ceil".split(" ");
const ROUNDING = "int wide entier round".split(" ");

export function hasFastPath(name: string, argumentCount: number): boolean {
  if (name === "min" || name === "max") return argumentCount > 0;
  return argumentCount === 1 && [...FLOAT_FUNCTIONS, ...ROUNDING, "abs"].includes(name);
}

const MAX = Number.MAX_SAFE_INTEGER;

export function isComparison(operator: string): boolean {
  return /^(?:[<>]=?|[=!]=)$/.test(operator);
}

/**
 * Compiles arithmetic to a guarded fast path on JavaScript numbers, for the types that the walker
 * saw, backed by calls of the operators themselves. A comparison gives a JavaScript boolean.
 *
 * @param variable - The one that the result goes straight into, if any.
 */
export function speculate(b: Builder, node: Arithmetic, variable?: string): string {
  const comparison = node.kind === "binary" && isComparison(node.operator) ? node : undefined;
  const slow = comparison
    ? `${b.call(compare, general(b, comparison.left), general(b, comparison.right))}${strict(comparison.operator)}0`
    : general(b, node);
  const path = new FastPath(b);
  const fast = b.scoped(() =>
    comparison ? path.comparison(comparison) : path.value(node, variable),
  );
  return path.guards.length > 0 ? `(${path.guards.join("&&")}?${fast}:${slow})` : `(${fast})`;
}

function strict(operator: string): string {
  return operator === "==" || operator === "!=" ? `${operator}=` : operator;
}

/** The code that evaluates arithmetic by the operators themselves. `noting` may wrap each read. */
export function general(
  b: Builder,
  root: Arithmetic,
  noting = (_name: string, read: string) => read,
): string {
  const code = (node: Arithmetic): string => {
    switch (node.kind) {
      case "constant":
        return b.constant(node.value);
      case "variable":
        return noting(node.name, b.variables.read(node));
      case "held":
        return node.code;
      case "unary":
        return b.call(UNARY[node.operator], code(node.operand));
      case "binary":
        return b.call(BINARY[node.operator], code(node.left), code(node.right));
      case "call":
        return `${b.ref(node.command.spec?.run)}(I,[${node.args.map(code)}],"")`;
    }
  };
  return code(root);
}

function integerIn(node: Arithmetic): number | bigint | undefined {
  return node.kind === "constant" ? toInteger(node.value) : undefined;
}

/** Whether it combines the bits of wide integers shifted left, as a rotation does before its mask. */
function mayOutgrow(node: Arithmetic, combined = false): boolean {
  if (node.kind !== "binary") return false;
  if (node.operator === "<<") return combined && (node.seen & SAW_WIDE) !== 0;
  if (node.operator !== "|" && node.operator !== "^") return false;
  return mayOutgrow(node.left, true) || mayOutgrow(node.right, true);
}

/** How sure it is that a node gives a double: from 0 for never so far to 3 for certain. */
function doubleness(node: Arithmetic, seen: number): number {
  switch (node.kind) {
    case "constant":
      return toNumeric(node.value) !== undefined && integerIn(node) === undefined ? 3 : 0;
    case "unary":
      return node.operator === "~" ? 0 : doubleness(node.operand, node.seen);
    case "binary":
      if (!/^(?:[-+*/]|\*\*)$/.test(node.operator)) return 0;
      return Math.max(doubleness(node.left, node.seen), doubleness(node.right, node.seen >> 2));
    case "call":
      if (node.command.name === "abs") return doubleness(node.args[0], node.seen);
      return FLOAT_FUNCTIONS.includes(node.command.name) ? 3 : 0;
    default:
      return seen & SAW_DOUBLE ? (seen & SAW_INTEGER ? 1 : 2) : 0;
  }
}

/**
 * The code of a fast path, which is right if all its guards hold. Doubles need few guards: an operand
 * of the wrong type is read as NaN, which spreads to the result.
 */
class FastPath {
  readonly guards: string[] = [];
  private readonly loaded = new Map<string, string>();
  private readonly lowBits = new Map<string, string>();
  private readonly integers = new Set<string>();

  constructor(private readonly b: Builder) {}

  value(node: Arithmetic, variable: string | undefined): string {
    if (mayOutgrow(node)) return this.b.call(fromHalves, this.high(node), this.low(node));
    if (doubleness(node, 0) === 0) return this.integer(node);
    const result = this.notNaN(this.float(node, 0, true));
    const unboxed = variable && this.b.variables.unboxed?.(variable, result);
    return unboxed || this.b.call(double, result);
  }

  comparison({ operator, left, right, seen }: Binary): string {
    const side = (node: Arithmetic, saw: number): string => {
      if (doubleness(node, saw) > 0) return this.notNaN(this.float(node, saw, false));
      if (node.kind !== "variable" && node.kind !== "held") return this.integer(node);
      const value = this.load(node);
      this.guards.push(`typeof ${value}==="number"`);
      return value;
    };
    return `${side(left, seen)}${strict(operator)}${side(right, seen >> 2)}`;
  }

  private fail(): string {
    this.guards.push("false");
    return "0";
  }

  /** Evaluates code as part of the guards, where `check` says what it must satisfy. */
  private checked(code: string, check: (first: string, again: string) => string): string {
    const temp = this.b.temp();
    this.guards.push(check(`(${temp}=${code})`, temp));
    return temp;
  }

  private named(code: string): string {
    return /^\w+$/.test(code) ? code : this.checked(code, (first) => `(${first},true)`);
  }

  private notNaN(code: string): string {
    return this.checked(code, (first, again) => `${first}===${again}`);
  }

  private safe(code: string): string {
    return this.checked(code, (first, again) => `${first}<=${MAX}&&${again}>=-${MAX}`);
  }

  private load(node: Extract<Arithmetic, { kind: "variable" | "held" }>): string {
    if (node.kind === "held")
      return /^t/.test(node.code) ? node.code : this.named(`(${node.code})`);
    const value = this.loaded.get(node.name) ?? this.named(this.b.variables.peek(node));
    this.loaded.set(node.name, value);
    return value;
  }

  /** The code for a double. If `witness`, it is NaN unless Tcl too would have a double here. */
  private float(node: Arithmetic, seen: number, witness: boolean): string {
    const { b } = this;
    if (node.kind === "variable" || node.kind === "held") {
      const convert = (value: string): string => {
        const plain = `typeof ${value}==="number"${witness ? `&&!Number.isInteger(${value})` : ""}`;
        return `(${plain}?+${value}:+${b.call(witness ? doubleOf : numberOf, value)})`;
      };
      const unboxed =
        node.kind === "variable" && b.variables.unboxing?.(node.name, String, convert);
      return unboxed || convert(this.load(node));
    }
    if (doubleness(node, seen) === 0) return this.integer(node);
    switch (node.kind) {
      case "constant": {
        const value = toFloat(toNumeric(node.value) ?? 0);
        return Object.is(value, -0) ? "(-0)" : `(${value})`;
      }
      case "unary":
        return `(${node.operator}${this.float(node.operand, node.seen, true)})`;
      case "call": {
        const { name } = node.command;
        const operand = this.float(node.args[0], node.seen, name === "abs");
        return name === "double" ? operand : `Math.${name}(${operand})`;
      }
      case "binary": {
        const leftProves =
          doubleness(node.left, node.seen) >= doubleness(node.right, node.seen >> 2);
        const left = this.float(node.left, node.seen, leftProves);
        const right = this.float(node.right, node.seen >> 2, !leftProves);
        if (node.operator !== "**") return `(${left}${node.operator}${right})`;
        const base = this.checked(left, (first, again) => `${first}===${again}&&${again}!==0`);
        return b.call(floatPower, base, this.notNaN(right));
      }
    }
  }

  /** The code for a safe integer. */
  private integer(node: Arithmetic): string {
    if (doubleness(node, 0) > 0) return this.fail();
    switch (node.kind) {
      case "constant": {
        const value = integerIn(node);
        return typeof value === "number" ? this.b.constant(value) : this.fail();
      }
      case "variable":
      case "held": {
        const value = this.load(node);
        if (!this.integers.has(value)) this.guards.push(`Number.isInteger(${value})`);
        this.integers.add(value);
        return value;
      }
      case "unary": {
        const operand = this.integer(node.operand);
        if (node.operator === "~") return this.safe(`-1-${operand}`);
        return node.operator === "-" ? `(0-${operand})` : operand;
      }
      case "call":
        return this.integerCall(node);
      case "binary":
        return this.modular(node) ?? this.integerOperation(node);
    }
  }

  private integerCall({ command: { name }, args, seen }: Call): string {
    if (!ROUNDING.includes(name)) return `Math.${name}(${args.map((arg) => this.integer(arg))})`;
    const operand = this.named(this.float(args[0], seen, false));
    const rounded = `(${operand}<0?0-Math.round(-${operand}):Math.round(${operand}))`;
    return this.safe(`${name === "round" ? rounded : `Math.trunc(${operand})`}+0`);
  }

  private integerOperation({ operator, left, right, seen }: Binary): string {
    const a = this.named(this.integer(left));
    const b = this.named(this.integer(right));
    const known = integerIn(right);
    const require = (holds: boolean, guard: string): void => {
      if (!holds) this.guards.push(guard);
    };
    switch (operator) {
      case "+":
      case "-":
        return this.safe(`${a}${operator}${b}`);
      case "*":
        return this.safe(`${a}*${b}+0`);
      case "**":
        return known === 2 ? this.safe(`${a}*${a}`) : this.fail();
      case "/":
        require(Boolean(known), `${b}!==0`);
        return `(Math.floor(${a}/${b})+0)`;
      case "%":
        require(Number(known) > 0, `${b}>0`);
        return `((${a}>=0?${a}%${b}:${b}-1-(-1-${a})%${b})${Number(known) < 2 ** 31 ? "|0" : ""})`;
      case "<<":
        return this.safe(`${a}*${this.powerOfTwo(right)}`);
      case ">>":
        if (seen & SAW_WIDE) return `Math.floor(${a}/${this.powerOfTwo(right)})`;
        this.guards.push(`(${a}|0)===${a}`);
        return `(${a}>>${this.shiftCount(right)})`;
      default: {
        if (seen & SAW_WIDE) {
          const high = `Math.floor(${a}*${2 ** -32})${operator}Math.floor(${b}*${2 ** -32})`;
          return this.safe(`(${high})*${2 ** 32}+((${a}${operator}${b})>>>0)`);
        }
        this.guards.push(`(${a}|0)===${a}&&(${b}|0)===${b}`);
        return `(${a}${operator}${b})`;
      }
    }
  }

  /** Arithmetic whose result is cut down at once, which spares it bigint on the way. */
  private modular({ operator, left, right }: Binary): string | undefined {
    const masked = (node: Arithmetic, mask: number): string =>
      mask > 0x7fffffff ? `((${this.low(node)}&${mask})>>>0)` : `(${this.low(node)}&${mask})`;
    const isMask = (value: unknown): value is number =>
      typeof value === "number" && value >>> 0 === value;
    const [first, second] = [integerIn(left), integerIn(right)];
    if (operator === "&" && isMask(second)) return masked(left, second);
    if (operator === "&" && isMask(first)) return masked(right, first);
    if (operator !== "%") return undefined;
    const mask = Number(second) - 1;
    if (isMask(mask) && (mask & (mask + 1)) === 0) return masked(left, mask);
    const sum = left.kind === "binary" && left.operator === "+" ? left : undefined;
    const product = sum?.left ?? left;
    if (product.kind !== "binary" || product.operator !== "*" || Number(second) < 2 ** 20)
      return undefined;
    if (doubleness(left, 0) > 0) return undefined;
    const factors = [this.integer(product.left), this.integer(product.right)];
    const modulus = this.checked(this.integer(right), (value) => `${value}>0`);
    const reduced = this.notNaN(this.b.call(multiplyModulo, ...factors, modulus));
    if (!sum) return reduced;
    const total = this.safe(`${reduced}+${this.integer(sum.right)}`);
    this.guards.push(`${total}>=0`);
    return `(${total}%${modulus})`;
  }

  /** The code for a count from 0 to 31. */
  private shiftCount(node: Arithmetic): string {
    const known = integerIn(node);
    if (known === (Number(known) & 31)) return `${known}`;
    return this.checked(this.integer(node), (first, again) => `(${first}&31)===${again}`);
  }

  private powerOfTwo(node: Arithmetic): string {
    const count = this.shiftCount(node);
    return /^\d/.test(count) ? `${2 ** Number(count)}` : `(1<<${count}>>>0)`;
  }

  /** The code for bits 32 to 63 of an integer that has no more. */
  private high(node: Arithmetic): string {
    if (node.kind !== "binary" || !mayOutgrow(node, true))
      return `Math.floor(${this.integer(node)}*${2 ** -32})`;
    if (node.operator !== "<<")
      return `(${this.high(node.left)}${node.operator}${this.high(node.right)})`;
    const shifted = `Math.floor(${this.integer(node.left)}*${this.powerOfTwo(node.right)}*${2 ** -32})`;
    return this.checked(shifted, (first, again) => `(${first}|0)===${again}`);
  }

  /** The code for the low 32 bits of an integer. */
  private low(node: Arithmetic): string {
    const known = integerIn(node);
    if (known !== undefined) return `(${BigInt.asIntN(32, BigInt(known))})`;
    if (doubleness(node, 0) > 0) return this.fail();
    if ((node.kind === "variable" || node.kind === "held") && !this.integers.has(this.load(node))) {
      const value = this.load(node);
      const bits =
        this.lowBits.get(value) ??
        this.notNaN(`Number.isInteger(${value})?${value}|0:+${this.b.call(lowBitsOf, value)}`);
      this.lowBits.set(value, bits);
      return bits;
    }
    if (node.kind === "unary") return `(${node.operator}${this.low(node.operand)}|0)`;
    if (node.kind !== "binary" || !/^(?:[-+*&|^]|<<)$/.test(node.operator))
      return `(${this.integer(node)}|0)`;
    const left = this.low(node.left);
    if (node.operator === "<<") {
      return `(${left}<<${this.shiftCount(node.right)})`;
    }
    const right = this.low(node.right);
    return node.operator === "*"
      ? `Math.imul(${left},${right})`
      : `(${left}${node.operator}${right}|0)`;
  }
}
