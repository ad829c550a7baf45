import { TclError } from "./error.ts";
import { looksLikeBadOctal, toInteger } from "./number.ts";
import { asString, type Value } from "./value.ts";

const SUM = /^(end|[ \t-\r]*[+-]?\w+)([+-])([+-]?\w+[ \t-\r]*)$/;

function smallInteger(value: Value): number | undefined {
  const parsed = toInteger(value);
  return typeof parsed === "number" && Math.abs(parsed) <= 0xffffffff ? parsed | 0 : undefined;
}

/** Reads an index such as `3`, `end-1` or `2+1`, if it is one. `end` is what "end" stands for. */
export function toIndex(value: Value, end: number): number | undefined {
  if (value === "end") return end;
  if (typeof value === "number") return smallInteger(value);
  const text = asString(value);
  if (text.length === 5 && text.startsWith("end-")) {
    const digit = text.charCodeAt(4) - 48;
    if (digit >= 0 && digit <= 9) return end - digit;
  }
  const plain = smallInteger(value);
  if (plain !== undefined) return plain;
  if (text !== "" && "end".startsWith(text)) return end;
  const sum = SUM.exec(text);
  if (!sum) return undefined;
  const base = sum[1] === "end" ? end : smallInteger(sum[1]);
  const offset = smallInteger(sum[3]);
  if (base === undefined || offset === undefined) return undefined;
  return sum[2] === "+" ? base + offset : base - offset;
}

/** Reads an index such as `3`, `end-1` or `2+1`. The result may lie outside `0..end`. */
export function asIndex(value: Value, end: number): number {
  if (typeof value === "number" && (value | 0) === value) return value;
  const index = toIndex(value, end);
  if (index !== undefined) return index;
  const text = asString(value);
  const octal = looksLikeBadOctal(text.replace(/^end-/, ""));
  throw new TclError(
    `bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?` +
      (octal ? " (looks like invalid octal number)" : ""),
    "TCL VALUE INDEX",
  );
}
