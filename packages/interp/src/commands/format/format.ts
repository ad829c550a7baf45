import { asDouble, asInt, asString, TclError, toInteger, type Value } from "@tclts/core";
import { budget, TextCache } from "@tclts/core/internal";
import type { CommandSpec } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { MAX_STRING_LENGTH } from "../../runtime/rope.ts";
import { floatText } from "./float.ts";
import { formatError, mixedSpecifiers, positionOutOfRange } from "./specifiers.ts";

/** In place of a width or precision: it comes from an argument, or there is none. */
const FROM_ARGUMENT = -2;
const ABSENT = -1;

interface Field {
  /** The literal text before the field. */
  readonly before: string;
  /** The argument that `%n$` names, counted from 0. */
  readonly position: number | undefined;
  readonly leftAligned: boolean;
  readonly zeroFilled: boolean;
  readonly alternate: boolean;
  readonly plusSign: string;
  readonly width: number;
  readonly precision: number;
  /** Tcl reads a precision that has no point before it, and then ignores it. */
  readonly hasPoint: boolean;
  /** Integers are cut to this size, unless it is 0. */
  readonly bits: number;
  readonly type: string;
}

interface Template {
  readonly fields: readonly Field[];
  readonly after: string;
}

const FIELD = /%(?:%|(?:(\d+)\$)?([-+ 0#]*)(\d+|\*)?(\.?)(\d+|\*)?(h|ll?)?(.?))/gs;
const templates = new TextCache<Template>(1, 4096);

function parseTemplate(format: string): Template {
  const amount = (text?: string) => (text === "*" ? FROM_ARGUMENT : Number(text ?? 0));
  const fields: Field[] = [];
  let before = "";
  let end = 0;
  for (const match of format.matchAll(FIELD)) {
    const [whole, position, flags, width, point, precision, size, type] = match;
    budget.spend(2);
    before += format.slice(end, match.index);
    end = match.index + whole.length;
    if (whole === "%%") {
      before += "%";
      continue;
    }
    fields.push({
      before,
      position: position === undefined ? undefined : Number(position) - 1,
      leftAligned: flags.includes("-"),
      zeroFilled: flags.includes("0"),
      alternate: flags.includes("#"),
      plusSign: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
      width: amount(width),
      precision: amount(precision),
      hasPoint: point !== "",
      bits: size === "h" ? 16 : size === "ll" ? 0 : 64,
      type,
    });
    before = "";
  }
  return { fields, after: before + format.slice(end) };
}

function checkSize(interp: Interpreter, length: number): void {
  if (length > MAX_STRING_LENGTH)
    throw formatError("max size for a Tcl value exceeded", "OVERFLOW");
  interp.checkSize(length);
}

function integerField(field: Field, value: Value, width: number, precision: number): string {
  const { type, bits } = field;
  if (type === "u" && bits === 0) {
    throw formatError("unsigned bignum format is invalid", "BADUNSIGNED");
  }
  let number = toInteger(value);
  if (number === undefined) {
    throw new TclError(`expected integer but got "${asString(value)}"`, "TCL VALUE NUMBER");
  }
  const isSigned = type === "d" || type === "i" || bits === 0;
  if (bits === 16 || (bits > 0 && (typeof number === "bigint" || (number < 0 && !isSigned)))) {
    number = (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, BigInt(number));
  }
  let prefix = number < 0 ? "-" : isSigned ? field.plusSign : "";
  const magnitude = number < 0 ? -number : number;
  const radix = type === "x" || type === "X" ? 16 : type === "o" ? 8 : type === "b" ? 2 : 10;
  let digits = radix === 10 ? `${magnitude}` : magnitude.toString(radix);
  if (type === "X") digits = digits.toUpperCase();
  if (field.alternate && radix !== 10) {
    if (radix !== 8) prefix += `0${type}`;
    else if (magnitude > 0) digits = `0${digits}`;
  }
  const least = precision === ABSENT && field.zeroFilled ? width - prefix.length : precision;
  return prefix + (digits.length < least ? digits.padStart(least, "0") : digits);
}

function floatField(field: Field, number: number, zeroWidth: number, precision: number): string {
  const style = field.type.toLowerCase();
  const sign = number < 0 || Object.is(number, -0) ? "-" : field.plusSign;
  let text = "inf";
  if (Number.isFinite(number)) {
    text = floatText(Math.abs(number), style, precision < 0 ? 6 : precision, field.alternate);
    if (zeroWidth > 0) text = text.padStart(zeroWidth - sign.length, "0");
  }
  return sign + (style === field.type ? text : text.toUpperCase());
}

function convert(field: Field, value: Value, signedWidth: number, precision: number): string {
  const leftAligned = field.leftAligned || signedWidth < 0;
  const width = Math.abs(signedWidth);
  let text: string;
  let filler = " ";
  switch (field.type) {
    case "s":
    case "c":
      if (field.type === "c") {
        const code = asInt(value);
        text = String.fromCharCode(code >>> 16 ? 0xfffd : code);
      } else text = precision === ABSENT ? asString(value) : asString(value).slice(0, precision);
      if (field.zeroFilled) filler = "0";
      break;
    case "d":
    case "i":
    case "u":
    case "x":
    case "X":
    case "o":
    case "b":
      text = integerField(field, value, width, precision);
      break;
    case "f":
    case "e":
    case "E":
    case "g":
    case "G":
      text = floatField(
        field,
        asDouble(value),
        field.zeroFilled && !leftAligned ? width : 0,
        precision,
      );
      break;
    case "":
    case "\0":
      throw formatError("format string ended in middle of field specifier", "INCOMPLETE");
    default:
      throw formatError(`bad field specifier "${field.type}"`, "BADTYPE");
  }
  if (text.length >= width) return text;
  return leftAligned ? text.padEnd(width, filler) : text.padStart(width, filler);
}

function missingArgument(field: Field): TclError {
  if (field.position !== undefined) return positionOutOfRange();
  return formatError("not enough arguments for all format specifiers", "FIELDVARMISMATCH");
}

function formatWords(interp: Interpreter, words: readonly Value[]): string {
  const format = asString(words[0]);
  const { fields, after } = templates.get(format) ?? templates.set(format, parseTemplate(format));
  let result = "";
  let next = 1;
  for (const field of fields) {
    let { position, width, precision } = field;
    if ((position === undefined) !== (fields[0].position === undefined)) throw mixedSpecifiers();
    if (position !== undefined) next = position + 1;
    if (next < 1 || next >= words.length) throw missingArgument(field);
    if (width === FROM_ARGUMENT) {
      if (next + 1 >= words.length) throw missingArgument(field);
      width = asInt(words[next++]);
    }
    if (precision === FROM_ARGUMENT) {
      if (next + 1 >= words.length) throw missingArgument(field);
      precision = Math.max(asInt(words[next++]), 0);
    }
    checkSize(interp, Math.max(Math.abs(width), field.type === "s" ? 0 : precision));
    const text = convert(field, words[next++], width, field.hasPoint ? precision : ABSENT);
    checkSize(interp, result.length + text.length);
    result += field.before + text;
  }
  return result + after;
}

export const formatCommand: CommandSpec = {
  arity: [1, Infinity],
  usage: "formatString ?arg ...?",
  pure: true,
  run: formatWords,
};
