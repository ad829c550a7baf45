import { textOfUnits } from "../text/utf8.ts";
import type { Codec } from "./codec.ts";

/** The character for one or two bytes, as `first << 8 | second`, if they stand for one. */
export type Lookup = (code: number) => number | undefined;

/** A {@link Lookup} that asks a decoder. */
export function lookupBy(decode: (bytes: Uint8Array) => string): Lookup {
  return (code) => {
    const text = decode(code > 0xff ? Uint8Array.of(code >> 8, code) : Uint8Array.of(code));
    return text.length === 1 && text !== "\ufffd" ? text.charCodeAt(0) : undefined;
  };
}

/**
 * An encoding of one or two bytes per character. It fills its tables by asking `lookup`, so none
 * has to be shipped. As in Tcl, a byte without a meaning is its Latin-1 character.
 */
export class TableCodec implements Codec {
  readonly ascii: boolean;
  readonly unit = 1;
  /** For each first byte, its character, or else the characters by second byte. */
  private readonly rows: (number | (number | undefined)[])[] = [];
  private codes: Map<number, number> | undefined;

  /**
   * @param paired - Whether every character has two bytes.
   * @param synonyms - Two strings, whose characters in the same places are written alike.
   */
  constructor(
    readonly name: string,
    private readonly lookup: Lookup,
    private readonly paired = false,
    private readonly synonyms: readonly string[] = [],
  ) {
    this.ascii = !paired && Array.from({ length: 128 }).every((_, byte) => lookup(byte) === byte);
  }

  span(bytes: Uint8Array, count: number): number {
    let at = 0;
    for (let left = count; left > 0 && at < bytes.length; left--) {
      const width = typeof this.row(bytes[at]) === "number" ? 1 : 2;
      if (at + width > bytes.length) break;
      at += width;
    }
    return at;
  }

  decode(bytes: Uint8Array): string {
    const units = new Uint16Array(bytes.length);
    let count = 0;
    for (let at = 0; at < bytes.length; at++) {
      const row = this.row(bytes[at]);
      if (typeof row === "number") units[count++] = row;
      else if (++at < bytes.length) units[count++] = row[bytes[at]] ?? bytes[at - 1];
    }
    return textOfUnits(units.subarray(0, count));
  }

  encode(text: string): Uint8Array {
    const bytes = new Uint8Array(text.length * 2);
    const unknown = this.codeOf(0x3f) ?? this.codeOf(0xff1f) ?? 0x3f;
    let count = 0;
    for (let at = 0; at < text.length; at++) {
      const code = this.codeOf(text.charCodeAt(at)) ?? unknown;
      if (code > 0xff) bytes[count++] = code >> 8;
      bytes[count++] = code;
    }
    return bytes.slice(0, count);
  }

  /** The one or two bytes for a character, if it has any. */
  codeOf(character: number): number | undefined {
    if (character < 0x80 && this.ascii) return character;
    if (!this.codes) {
      const codes = new Map<number, number>();
      const add = (found: number | undefined, code: number): void => {
        if (found !== undefined && !codes.has(found)) codes.set(found, code);
      };
      for (let first = 0; first < 256; first++) {
        const row = this.row(first);
        if (typeof row === "number") add(this.paired ? undefined : this.lookup(first), first);
        else for (const [second, found] of row.entries()) add(found, (first << 8) | second);
      }
      const [some = "", others = ""] = this.synonyms;
      for (let at = 0; at < some.length; at++) {
        const pair = [some.charCodeAt(at), others.charCodeAt(at)];
        for (const one of pair) add(one, codes.get(pair[0]) ?? codes.get(pair[1]) ?? 0x3f);
      }
      this.codes = codes;
    }
    return this.codes.get(character);
  }

  private row(first: number): number | (number | undefined)[] {
    this.rows[first] ??= (this.paired ? undefined : this.lookup(first)) ?? this.pairs(first);
    return this.rows[first];
  }

  private pairs(first: number): number | (number | undefined)[] {
    const row = Array.from({ length: 256 }, (_, second) =>
      first > 0 && second > 0x20 ? this.lookup((first << 8) | second) : undefined,
    );
    return row.some(Boolean) || (this.paired && first > 0x20) ? row : first;
  }
}
