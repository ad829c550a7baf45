import { budget, hasBudget, spendOnBytes } from "./budget.ts";
import { TclError } from "./error.ts";
import { isSpace, readBackslash, replaceBackslashes } from "./escapes.ts";
import { asString, type Value } from "./value.ts";

const BACKSLASH = 92;
const OPEN = 123;
const CLOSE = 125;
const QUOTE = 34;

/** A list that does not parse. `offset` is where its faulty element starts. */
export class ListSyntaxError extends TclError {
  readonly offset: number;

  constructor(message: string, errorCode: string, offset: number) {
    super(message, errorCode);
    this.offset = offset;
  }
}

/**
 * Splits text into the elements of a Tcl list.
 *
 * @param noun - What error messages call the text.
 * @param starts - Receives the offset at which each element's content starts.
 */
export function parseList(
  text: string,
  noun: "list" | "dict" = "list",
  starts?: number[],
): string[] {
  const elements: string[] = [];
  const end = text.length;
  let at = 0;
  for (;;) {
    while (at < end && isSpace(text.charCodeAt(at))) at++;
    if (at >= end) return elements;
    const start = at;
    const first = text.charCodeAt(at);
    const delimited = first === OPEN || first === QUOTE;
    starts?.push(delimited ? start + 1 : start);
    let escaped = false;
    if (first === OPEN) {
      for (let depth = 0; at < end; at++) {
        const code = text.charCodeAt(at);
        if (code === BACKSLASH) at++;
        else if (code === OPEN) depth++;
        else if (code === CLOSE && --depth === 0) break;
      }
    } else {
      if (delimited) at++;
      while (at < end) {
        const code = text.charCodeAt(at);
        if (code === BACKSLASH) {
          escaped = true;
          at = readBackslash(text, at, end)[1];
        } else if (delimited ? code === QUOTE : isSpace(code)) break;
        else at++;
      }
    }
    const from = delimited ? start + 1 : start;
    elements.push(escaped ? replaceBackslashes(text, from, at) : text.slice(from, at));
    if (delimited && (at >= end || (++at < end && !isSpace(text.charCodeAt(at))))) {
      throw malformed(text, start, at, noun);
    }
  }
}

function malformed(text: string, start: number, at: number, noun: string): ListSyntaxError {
  const kind = text.charCodeAt(start) === OPEN ? "brace" : "quote";
  const code = `TCL VALUE ${noun === "list" ? "LIST" : "DICTIONARY"}`;
  if (at >= text.length) {
    const message = `unmatched open ${kind} in ${noun}`;
    return new ListSyntaxError(message, `${code} ${kind.toUpperCase()}`, start);
  }
  const junk = text.slice(at, at + 20).split(/[ \t-\r]/)[0];
  const message = `${noun} element in ${kind}s followed by "${junk}" instead of space`;
  return new ListSyntaxError(message, `${code} JUNK`, start);
}

const SPECIAL = /[ \t-\r{}[\]$;"\\]/;
const ESCAPES: Record<string, string> = { "\n": "n", "\t": "t", "\r": "r", "\f": "f", "\v": "v" };
const escapeCharacter = (character: string): string => `\\${ESCAPES[character] ?? character}`;

function hasSpecial(text: string): boolean {
  // Starting a regular expression costs more than looking at a few letters and digits.
  if (text.length > 12) return SPECIAL.test(text);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const ordinary = code < 91 ? code > 36 && code !== 59 : code > 93 && code < 123;
    if (!ordinary) return SPECIAL.test(text);
  }
  return false;
}

/**
 * Quotes text so that it reads back as one list element, in the form Tcl would choose.
 *
 * @param first - Whether it starts the list, where `#` would begin a comment.
 */
export function quoteElement(text: string, first = true): string {
  if (text === "") return "{}";
  const lead = text.charCodeAt(0);
  const comment = first && lead === 35;
  if (!hasSpecial(text)) return comment ? `{${text}}` : text;
  let wantsBraces = comment || lead === OPEN || lead === QUOTE;
  let wantsEscapes = false;
  let bracesFail = false;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN) depth++;
    else if (code === CLOSE) bracesFail ||= --depth < 0;
    else if (code === 93 || code === QUOTE) wantsEscapes = true;
    else if (code === BACKSLASH) {
      const next = text.charCodeAt(at + 1);
      if (at + 1 === text.length || next === 10) bracesFail = true;
      else if (next === OPEN || next === CLOSE || next === BACKSLASH) at++;
      wantsBraces = true;
    } else if (code === 91 || code === 36 || code === 59 || isSpace(code)) wantsBraces = true;
  }
  if (bracesFail || depth !== 0) {
    return (comment ? "\\" : "") + text.replace(/[ \t-\r{}[\]$;"\\]/g, escapeCharacter);
  }
  if (wantsBraces) return `{${text}}`;
  return wantsEscapes ? text.replace(/[\]"]/g, escapeCharacter) : text;
}

/** Joins values into the text of a Tcl list. */
export function formatList(elements: readonly Value[]): string {
  // For a few elements, concatenating is quicker than joining.
  const pieces: string[] | undefined = elements.length > 64 ? [] : undefined;
  let list = "";
  let length = 0;
  const limited = hasBudget();
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    const text = asString(element);
    length += text.length + 1;
    // A list that holds another many times over is small, but its text need not be.
    if (limited) budget.checkSize(length - 1);
    const quoted = typeof element === "number" ? text : quoteElement(text, index === 0);
    if (pieces) pieces.push(quoted);
    else list = index === 0 ? quoted : `${list} ${quoted}`;
  }
  if (limited) {
    budget.spend(elements.length / 8);
    spendOnBytes(length);
  }
  return pieces ? pieces.join(" ") : list;
}
