import { budget, hasBudget } from "./budget.ts";
import { unite } from "./copies.ts";
import { TclError } from "./error.ts";
import { asString, formatDouble, TclObject, type Value } from "./value.ts";

/** A double whose `number` alone would pass for an integer, or that has a text of its own. */
export class TclDouble extends TclObject {
  protected text: string | undefined;
  form: unknown;
  readonly value: number;

  constructor(value: number, text?: string) {
    super();
    this.text = text;
    this.form = undefined;
    this.value = value;
  }

  protected render(): string {
    return formatDouble(this.value);
  }
}
unite("TclDouble", TclDouble);

/** A value in numeric form. */
export type Numeric = number | bigint | TclDouble;

/** The value for a double. */
export function double(value: number): number | TclDouble {
  return Number.isInteger(value) ? new TclDouble(value) : value;
}

/** The value for an integer of any size. */
export function integer(value: bigint): number | bigint {
  if (value <= 9007199254740991n && value >= -9007199254740991n) return Number(value);
  if (hasBudget()) spendOnInteger(value);
  return value;
}

/** Counts an operation on a large integer, and keeps it within the size limit. */
export function spendOnInteger(value: bigint): void {
  if (Number.isFinite(Number(value))) return;
  const digits = value.toString(16).length;
  budget.checkSize(digits);
  budget.spend(digits / 4);
  budget.allocate(digits / 2);
}

const INTEGER = /^[ \t-\r]*([+-]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)[ \t-\r]*$/i;
const DOUBLE = /^[ \t-\r]*[+-]?(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)[ \t-\r]*$/i;
const NOT_FINITE =
  /^[ \t-\r]*([+-]?)(?:(inf|infinity)|nan(?:\( *(?:[\da-f] *){1,13}\))?)[ \t-\r]*$/i;

/** The usual numerals, of at most 15 digits: `-12` and `3.25`. */
function parseDecimal(text: string): Numeric | undefined {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0 && at > start) scale = 1;
    else return undefined;
  }
  // Both are exact, so their quotient is rounded just once.
  if (scale > 0) return double(start === 0 ? digits / scale : -digits / scale);
  const count = text.length - start;
  if (count === 0 || count > 15 || (count > 1 && text.charCodeAt(start) === 48)) return undefined;
  return start === 0 ? digits : 0 - digits;
}

/** Tables of constants are mostly written like this, and their elements are read as text each time. */
function parseHex(text: string): number | undefined {
  let value = 0;
  for (let at = 2; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const digit = code > 57 ? (code | 32) - 87 : code - 48;
    if (digit < (code > 57 ? 10 : 0) || digit > 15) return undefined;
    value = value * 16 + digit;
  }
  return value;
}

function parseNumber(text: string): Numeric | undefined {
  const length = text.length;
  if (length === 0) return undefined;
  const lead = text.charCodeAt(0);
  if (lead > 57 && (lead | 32) !== 105 && (lead | 32) !== 110) return undefined;
  // No numeral starts with the punctuation between the space and the plus sign.
  if (lead > 32 && lead < 43) return undefined;
  const decimal = length <= 16 ? parseDecimal(text) : undefined;
  if (decimal !== undefined) return decimal;
  const hex = length > 2 && length < 16 && text.startsWith("0x") ? parseHex(text) : undefined;
  if (hex !== undefined) return hex;
  if (length > 256) budget.spend(length / 16);
  const whole = INTEGER.exec(text);
  if (whole) {
    const digits = /^0\d/.test(whole[2]) ? `0o${whole[2]}` : whole[2];
    const small = Number(digits);
    if (Number.isSafeInteger(small)) return whole[1] === "-" ? 0 - small : small;
    return whole[1] === "-" ? -BigInt(digits) : BigInt(digits);
  }
  if (DOUBLE.test(text)) return double(Number(text));
  const special = NOT_FINITE.exec(text);
  if (!special) return undefined;
  return special[2] ? (special[1] === "-" ? -Infinity : Infinity) : Number.NaN;
}

/** Reads a value as a number, if it is one. */
export function toNumeric(value: Value): Numeric | undefined {
  if (typeof value === "string") return parseNumber(value);
  if (typeof value !== "object" || value instanceof TclDouble) return value;
  const form = value.form;
  if (typeof form === "number" || typeof form === "bigint" || form instanceof TclDouble)
    return form;
  const parsed = parseNumber(value.toString());
  if (parsed !== undefined) value.form = parsed;
  return parsed;
}

/** Reads a value as an integer, if it is one. */
export function toInteger(value: Value): number | bigint | undefined {
  const parsed = toNumeric(value);
  return typeof parsed === "bigint" || Number.isInteger(parsed)
    ? (parsed as number | bigint)
    : undefined;
}

/** Reads a value as an integer of any size. */
export function asInteger(value: Value): number | bigint {
  const parsed = toInteger(value);
  if (parsed !== undefined) return parsed;
  throw new TclError(`expected integer but got "${asString(value)}"`, "TCL VALUE INTEGER");
}

/** Reads a value as a 32-bit integer. As in Tcl, values up to 2^32 - 1 wrap around. */
export function asInt(value: Value): number {
  if (typeof value === "number" && (value | 0) === value) return value;
  const parsed = asInteger(value);
  if (typeof parsed === "number" && Math.abs(parsed) <= 0xffffffff) return parsed | 0;
  const message = "integer value too large to represent";
  throw new TclError(message, `ARITH IOVERFLOW {${message}}`);
}

/** Whether text would be an integer, were it not for an 8 or 9 after a leading zero. */
export function looksLikeBadOctal(text: string): boolean {
  return /^[ \t-\r]*[+-]?0o?\d+[ \t-\r]*$/i.test(text);
}

function expected(what: string, value: Value): TclError {
  const text = asString(value);
  const hint = /^[ \t-\r]*[+-]?0[0-7]*[89]\d*(?![\d.e])/i.test(text)
    ? " (looks like invalid octal number)"
    : "";
  return new TclError(`expected ${what} but got "${text.slice(0, 50)}"${hint}`, "TCL VALUE NUMBER");
}

function toFloat(parsed: Numeric): number {
  const value = typeof parsed === "object" ? parsed.value : Number(parsed);
  if (!Number.isNaN(value)) return value;
  throw new TclError("floating point value is Not a Number", "TCL VALUE DOUBLE NAN");
}

/** Reads a value as a double. NaN is an error. */
export function asDouble(value: Value): number {
  const parsed = toNumeric(value);
  if (parsed === undefined) throw expected("floating-point number", value);
  return toFloat(parsed);
}

/** Reads a value as a boolean, if it is one: a number, or a prefix of true, no, off and their kin. */
export function toBoolean(value: Value): boolean | undefined {
  const parsed = toNumeric(value);
  if (parsed !== undefined) return Number.isNaN(parsed) ? undefined : toFloat(parsed) !== 0;
  const word = asString(value).toLowerCase();
  if (word === "" || word === "o") return undefined;
  if ("true".startsWith(word) || "yes".startsWith(word) || word === "on") return true;
  if ("false".startsWith(word) || "no".startsWith(word) || "off".startsWith(word)) return false;
  return undefined;
}

/** Reads a value as a boolean. */
export function asBoolean(value: Value): boolean {
  if (value === 1 || value === "true") return true;
  if (value === 0 || value === "false") return false;
  const truth = toBoolean(value);
  if (truth !== undefined) return truth;
  const parsed = toNumeric(value);
  if (parsed === undefined) throw expected("boolean value", value);
  return toFloat(parsed) !== 0;
}
