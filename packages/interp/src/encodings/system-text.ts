import type { Interpreter } from "../runtime/interpreter.ts";
import { concatBytes, NO_BYTES } from "../text/bytes.ts";
import { escapeBytes, hasEscapes, unescapeBytes } from "../text/escaped-bytes.ts";
import { encodingsOf } from "./catalog.ts";
import { UTF8 } from "./codec.ts";

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/**
 * Converts between a script's text and the system's bytes, by the system encoding. "Exact" text
 * holds those bytes, as `text/escaped-bytes.ts` describes.
 */
export class SystemText {
  /** The exact forms of names that the system gave, and that would not encode back to them. */
  readonly strays = new Map<string, string>();
  /** The exact forms of variables that scripts have set, which the host's table cannot hold. */
  private readonly written = new Map<string, { value: string; exact: string }>();

  constructor(private readonly interp: Interpreter) {}

  encode(text: string): string {
    const codec = encodingsOf(this.interp).system;
    if (codec === UTF8 || isAscii(text)) return text;
    const encode = (part: string) =>
      concatBytes([codec.encode(part), codec.finish?.() ?? NO_BYTES]);
    return escapeBytes(unescapeBytes(text, encode));
  }

  decode(exact: string): string {
    const codec = encodingsOf(this.interp).system;
    if (isAscii(exact) || (codec === UTF8 && !hasEscapes(exact))) return exact;
    return exact.replace(/[^/]+/g, (part) => {
      const bytes = unescapeBytes(part);
      const name = codec.decode(bytes);
      if (escapeBytes(unescapeBytes(this.encode(name))) !== escapeBytes(bytes))
        this.strays.set(name, part);
      return name;
    });
  }

  /** The exact form of a variable that has `value` in the host's environment. */
  exactVariable(name: string, value: string): string {
    const written = this.written.get(name);
    if (written?.value === value) return written.exact;
    return this.interp.host.exactVariable?.(name, value) ?? value;
  }

  readVariable(name: string, value: string): string {
    return this.interp.host.exactVariable ? this.decode(this.exactVariable(name, value)) : value;
  }

  noteVariable(name: string, value: string): void {
    if (isAscii(value)) this.written.delete(name);
    else this.written.set(name, { value, exact: this.encode(value) });
  }
}

export function systemTextOf(interp: Interpreter): SystemText {
  return interp.parent ? systemTextOf(interp.parent) : interp.state(SystemText);
}
