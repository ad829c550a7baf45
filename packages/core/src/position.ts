import { TclError } from "./error.ts";
import { asKey } from "./key.ts";
import { looksLikeBadOctal, toInteger } from "./number.ts";
import { asString, type Value } from "./value.ts";

const SUM = /^(end|[ \t-\r]*[+-]?\w+)([+-])([+-]?\w+[ \t-\r]*)$/;

function smallInteger(value: Value): number | undefined {
  const parsed = toInteger(value);
  return typeof parsed === "number" && Math.abs(parsed) <= 0xffffffff ? parsed | 0 : undefined;
}

/** Reads an index such as `3`, `end-1` or `2+1`, if it is one. `end` is what "end" stands for. */
export function toIndex(value: Value, end: number): number | undefined {
  if (typeof value === "number") return (value | 0) === value ? value : smallInteger(value);
  if (value === "end") return end;
  const text = asString(value);
  // The usual sums end in one digit, as `end-1` and `$i+1` do.
  const cut = text.length - 2;
  const sign = cut > 0 ? 44 - text.charCodeAt(cut) : 0;
  if (sign === 1 || sign === -1) {
    const digit = text.charCodeAt(cut + 1) - 48;
    const base = cut === 3 && text.startsWith("end") ? end : asKey(text.slice(0, cut));
    if (typeof base === "number" && digit >= 0 && digit <= 9) return base + sign * digit;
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
