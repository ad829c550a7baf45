import { namedClass, wordChars } from "./char-names.ts";
import { type CharSet, contains } from "./char-set.ts";
import { patternError } from "./errors.ts";

/** Features that `regexp -about` reports, less their `REG_U` prefix. */
export const FEATURES = [
  "BACKREF",
  "LOOKAHEAD",
  "BOUNDS",
  "BRACES",
  "BSALNUM",
  "PBOTCH",
  "BBS",
  "NONPOSIX",
  "UNSPEC",
  "UNPORT",
  "LOCALE",
  "EMPTYMATCH",
  "IMPOSSIBLE",
  "SHORTEST",
] as const;
export type Feature = (typeof FEATURES)[number];

/** The switches of `regexp` that shape a pattern. Embedded options override them. */
export interface RegexFlags {
  nocase?: boolean;
  /** White space and `#` comments in the pattern are ignored. */
  expanded?: boolean;
  /** `.` and `[^...]` do not match a newline. */
  lineStop?: boolean;
  /** `^` and `$` also match beside a newline. */
  lineAnchor?: boolean;
}

export type Escape =
  | { code: number }
  | { set: CharSet; negated: boolean }
  | { anchor: "A" | "Z" | "m" | "M" | "y" | "Y" }
  | { reference: number };

const CONTROL_ESCAPES = "abBefnrtv";
const CONTROL_CHARACTERS = "\x07\b\\\x1b\f\n\r\t\v";

/** A cursor over a pattern that knows its flavour, its options and its escapes. */
export class PatternReader {
  position = 0;
  flavor: "advanced" | "extended" | "basic" | "literal" = "advanced";
  groupCount = 0;
  readonly features = new Set<Feature>();
  readonly flags: RegexFlags;

  constructor(
    readonly source: string,
    flags: RegexFlags,
  ) {
    this.flags = { ...flags };
    this.readPrefixes();
  }

  get atEnd(): boolean {
    return this.position >= this.source.length;
  }

  note(...features: Feature[]): void {
    for (const feature of features) this.features.add(feature);
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.position);
  }

  take(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.position += text.length;
    return seen;
  }

  /** Whether the character `ahead` of the cursor is in a POSIX class. */
  seesClass(name: string, ahead = 0): boolean {
    return contains(namedClass(name) as CharSet, this.source.charCodeAt(this.position + ahead));
  }

  /** Skips the white space and comments of the expanded syntax. */
  skipLayout(): void {
    while (this.flags.expanded) {
      if (this.sees("#")) this.skipPast("\n");
      else if (this.seesClass("space")) this.position++;
      else break;
      this.note("NONPOSIX");
    }
  }

  skipPast(end: string): void {
    this.position = this.source.indexOf(end, this.position) + 1 || this.source.length;
  }

  /** Reads what follows a backslash in an advanced pattern. */
  readEscape(): Escape {
    if (this.atEnd) throw patternError("EESCAPE");
    const letter = this.source[this.position];
    // Testing ASCII first spares most patterns the Unicode tables.
    const isAlphanumeric = letter < "\x80" ? /[a-z\d]/i.test(letter) : this.seesClass("alnum");
    this.position++;
    if (!isAlphanumeric) return { code: letter.charCodeAt(0) };
    this.note("NONPOSIX");
    if ("aedDsSwWmMyY".includes(letter)) this.note("LOCALE");
    if ("cex".includes(letter)) this.note("UNPORT");
    const control = CONTROL_ESCAPES.indexOf(letter);
    if (control >= 0) return { code: CONTROL_CHARACTERS.charCodeAt(control) };
    if ("AZmMyY".includes(letter)) return { anchor: letter as "A" };
    if ("dDsSwW".includes(letter)) {
      const name = letter.toLowerCase();
      const set = name === "w" ? wordChars() : namedClass(name === "d" ? "digit" : "space");
      return { set: set as CharSet, negated: name !== letter };
    }
    if (letter === "c" && !this.atEnd)
      return { code: this.source.charCodeAt(this.position++) & 31 };
    if (letter === "x") return { code: this.readNumber(16, 2, 0xff) };
    if (letter === "u") return { code: this.readNumber(16, 4, 0xffff) };
    if (letter === "U") {
      const code = this.readNumber(16, 8, 0x10ffff);
      return { code: code > 0xffff ? 0xfffd : code };
    }
    const start = --this.position;
    const reference = this.readNumber(10, 255, Infinity);
    if (letter !== "0" && (this.position === start + 1 || reference <= this.groupCount)) {
      this.note("BACKREF");
      return { reference };
    }
    this.position = start;
    this.note("UNPORT");
    return { code: this.readNumber(8, 3, 0xff) };
  }

  private readNumber(radix: number, maxDigits: number, maxValue: number): number {
    const start = this.position;
    let value = 0;
    for (; this.position < start + maxDigits; this.position++) {
      const next = value * radix + Number.parseInt(this.source.charAt(this.position), radix);
      if (!(next <= maxValue)) break;
      value = next;
    }
    if (this.position === start) throw patternError("EESCAPE");
    return value;
  }

  private readPrefixes(): void {
    const { flags } = this;
    if (this.sees("***?")) throw patternError("BADPAT");
    if (this.take("***=")) this.flavor = "literal";
    else if (this.take("***:") || this.sees("(?")) {
      if (this.sees("(?") && this.seesLetter(2)) this.readOptions();
    }
    if (this.position > 0) this.note("NONPOSIX");
    if (this.flavor === "literal") flags.expanded = false;
  }

  private seesLetter(ahead: number): boolean {
    const char = this.source.charAt(this.position + ahead);
    return char < "\x80" ? /[a-z]/i.test(char) : this.seesClass("alpha", ahead);
  }

  private readOptions(): void {
    const { flags } = this;
    this.position += 2;
    while (!this.take(")")) {
      const option = this.source[this.position++] ?? "?";
      if (option === "b") this.flavor = "basic";
      else if (option === "e") this.flavor = "extended";
      else if (option === "q") this.flavor = "literal";
      else if ("ci".includes(option)) flags.nocase = option === "i";
      else if ("tx".includes(option)) flags.expanded = option === "x";
      else if ("mnpsw".includes(option)) {
        flags.lineStop = "mnp".includes(option);
        flags.lineAnchor = "mnw".includes(option);
      } else throw patternError("BADOPT");
    }
  }
}
