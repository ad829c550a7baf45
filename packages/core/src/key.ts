import { asString, type Value } from "./value.ts";

/** A value in the one form that equal texts share, so that it can key a `Map`. */
export type Key = string | number;

/** Small integers stay numbers, which spares converting and hashing them. */
export function asKey(value: Value): Key {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  const text = typeof value === "string" ? value : asString(value);
  const { length } = text;
  if (length === 0 || length > 11) return text;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let size = 0;
  for (let at = start; at < length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9 || (digit === 0 && at === start && length > 1)) return text;
    size = size * 10 + digit;
  }
  const number = start === 0 ? size : -size;
  return length > start && (number | 0) === number ? number | 0 : text;
}
