import { asString, type Value } from "./value.ts";

/** A value in the one form that equal texts share, so that it can key a `Map`. */
export type Key = string | number;

/** Small integers stay numbers, which spares converting and hashing them. */
export function asKey(value: Value): Key {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  const text = typeof value === "string" ? value : asString(value);
  const lead = text.length === 0 || text.length > 11 ? 0 : text.charCodeAt(0);
  if (lead > 57 || lead < 45) return text;
  const number = Number(text) | 0;
  return `${number}` === text ? number : text;
}
