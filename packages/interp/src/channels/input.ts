import { BINARY, type Codec, UTF8 } from "../encodings/codec.ts";
import { NO_BYTES } from "../text/bytes.ts";
import { decodeStrictly, wholeUtf8 } from "../text/utf8.ts";

export type Translation = "auto" | "lf" | "cr" | "crlf";

const LF = 10;
const CR = 13;
/** The most bytes for which a text copy is kept. A line cut from the copy keeps all of it alive. */
const VIEW_LIMIT = 1 << 17;

/**
 * The bytes that a channel has fetched and not handed out. They are decoded only on their way out,
 * so that the position stays exact and the encoding may change at any point.
 */
export class Input {
  codec: Codec;
  translation: Translation = "auto";
  eofChar = "";
  /** Whether the last read met the end. */
  eof = false;
  /** Whether the last read lacked bytes that have yet to arrive. */
  blocked = false;
  /** Whether what is here is of no use until more arrives. */
  starved = false;
  private bytes = NO_BYTES;
  private at = 0;
  private end = 0;
  /** Where the end-of-file character is, or else `end`. */
  private limit = 0;
  /** The bytes as text if they are all ASCII, which is far quicker to cut up; `null` if not. */
  private view: string | null | undefined;
  /** Other UTF-8, decoded at one go, with a line's start as an index into it and into the bytes. */
  private wide: { text: string; index: number; at: number } | undefined;
  /** No line feed or carriage return lies between `at` and these. */
  private nextLf = 0;
  private nextCr = 0;
  /** Whether a line ended in a carriage return, whose line feed may still come. */
  private afterCr = false;

  constructor(codec: Codec) {
    this.codec = codec;
  }

  get buffered(): number {
    return this.end - this.at;
  }

  /** Whether the end-of-file character is among the bytes, so that no more should be fetched. */
  get stopped(): boolean {
    return this.limit < this.end;
  }

  add(chunk: Uint8Array): void {
    const { buffered, at, bytes } = this;
    if (buffered === 0 || this.end + chunk.length > bytes.length) {
      this.bytes = buffered === 0 ? chunk : new Uint8Array(buffered * 2 + chunk.length);
      if (buffered > 0) this.bytes.set(bytes.subarray(at, this.end));
      this.nextLf -= at;
      this.nextCr -= at;
      this.at = 0;
      this.end = buffered;
    }
    if (buffered > 0) this.bytes.set(chunk, this.end);
    const from = this.end;
    this.end += chunk.length;
    this.starved = false;
    this.view = undefined;
    this.findLimit(from);
  }

  /** Gives up all the bytes. */
  clear(): Uint8Array {
    const rest = this.bytes.subarray(this.at, this.end);
    this.bytes = NO_BYTES;
    this.at = this.end = 0;
    this.afterCr = false;
    this.reconsider();
    return rest;
  }

  /** To be called when a setting has changed. */
  reconsider(): void {
    this.eof = this.blocked = this.starved = false;
    this.nextLf = this.nextCr = 0;
    this.view = undefined;
    this.findLimit(this.at);
  }

  /** The next line, if its end is here. With `last`, the rest counts as a line unless it is empty. */
  line(last: boolean): string | undefined {
    if (this.afterCr) this.skipLf();
    const { at, limit, translation } = this;
    const { unit } = this.codec;
    let end = limit;
    if (translation !== "cr") end = this.nextLf = this.find(LF, this.nextLf);
    let next = end + unit;
    if (translation === "crlf") {
      while (end < limit && !(end > at && this.holds(CR, end - unit))) {
        end = this.nextLf = this.find(LF, end + unit);
      }
      next = end + unit;
      if (end < limit) end -= unit;
    } else if (translation !== "lf") {
      this.nextCr = this.find(CR, this.nextCr);
      if (this.nextCr < end) {
        end = this.nextCr;
        next = end + unit;
        this.afterCr = translation === "auto";
      }
    }
    if (end === limit) return last && at < limit ? this.cut(limit, limit) : undefined;
    const line = this.cut(end, next);
    if (this.afterCr) this.skipLf();
    return line;
  }

  /** Up to `count` characters; none only if more must be fetched. `last` says that none will be. */
  text(count: number, last: boolean, codec = this.codec): string {
    if (this.afterCr) this.skipLf();
    const { at, limit, translation } = this;
    const view = codec.ascii ? this.ascii() : null;
    let text: string;
    if (view !== null) {
      this.at = Math.min(limit, at + count);
      text = view.slice(at, this.at);
    } else {
      const rest = this.bytes.subarray(at, limit);
      const span = codec.span(rest, count) || (last ? rest.length : 0);
      this.at += span;
      text = codec.decode(rest.subarray(0, span));
    }
    if (translation === "lf" || !text.includes("\r")) return text;
    if (translation === "cr") return text.replaceAll("\r", "\n");
    if (translation === "auto") {
      this.afterCr = text.endsWith("\r");
      return text.replace(/\r\n?/g, "\n");
    }
    if (text.endsWith("\r") && this.holds(LF, this.at)) {
      this.at += this.codec.unit;
      text += "\n";
    } else if (text.endsWith("\r") && !last && this.at + this.codec.unit > limit) {
      this.at -= this.codec.unit;
      text = text.slice(0, -1);
    }
    return text.replaceAll("\r\n", "\n");
  }

  /** Whether bytes pass through unchanged when read with this codec. */
  isRaw(codec = this.codec): boolean {
    return codec === BINARY && this.translation === "lf";
  }

  /** Up to `count` bytes, as they are. */
  raw(count: number): Uint8Array {
    if (this.afterCr) this.skipLf();
    const { at } = this;
    this.at = Math.min(this.limit, at + count);
    return this.bytes.subarray(at, this.at);
  }

  private cut(end: number, next: number): string {
    const { at, codec } = this;
    const view = codec.ascii ? this.ascii() : null;
    this.at = next;
    if (view !== null) return view.slice(at, end);
    const { wide } = this;
    if (wide && end < next && codec === UTF8) {
      // The line feed after a carriage return is skipped apart from its line.
      const skipped = at === wide.at + 1 && this.bytes[wide.at] === LF ? 1 : 0;
      if (at === wide.at + skipped) {
        const start = wide.index + skipped;
        const ending = next - end === 2 ? "\r\n" : this.bytes[end] === LF ? "\n" : "\r";
        const stop = wide.text.indexOf(ending, start);
        wide.index = stop + ending.length;
        wide.at = next;
        return wide.text.slice(start, stop);
      }
    }
    // A shift state must also learn of the line end.
    if (!codec.finish || end === next) return codec.decode(this.bytes.subarray(at, end));
    return codec.decode(this.bytes.subarray(at, next)).slice(0, end - next);
  }

  private ascii(): string | null {
    if (this.view === undefined) {
      const bytes = this.bytes.subarray(0, this.end > VIEW_LIMIT ? 0 : this.end);
      const text = decodeStrictly(bytes.subarray(0, wholeUtf8(bytes)));
      const valid = text !== "" && !text.includes("\ufffd");
      this.view = valid && text.length === this.end ? text : null;
      this.wide = valid ? { text, index: 0, at: 0 } : undefined;
    }
    return this.view;
  }

  private skipLf(): void {
    if (this.at + this.codec.unit > this.limit) return;
    this.afterCr = false;
    if (this.holds(LF, this.at)) this.at += this.codec.unit;
  }

  private holds(code: number, at: number): boolean {
    const { unit } = this.codec;
    return (
      at + unit <= this.limit && this.bytes[at] === code && (unit === 1 || !this.bytes[at + 1])
    );
  }

  /** Where a control character next is, from `known` on, or else the limit. */
  private find(code: number, known: number): number {
    const { at, limit, bytes, view } = this;
    const { unit } = this.codec;
    let from = Math.max(known, at);
    if (unit === 2) {
      from -= (from - at) % 2;
      while (from < limit && !this.holds(code, from)) from += 2;
    } else if (from < limit && bytes[from] !== code) {
      from = view ? view.indexOf(code === LF ? "\n" : "\r", from) : this.search(code, from);
    }
    return from < 0 || from > limit ? limit : from;
  }

  private search(code: number, from: number): number {
    const { bytes, end } = this;
    // For the length of a line, this beats `indexOf`.
    for (let at = from; at < end; at++) if (bytes[at] === code) return at;
    return -1;
  }

  private findLimit(from: number): void {
    this.limit = this.end;
    if (this.eofChar === "") return;
    const code = this.eofChar.charCodeAt(0);
    let found = this.search(code, from);
    while (found >= 0 && ((found - this.at) % this.codec.unit || !this.holds(code, found))) {
      found = this.search(code, found + 1);
    }
    if (found >= 0) this.limit = found;
  }
}
