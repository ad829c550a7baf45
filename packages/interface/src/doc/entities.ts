// Reduces a doc to the part of XML that fast-xml-parser reads correctly.
import { characterOf, inAttribute, REFERENCE } from "./characters.ts";
import { docErrorAt } from "./doc-error.ts";
import { blank, type Prolog } from "./prolog.ts";

// An unclosed construct matches to the end of the text, which keeps the scans linear.
const VERBATIM = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)/.source;
const START_TAG = /<([^\s<>!?/"']+)(?=[\s/>])(?:[^<>"']|"[^"<]*"|'[^'<]*')*>/.source;
const MARKUP = new RegExp(`${VERBATIM}|${START_TAG}|${REFERENCE.source}`, "g");
const ATTRIBUTE = /(\s([^\s="']+)\s*=\s*)("[^"]*"|'[^']*')/g;

/** An XML declaration inside a doc is not one, and stays to be refused. */
const isInstruction = (markup: string): boolean =>
  /^<\?(?!xml\s)/.test(markup) && markup.endsWith("?>");

/** Hides instructions and references, many of which the validator refuses. Positions stay. */
export function maskForValidation(xml: string): string {
  return xml.replace(new RegExp(`${VERBATIM}|&[^\\s&;<>"']+;`, "g"), (markup) => {
    if (markup.startsWith("&")) return "_".repeat(markup.length);
    return isInstruction(markup) ? blank(markup) : markup;
  });
}

/**
 * Replaces each use of a declared entity with its text, adds default attributes and drops processing
 * instructions. It checks the other references, which stay for `decodeCharacters`. With
 * `keepUnknown`, those that name nothing stay as well.
 */
export function expandEntities(prolog: Prolog, keepUnknown: boolean): string {
  const { body, entities, defaults, allow } = prolog;

  /** @param at - Where in the doc the outermost reference is. */
  function lookUp(name: string, depth: number, at: number): string | undefined {
    if (characterOf(name) !== undefined) return undefined;
    const text = entities.get(name);
    if (text !== undefined) allow(text, depth, at);
    else if (!keepUnknown) {
      const problem = entities.has(name)
        ? `external entity &${name}; is not loaded`
        : `unknown entity &${name};`;
      throw docErrorAt(body, at, problem);
    }
    return text;
  }

  function expandValue(value: string, depth: number, at: number): string {
    return inAttribute(value).replace(REFERENCE, (whole, name: string) => {
      const text = lookUp(name, depth, at);
      return text === undefined ? whole : expandValue(text, depth + 1, at);
    });
  }

  function expandTag(tag: string, element: string, depth: number, at: number): string {
    const quote = (quoted: string): string => `"${expandValue(quoted.slice(1, -1), depth, at)}"`;
    const missing = new Map(defaults.get(element));
    const given = tag.replace(ATTRIBUTE, (_, start: string, key: string, quoted: string) => {
      missing.delete(key);
      return start + quote(quoted);
    });
    const added = Array.from(missing, ([key, quoted]) => ` ${key}=${quote(quoted)}`).join("");
    allow(added, 0, at);
    return `<${element}${added}${given.slice(element.length + 1)}`;
  }

  function expand(content: string, depth: number, usedAt?: number): string {
    return content.replace(MARKUP, (whole, element?: string, name?: string, offset = 0) => {
      const at = usedAt ?? offset;
      if (element) return expandTag(whole, element, depth, at);
      if (isInstruction(whole)) return "";
      const text = name && lookUp(name, depth, at);
      return text === undefined ? whole : expand(text, depth + 1, at);
    });
  }

  return expand(body, 0);
}
