import { asBytes } from "@tclts/core";
import { textOfUnits } from "../text/utf8.ts";
import type { Codec } from "./codec.ts";
import type { TableCodec } from "./table-codec.ts";

/** A sequence that selects a character set. */
type Shift = readonly [sequence: string, set: string];

const TO_ASCII: Shift = ["\x1b(B", "ascii"];
const JAPANESE: Shift[] = [
  TO_ASCII,
  ["\x1b(J", "jis0201"],
  ["\x1b$B", "jis0208"],
  ["\x1b$@", "jis0208"],
  ["\x1b$(D", "jis0212"],
  ["\x1b$A", "gb2312-raw"],
  ["\x1b$(C", "ksc5601"],
];
const KOREAN_HEADER = "\x1b$)C";
const KOREAN: Shift[] = [
  ["\x0f", "ascii"],
  ["\x0e", "ksc5601"],
  [KOREAN_HEADER, "ascii"],
];

/** The encodings that switch between character sets by escape sequences. */
export class Iso2022 implements Codec {
  readonly ascii = false;
  readonly unit = 1;
  private readonly shifts: Shift[];
  private header: string;
  private reading: Shift;
  private writing: Shift;

  constructor(
    readonly name: string,
    private readonly table: (set: string) => TableCodec,
  ) {
    this.shifts = name.endsWith("kr") ? KOREAN : JAPANESE;
    this.header = this.shifts === KOREAN ? KOREAN_HEADER : "";
    this.reading = this.writing = this.shifts[0];
  }

  span(bytes: Uint8Array, count: number): number {
    return this.scan(bytes, count).end;
  }

  decode(bytes: Uint8Array): string {
    const { text, shift } = this.scan(bytes, Infinity);
    this.reading = shift;
    return text;
  }

  encode(text: string): Uint8Array {
    let encoded = this.header;
    this.header = "";
    for (let at = 0; at < text.length; at++) {
      const character = text.charCodeAt(at);
      const has = ([, set]: Shift): boolean => this.table(set).codeOf(character) !== undefined;
      const shift = has(this.writing) ? this.writing : (this.shifts.find(has) ?? this.shifts[0]);
      if (shift !== this.writing) encoded += shift[0];
      this.writing = shift;
      encoded += textOfUnits(this.table(shift[1]).encode(text[at]));
    }
    return asBytes(encoded);
  }

  finish(): Uint8Array {
    const { writing, shifts } = this;
    this.writing = shifts[0];
    return asBytes(writing === shifts[0] ? "" : shifts[0][0]);
  }

  private scan(bytes: Uint8Array, count: number): { end: number; text: string; shift: Shift } {
    let shift = this.reading;
    let text = "";
    let end = 0;
    while (end < bytes.length && text.length < count) {
      const ahead = bytes.subarray(end, end + 4);
      const start = textOfUnits(ahead);
      const next = this.shifts.find(([sequence]) => start.startsWith(sequence));
      if (next) {
        shift = next;
        end += next[0].length;
        continue;
      }
      const codec = this.table(shift[1]);
      const width = codec.span(ahead, 1);
      if (width === 0 || this.shifts.some(([sequence]) => sequence.startsWith(start))) break;
      text += codec.decode(ahead.subarray(0, width));
      end += width;
    }
    return { end, text, shift };
  }
}
