import { budget, spendOnBytes } from "./budget.ts";
import { unite } from "./copies.ts";
import { asString, TclObject, type Value } from "./value.ts";

/** A byte array. Its text has one character, from U+0000 to U+00FF, for each byte. */
export class TclBytes extends TclObject {
  protected text: string | undefined;
  form: unknown;
  readonly bytes: Uint8Array;

  /** The value keeps `bytes`, which must not change afterwards. */
  constructor(bytes: Uint8Array) {
    super();
    this.text = undefined;
    this.form = undefined;
    this.bytes = bytes;
  }

  protected render(): string {
    spendOnBytes(this.bytes.length);
    const pieces: string[] = [];
    for (let at = 0; at < this.bytes.length; at += 8192) {
      const piece = this.bytes.subarray(at, at + 8192);
      pieces.push(String.fromCharCode.apply(null, piece as unknown as number[]));
    }
    return pieces.join("");
  }
}
unite("TclBytes", TclBytes);

/** Reads a value as bytes: the low eight bits of each character. Do not change the result. */
export function asBytes(value: Value): Uint8Array {
  if (value instanceof TclBytes) return value.bytes;
  const text = asString(value);
  budget.spend(text.length / 64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
