// What precedes a doc's root element, and the declarations in it.
import { type Allowance, allowanceFor } from "./allowance.ts";
import { characterOf, REFERENCE } from "./characters.ts";
import { docErrorAt } from "./doc-error.ts";

export interface Prolog {
  /** The doc with all before its root blanked out, so that positions stay. */
  readonly body: string;
  /** An entity's text; `undefined` for an external entity, which is never loaded. */
  readonly entities: ReadonlyMap<string, string | undefined>;
  /** By element, the default values of its attributes. */
  readonly defaults: ReadonlyMap<string, ReadonlyMap<string, string>>;
  readonly allow: Allowance;
}

const PROLOG_PART = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->/y;
// An unclosed construct matches to the end of the text, which keeps the scans linear.
const DOCTYPE_TOKEN = new RegExp(
  [
    /<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)/,
    /<!ENTITY\s+(?<parameter>%\s+)?(?<name>[^\s%]+)\s+(?<value>"[^"]*"|'[^']*')?/,
    /<!ATTLIST\s+(?<element>[^\s>]+)(?<attributes>(?:[^"'>]+|"[^"]*"|'[^']*')*)/,
    /%(?<use>[^\s%;]+);/,
    /"[^"]*"|'[^']*'|[[\]>]/,
  ]
    .map((part) => part.source)
    .join("|"),
  "g",
);
/** A name, a type, and a default value or a keyword. */
const ATTRIBUTE_DECLARATION =
  /\s+([^\s"']+)\s+(?:(?:NOTATION\s+)?\([^()]*\)|\w+)\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\s+)?("[^"]*"|'[^']*'))/gy;

export const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** An entity's numeric references are replaced as it is declared, and so may make markup. */
function replacementText(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(REFERENCE, (whole, name: string) =>
      name.startsWith("#") ? (characterOf(name) ?? whole) : whole,
    );
}

export function readProlog(text: string): Prolog {
  const entities = new Map<string, string | undefined>();
  const parameters = new Map<string, string | undefined>();
  const defaults = new Map<string, Map<string, string>>();
  const allow = allowanceFor(text);

  /** The first declaration of a name is the one that counts. */
  function declare({ groups = {} }: RegExpMatchArray, depth: number, offset: number): void {
    const { parameter, name, value, element, attributes, use } = groups;
    const table = parameter ? parameters : entities;
    if (name && !table.has(name)) table.set(name, value && replacementText(value));
    if (element) {
      const known = defaults.get(element) ?? new Map<string, string>();
      defaults.set(element, known);
      for (const [, key, quoted] of attributes.matchAll(ATTRIBUTE_DECLARATION))
        if (quoted && !known.has(key)) known.set(key, quoted);
    }
    const included = use && parameters.get(use);
    if (!included) return;
    allow(included, depth, offset);
    for (const token of included.matchAll(DOCTYPE_TOKEN)) declare(token, depth + 1, offset);
  }

  function readDoctype(start: number): number {
    let inSubset = false;
    for (const token of text.slice(start).matchAll(DOCTYPE_TOKEN)) {
      if (token[0] === "[" || token[0] === "]") inSubset = token[0] === "[";
      else if (token[0] === ">" && !inSubset) return start + token.index + 1;
      else declare(token, 0, start + token.index);
    }
    throw docErrorAt(text, start, "the DOCTYPE is not closed");
  }

  for (let end = 0; ; ) {
    PROLOG_PART.lastIndex = end;
    if (PROLOG_PART.test(text)) end = PROLOG_PART.lastIndex;
    else if (text.startsWith("<!DOCTYPE", end)) end = readDoctype(end);
    else return { body: blank(text.slice(0, end)) + text.slice(end), entities, defaults, allow };
  }
}
