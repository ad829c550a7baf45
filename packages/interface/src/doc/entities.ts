import { docErrorAt } from "./doc-error.ts";

/** How many characters all uses of declared entities together may produce. */
const MAX_EXPANSION = 1_000_000;
const MAX_NESTING = 20;

const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

/** An entity's text; `undefined` for an external entity, which is never loaded. */
export type Entities = ReadonlyMap<string, string | undefined>;

// An unclosed construct matches to the end of the text, which keeps the scans linear.
const VERBATIM = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)/.source;
const REFERENCE = new RegExp(`${VERBATIM}|&([^\\s&;<]+);`, "g");
const PROLOG_PART = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->/y;
const DOCTYPE_TOKEN =
  /<!--[\s\S]*?(?:-->|$)|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?|"[^"]*"|'[^']*'|[[\]>]/g;

/** Reads the entity declarations and blanks out all that precedes the root, keeping positions. */
export function readProlog(text: string): { body: string; entities: Entities } {
  const entities = new Map<string, string | undefined>();
  let end = 0;
  for (;;) {
    PROLOG_PART.lastIndex = end;
    if (PROLOG_PART.test(text)) end = PROLOG_PART.lastIndex;
    else if (text.startsWith("<!DOCTYPE", end)) end = readDoctype(text, end, entities);
    else return { body: text.slice(0, end).replace(/[^\n]/g, " ") + text.slice(end), entities };
  }
}

function readDoctype(
  text: string,
  start: number,
  entities: Map<string, string | undefined>,
): number {
  let inSubset = false;
  for (const match of text.slice(start).matchAll(DOCTYPE_TOKEN)) {
    const [token, name, doubleQuoted, singleQuoted] = match;
    if (name && !entities.has(name)) entities.set(name, doubleQuoted ?? singleQuoted);
    else if (token === "[" || token === "]") inSubset = token === "[";
    else if (token === ">" && !inSubset) return start + match.index + 1;
  }
  throw docErrorAt(text, start, "the DOCTYPE is not closed");
}

/**
 * Replaces each use of a declared entity with its text, and checks the other references, which
 * stay for {@link decodeCharacters}. With `keepUnknown`, those that name nothing stay as well.
 */
export function expandEntities(body: string, entities: Entities, keepUnknown: boolean): string {
  let budget = MAX_EXPANSION;
  const expand = (text: string, depth: number, usedAt?: number): string =>
    text.replace(REFERENCE, (whole: string, name: string | undefined, offset: number) => {
      if (name === undefined || characterOf(name) !== undefined) return whole;
      const refuse = (problem: string): Error => docErrorAt(body, usedAt ?? offset, problem);
      const value = entities.get(name);
      if (value === undefined) {
        if (keepUnknown) return whole;
        throw refuse(
          entities.has(name) ? `external entity ${whole} is not loaded` : `unknown entity ${whole}`,
        );
      }
      budget -= value.length;
      if (budget < 0) throw refuse(`entities expand to more than ${MAX_EXPANSION} characters`);
      if (depth === MAX_NESTING) throw refuse(`entities nest more than ${MAX_NESTING} deep`);
      return expand(value, depth + 1, usedAt ?? offset);
    });
  return expand(body, 0);
}

/** Replaces references such as `&lt;` and `&#233;` with their characters. */
export function decodeCharacters(text: string): string {
  return text.replace(/&([^\s&;<]+);/g, (whole, name: string) => characterOf(name) ?? whole);
}

function characterOf(name: string): string | undefined {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return PREDEFINED.get(name);
  const code = Number(`0${name.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
