import { type ClassName, MEMBERS } from "../text/classes.ts";
import { type CharSet, UNIT_COUNT } from "./char-set.ts";

const expanded = new Map<string, CharSet>();
let everyUnit: string | undefined;

/** Reads a class out of the JavaScript engine's Unicode tables, so that we ship none. */
function expand(source: string): CharSet {
  let set = expanded.get(source);
  if (!set) {
    if (!everyUnit) {
      const units = new Uint16Array(UNIT_COUNT);
      for (let code = 0; code < UNIT_COUNT; code++) units[code] = code;
      // Surrogates belong to no class, and would pair up.
      everyUnit = new TextDecoder("utf-16le").decode(units.fill(0xffff, 0xd800, 0xe000));
    }
    const runs = [...everyUnit.matchAll(new RegExp(`[${source}]+`, "gu"))];
    set = runs.flatMap((run) => [run.index, run.index + run[0].length]);
    expanded.set(source, set);
  }
  return set;
}

/** The members of `[:name:]`. */
export function namedClass(name: string): CharSet | undefined {
  if (name === "blank") return [9, 10, 32, 33];
  if (name === "cntrl") return expand(MEMBERS.control);
  if (name === "print") return expand(`${MEMBERS.print}\\x85\\u180e\\u200b\\u2060\\ufeff`);
  if (name === "control" || name === "wordchar" || !Object.hasOwn(MEMBERS, name)) return undefined;
  return expand(MEMBERS[name as ClassName]);
}

export function wordChars(): CharSet {
  return expand(MEMBERS.wordchar);
}

/** Runs of POSIX character names, by the code of the first; `/` separates synonyms. */
const CHARACTER_NAMES: Record<number, string> = {
  0:
    "NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline VT/vertical-tab " +
    "FF/form-feed CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC " +
    "IS4/FS IS3/GS IS2/RS IS1/US space exclamation-mark quotation-mark number-sign dollar-sign " +
    "percent-sign ampersand apostrophe left-parenthesis right-parenthesis asterisk plus-sign " +
    "comma hyphen/hyphen-minus period/full-stop slash/solidus zero one two three four five six " +
    "seven eight nine colon semicolon less-than-sign equals-sign greater-than-sign " +
    "question-mark commercial-at",
  91:
    "left-square-bracket backslash/reverse-solidus right-square-bracket " +
    "circumflex/circumflex-accent underscore/low-line grave-accent",
  123: "left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL",
};

/** The character that `[.name.]` stands for. */
export function namedCharacter(name: string): number | undefined {
  for (const [first, names] of Object.entries(CHARACTER_NAMES)) {
    const index = names.split(" ").findIndex((synonyms) => synonyms.split("/").includes(name));
    if (index >= 0) return Number(first) + index;
  }
  return undefined;
}
