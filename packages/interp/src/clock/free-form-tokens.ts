import { findAbbreviation } from "./abbreviations.ts";
import { MONTHS, WEEKDAYS } from "./locale-data.ts";

/**
 * A word of a free-form date. Its kind is its punctuation, or one of these letters:
 *
 * - `n` number, `i` number of six digits or more, `p` am or pm (as hours to add)
 * - `m` month, `d` weekday, `u` unit, `x` next, `a` ago, `e` epoch
 * - `z` zone, `Z` zone in summer time, `D` the word DST; `?` anything else
 */
export interface Token {
  kind: string;
  value: number;
  /** For a unit: what `value` counts. */
  unit?: "months" | "days" | "seconds";
  text: string;
  /** Where it lies, with the space before it. */
  start: number;
  end: number;
}

type Meaning = [kind: string, value: number, unit?: Token["unit"]];

const WORDS: Readonly<Record<string, Meaning>> = {
  am: ["p", 0],
  "a.m.": ["p", 0],
  pm: ["p", 12],
  "p.m.": ["p", 12],
  sept: ["m", 9],
  tues: ["d", 2],
  wednes: ["d", 3],
  thur: ["d", 4],
  thurs: ["d", 4],
  year: ["u", 12, "months"],
  month: ["u", 1, "months"],
  fortnight: ["u", 14, "days"],
  week: ["u", 7, "days"],
  day: ["u", 1, "days"],
  hour: ["u", 3600, "seconds"],
  minute: ["u", 60, "seconds"],
  min: ["u", 60, "seconds"],
  second: ["u", 1, "seconds"],
  sec: ["u", 1, "seconds"],
  tomorrow: ["u", 1, "days"],
  yesterday: ["u", -1, "days"],
  today: ["u", 0, "days"],
  now: ["u", 0, "seconds"],
  last: ["n", -1],
  next: ["x", 1],
  ago: ["a", 0],
  epoch: ["e", 0],
  dst: ["D", 0],
};

function meaningOf(word: string): Meaning {
  if (/^\d/.test(word)) return [word.length < 6 ? "n" : "i", Number(word)];
  if (!/^[a-z]/.test(word)) return [word, 0];
  if (Object.hasOwn(WORDS, word)) return WORDS[word];
  const singular = word.replace(/s$/, "");
  if (Object.hasOwn(WORDS, singular) && WORDS[singular][2]) return WORDS[singular];
  const short = word.replace(/^(...)\.$/, "$1");
  const placeIn = (names: string): number =>
    names
      .toLowerCase()
      .split(" ")
      .findIndex((name) => name === word || name.slice(0, 3) === short);
  if (placeIn(MONTHS) >= 0) return ["m", placeIn(MONTHS) + 1];
  if (placeIn(WEEKDAYS) >= 0) return ["d", placeIn(WEEKDAYS)];
  const zone = findAbbreviation(word.replaceAll(".", ""));
  if (!zone) return ["?", 0];
  // Without a format, Tcl takes a zone's standard offset in whole hours.
  const shift = Number(zone.summer);
  return [zone.summer ? "Z" : "z", 3600 * (Math.trunc(zone.hours - shift) + shift)];
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(/\d+|[a-z][a-z.]*|\S/gi)) {
    // Parentheses hold comments.
    if (found === "(") depth++;
    else if (depth > 0) depth -= found === ")" ? 1 : 0;
    else {
      const word = found.toLowerCase();
      const [kind, value, unit] = meaningOf(word);
      tokens.push({
        kind,
        value,
        unit,
        text: word,
        start: tokens.at(-1)?.end ?? 0,
        end: index + found.length,
      });
    }
  }
  return tokens;
}
