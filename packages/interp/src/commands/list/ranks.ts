import { foldCase } from "@tclts/core/internal";
import type { Ordering, SortKey } from "./ordering.ts";

/** A double holds this many ASCII characters. */
const RANKED_CHARACTERS = 7;

/**
 * A number for each key that is in the same order as the keys, but may be equal for different ones.
 * Subtracting these is many times quicker than comparing text.
 */
export function ranksOf(keys: readonly SortKey[], ordering: Ordering): number[] {
  const ranks: number[] = [];
  if (ordering === "-integer" || ordering === "-real") {
    for (let at = 0; at < keys.length; at++) ranks.push(Number(keys[at]));
    return ranks;
  }
  const texts = ordering === "-ascii" ? (keys as string[]) : (keys as string[]).map(dictionaryForm);
  const shared = sharedLength(texts);
  for (let at = 0; at < texts.length; at++) ranks.push(rankOf(texts[at], shared));
  return ranks;
}

/** The text up to its first number, in a form whose plain order agrees with the dictionary order. */
function dictionaryForm(text: string): string {
  const folded = foldCase(text);
  const number = /0*(\d{1,128})/.exec(folded);
  if (!number) return folded;
  return `${folded.slice(0, number.index)}0${String.fromCharCode(number[1].length)}${number[1].length < 128 ? number[1] : ""}`;
}

function sharedLength(texts: readonly string[]): number {
  const first = texts[0];
  let length = first.length;
  for (let at = 1; at < texts.length && length > 0; at++) {
    const text = texts[at];
    const most = Math.min(length, text.length);
    length = 0;
    while (length < most && text.charCodeAt(length) === first.charCodeAt(length)) length++;
  }
  return length;
}

function rankOf(text: string, start: number): number {
  let end = text.length;
  let rank = 0;
  for (let at = start; at < start + RANKED_CHARACTERS; at++) {
    const code = at < end ? Math.min(text.charCodeAt(at), 128) : 0;
    // Characters beyond ASCII share a digit, so what follows one tells nothing.
    if (code === 128) end = at;
    rank = rank * 129 + code;
  }
  return rank;
}
