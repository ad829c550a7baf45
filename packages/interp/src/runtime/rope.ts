import { asString, TclBytes, TclDict, TclList, TclObject, type Value } from "@tclts/core";
import { budget, spendOnBytes } from "@tclts/core/internal";

const CHUNK_BITS = 10;
const CHUNK = 1 << CHUNK_BITS;

/**
 * A long string that is being appended to.
 *
 * JavaScript appends in constant time, but copies the whole string when it is next indexed, which
 * makes a loop that does both quadratic. This keeps finished chunks in an array that successive
 * versions share, and indexes into those.
 */
export class TclRope extends TclObject {
  protected text: string | undefined;
  form: unknown;

  /** It consists of the first `count` chunks, and `tail`. */
  private constructor(
    private readonly chunks: string[],
    private readonly count: number,
    private readonly tail: string,
    text: string | undefined,
  ) {
    super();
    this.text = text;
    this.form = undefined;
  }

  /** The text of `value` followed by `suffix`. */
  static append(value: Value, suffix: string): Value {
    if (value instanceof TclRope) return value.grow(suffix);
    const text = asString(value);
    // Cutting up a string that is appended to only once would be wasted work.
    const crossed = text.length >> CHUNK_BITS !== (text.length + suffix.length) >> CHUNK_BITS;
    if (!crossed || suffix.length > text.length) return text + suffix;
    return new TclRope([], 0, "", undefined).grow(text + suffix);
  }

  get length(): number {
    return this.count * CHUNK + this.tail.length;
  }

  /** The character at an index within the text. */
  at(index: number): string {
    const chunk = index >> CHUNK_BITS;
    return (chunk < this.count ? this.chunks[chunk] : this.tail)[index & (CHUNK - 1)];
  }

  /** The text from `start` up to `end`, both within it. */
  slice(start: number, end: number): string {
    let text = "";
    for (let chunk = start >> CHUNK_BITS; chunk * CHUNK < end; chunk++) {
      const piece = chunk < this.count ? this.chunks[chunk] : this.tail;
      text += piece.slice(Math.max(0, start - chunk * CHUNK), end - chunk * CHUNK);
    }
    return text;
  }

  protected render(): string {
    spendOnBytes(this.length);
    return this.chunks.slice(0, this.count).join("") + this.tail;
  }

  private grow(suffix: string): TclRope {
    const tail = this.tail + suffix;
    // A loop that needs the whole text each time must not have it joined each time.
    const text = this.text === undefined ? undefined : this.text + suffix;
    if (tail.length < CHUNK) return new TclRope(this.chunks, this.count, tail, text);
    if (this.length + suffix.length > MAX_STRING_LENGTH)
      throw new RangeError("Invalid string length");
    budget.checkSize(this.length + suffix.length);
    spendOnBytes(tail.length);
    const chunks =
      this.chunks.length === this.count ? this.chunks : this.chunks.slice(0, this.count);
    let at = 0;
    for (; at + CHUNK <= tail.length; at += CHUNK) chunks.push(tail.slice(at, at + CHUNK));
    return new TclRope(chunks, chunks.length, tail.slice(at), text);
  }
}

/** The longest string that V8 holds. */
export const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** The number of characters in a value, found without building its text where that is possible. */
export function lengthOf(value: Value): number {
  if (typeof value === "string") return value.length;
  if (value instanceof TclRope) return value.length;
  return value instanceof TclBytes ? value.bytes.length : asString(value).length;
}

/** A value's size for the size limit: characters, elements or, roughly, digits. */
export function sizeOf(value: Value): number {
  if (value instanceof TclList) return value.length;
  if (value instanceof TclDict) return value.size * 2;
  return typeof value === "bigint" ? value.toString(16).length : lengthOf(value);
}
