import { allCases } from "./case.ts";
import { namedCharacter, namedClass } from "./char-names.ts";
import { type CharSet, union } from "./char-set.ts";
import { patternError } from "./errors.ts";
import type { PatternReader } from "./reader.ts";

/** One element of a bracket expression, its name not yet looked up. */
type Element =
  | { kind: "char"; code: number }
  | { kind: "set"; set: CharSet }
  | { kind: "." | "=" | ":"; name: string }
  | { kind: "-" | "]" };

/** The characters `from` to `to` inclusive, under the pattern's case rule. */
export function charRange(reader: PatternReader, from: number, to = from): CharSet {
  return reader.flags.nocase ? allCases(from, to) : [from, to + 1];
}

function readElement(reader: PatternReader, previous?: Element): Element {
  if (reader.atEnd) throw patternError("EBRACK");
  const char = reader.source[reader.position++];
  if (previous && (char === "]" || (char === "-" && !reader.sees("]")))) return { kind: char };
  if (char === "\\") {
    reader.note("BBS");
    if (reader.flavor === "advanced") {
      reader.note("NONPOSIX");
      const escaped = reader.readEscape();
      if ("code" in escaped) return { kind: "char", code: escaped.code };
      if ("set" in escaped && !escaped.negated) return { kind: "set", set: escaped.set };
      throw patternError("EESCAPE");
    }
  }
  const kind = reader.source[reader.position];
  if (char === "[" && (kind === "." || kind === "=" || kind === ":")) {
    const start = reader.position + 1;
    const end = reader.source.indexOf(`${kind}]`, start);
    const endsRange = previous?.kind === "-";
    if (end < 0) throw patternError(endsRange && kind !== "." ? "ERANGE" : "EBRACK");
    reader.position = end + 2;
    if (kind !== ".") reader.note("LOCALE");
    return { kind, name: reader.source.slice(start, end) };
  }
  return { kind: "char", code: char.charCodeAt(0) };
}

function characterOf(reader: PatternReader, element: Element): number {
  if (element.kind === "char") return element.code;
  if (!("name" in element)) return 45;
  if (element.name.length === 1) return element.name.charCodeAt(0);
  reader.note("LOCALE");
  const code = namedCharacter(element.name);
  if (code === undefined) throw patternError("ECOLLATE");
  return code;
}

/** Reads the list of a bracket expression and its closing bracket. */
export function readBracket(reader: PatternReader): CharSet {
  const sets: CharSet[] = [];
  let next = readElement(reader);
  const advance = (): Element => {
    const current = next;
    next = readElement(reader, current);
    return current;
  };
  while (next.kind !== "]") {
    if (next.kind === "-") throw patternError("ERANGE");
    const element = advance();
    if (element.kind === "set") sets.push(element.set);
    else if (element.kind === ":") {
      const hasCase = element.name === "upper" || element.name === "lower";
      const set = namedClass(hasCase && reader.flags.nocase ? "alnum" : element.name);
      if (!set) throw patternError("ECTYPE");
      sets.push(set);
    } else {
      const from = characterOf(reader, element);
      let to = from;
      if (element.kind !== "=" && (next as Element).kind === "-") {
        advance();
        if (!["char", "-", "."].includes(next.kind)) throw patternError("ERANGE");
        to = characterOf(reader, advance());
        if (to < from) throw patternError("ERANGE");
        if (to > from) reader.note("UNPORT");
      }
      sets.push(charRange(reader, from, to));
    }
  }
  return union(sets);
}
