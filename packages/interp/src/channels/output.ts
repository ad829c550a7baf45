import type { Codec } from "../encodings/codec.ts";
import { concatBytes } from "../text/bytes.ts";
import type { Translation } from "./input.ts";

/** What has been written to a channel and has not reached its driver. */
export class Output {
  codec: Codec;
  translation: Exclude<Translation, "auto"> = "lf";
  eofChar = "";
  /** The newest part. Text is encoded many lines at a time, which is far quicker. */
  text = "";
  /** How many bytes come before `text`. */
  size = 0;
  /** How many of those the driver was offered and could not take yet. */
  overdue = 0;
  private pieces: Uint8Array[] = [];

  constructor(codec: Codec) {
    this.codec = codec;
  }

  /** About how many bytes there will be once all is encoded. */
  get expectedSize(): number {
    return (
      this.size + this.text.length * (this.translation === "crlf" || !this.codec.ascii ? 2 : 1)
    );
  }

  /** Encodes the start of `text`. Settings may change once all of it is. */
  encode(length = this.text.length, codec = this.codec): void {
    if (length === 0) return;
    const { translation, text } = this;
    const start = text.slice(0, length);
    this.text = text.slice(length);
    const ending = translation === "cr" ? "\r" : "\r\n";
    this.push(codec.encode(translation === "lf" ? start : start.replaceAll("\n", ending)));
  }

  /** Adds bytes behind everything else. */
  add(bytes: Uint8Array): void {
    this.encode();
    this.push(bytes);
  }

  /** Removes all that is encoded. */
  take(): Uint8Array {
    const bytes = concatBytes(this.pieces);
    this.pieces = [];
    this.size = this.overdue = 0;
    return bytes;
  }

  putBack(bytes: Uint8Array): void {
    this.pieces.unshift(bytes);
    this.size += bytes.length;
  }

  private push(bytes: Uint8Array): void {
    this.pieces.push(bytes);
    this.size += bytes.length;
  }
}
