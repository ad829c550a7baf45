// Event sequences such as `<Control-x><Double-1>`: reading, printing and matching them.
import { budget, tclError } from "@tclts/interp/extension";
import {
  ALT,
  EVENT_NUMBERS,
  type EventRecord,
  type EventType,
  isButtonEvent,
  isKeyEvent,
} from "./event.ts";
import { canonicalKeysym, isModifierKey, keysymNumber, keysymOfCharacter } from "./keysyms.ts";

export interface Pattern {
  type: EventType;
  modifiers: number;
  /** A keysym, a button or the name of a virtual event; empty for any. */
  detail: string;
  /** 2 for `Double`, and so on. */
  count: number;
}

export interface Sequence {
  /** The canonical spelling. */
  text: string;
  patterns: Pattern[];
}

const META_MODIFIER = 1 << 16;
const ALT_MODIFIER = 1 << 17;
/** In the order in which they are printed. */
const MODIFIERS: ReadonlyMap<string, number> = new Map([
  ["Control", 4],
  ["Shift", 1],
  ["Lock", 2],
  ["Meta", META_MODIFIER],
  ["Alt", ALT_MODIFIER],
  ["Extended", 1 << 18],
  ...[1, 2, 3, 4, 5].map((n) => [`B${n}`, 128 << n] as const),
  ...[1, 2, 3, 4, 5].map((n) => [`Mod${n}`, 4 << n] as const),
]);
const ALIASES: ReadonlyMap<string, string> = new Map([
  ["M", "Meta"],
  ["Command", "Mod1"],
  ["Option", "Mod2"],
  ["KeyPress", "Key"],
  ["ButtonPress", "Button"],
]);
const REPEATS = ["Double", "Triple", "Quadruple"];
/** How close in pixels and milliseconds the clicks of a double click are. */
const NEARBY_PIXELS = 5;
const NEARBY_TIME = 500;

const badEvent = (message: string, ...code: string[]) => tclError(message, "TK", "EVENT", ...code);

/** Reads the pattern that `text` starts with, and returns it with the rest. */
export function parsePattern(text: string): [Pattern, string] {
  const pattern: Pattern = { type: "Key", modifiers: 0, detail: "", count: 1 };
  if (!text.startsWith("<")) {
    if (!/^[ -~]/.test(text)) {
      const byte = encodeURIComponent(
        String.fromCodePoint(text.codePointAt(0) ?? 0).replace(/\p{Cs}/u, "\ufffd"),
      );
      throw badEvent(
        `bad ASCII character 0x${Number.parseInt(byte.slice(1, 3), 16).toString(16)}`,
        "BAD_CHAR",
      );
    }
    return [{ ...pattern, detail: keysymOfCharacter(text[0]) }, text.slice(1)];
  }
  if (text.startsWith("<<")) {
    const end = text.indexOf(">");
    if (end === 2) throw badEvent('virtual event "<<>>" is badly formed', "MALFORMED");
    if (end < 0 || text[end + 1] !== ">")
      throw badEvent('missing ">" in virtual binding', "MALFORMED");
    return [{ ...pattern, type: "Virtual", detail: text.slice(2, end) }, text.slice(end + 2)];
  }
  let rest = text.slice(1);
  const next = (): string => {
    const [whole, field] = /^([^-\s>]*)[-\s]*/.exec(rest) as RegExpExecArray;
    rest = rest.slice(whole.length);
    return field;
  };
  const canonical = (word: string): string =>
    ALIASES.get(word) ?? word.replace(/^Button(\d)$/, "B$1").replace(/^M(\d)$/, "Mod$1");
  let field = next();
  // The last field is never a modifier, so that <Control-M> means a key.
  for (; !rest.startsWith(">"); field = next()) {
    const modifier = MODIFIERS.get(canonical(field));
    if (modifier) pattern.modifiers |= modifier;
    else if (REPEATS.includes(field)) pattern.count = REPEATS.indexOf(field) + 2;
    else if (field !== "Any") break;
  }
  const named = canonical(field) as EventType;
  const type = Object.hasOwn(EVENT_NUMBERS, named) && named !== "Virtual" ? named : undefined;
  if (type) field = next();
  pattern.type = type ?? (/^[1-5]$/.test(field) ? "Button" : "Key");
  if (field === "") {
    if (!type) throw badEvent("no event type or button # or keysym", "UNMODIFIABLE");
  } else if (isButtonEvent(pattern.type)) {
    if (!/^[1-5]$/.test(field)) throw badEvent(`bad button number "${field}"`, "BUTTON");
    pattern.detail = field;
  } else if (!isKeyEvent(pattern.type) && /^[1-5]$/.test(field)) {
    throw badEvent(`specified button "${field}" for non-button event`, "NON_BUTTON");
  } else {
    pattern.detail = canonicalKeysym(field) ?? "";
    if (pattern.detail === "") throw badEvent(`bad event type or keysym "${field}"`, "KEYSYM");
    if (!isKeyEvent(pattern.type))
      throw badEvent(`specified keysym "${field}" for non-key event`, "NON_KEY");
  }
  if (rest.startsWith(">")) return [pattern, rest.slice(1)];
  if (rest.includes(">")) throw badEvent("extra characters after detail in binding", "PAST_DETAIL");
  throw badEvent('missing ">" in binding', "MALFORMED");
}

function printPattern({ type, modifiers, detail, count }: Pattern): string {
  if (type === "Virtual") return `<<${detail}>>`;
  const character = String.fromCharCode(Math.min(keysymNumber(detail) ?? 0, 0xffff));
  if (type === "Key" && modifiers === 0 && count === 1 && /[!-;=-~]/.test(character))
    return character;
  const names = [...MODIFIERS].filter(([, bit]) => modifiers & bit).map(([name]) => name);
  return `<${[REPEATS[count - 2], ...names, type, detail].filter(Boolean).join("-")}>`;
}

export function parseSequence(text: string): Sequence {
  const patterns: Pattern[] = [];
  for (let rest = text.trimStart(); rest !== ""; rest = rest.trimStart()) {
    budget.spend(16);
    [patterns[patterns.length], rest] = parsePattern(rest);
    if (
      patterns.length > 1 &&
      [patterns[0], patterns.at(-1)].some((end) => end?.type === "Virtual")
    ) {
      throw badEvent("virtual events may not be composed", "VIRTUAL", "COMPOSITION");
    }
  }
  if (patterns.length === 0) throw badEvent("no events specified in binding", "NO_EVENTS");
  return { text: patterns.map(printPattern).join(""), patterns };
}

/** The bits of `state` that a pattern asks for. Alt and Meta are both Mod1, as on a PC. */
function requiredState({ modifiers }: Pattern): number {
  const either = META_MODIFIER | ALT_MODIFIER;
  return modifiers & either ? (modifiers & ~either) | ALT : modifiers;
}

function fits(pattern: Pattern, event: EventRecord): boolean {
  if (pattern.type !== event.type) return false;
  const { detail } = pattern;
  if (detail !== "" && detail !== (event.name ?? event.keysym ?? `${event.button}`)) return false;
  return (requiredState(pattern) & ~(event.state ?? 0)) === 0;
}

/** Whether an event that is not the expected one spoils a sequence. */
function interrupts(event: EventRecord, expected: Pattern): boolean {
  if (isKeyEvent(event.type) && isModifierKey(event.keysym)) return false;
  if (event.type === expected.type) return true;
  if (isKeyEvent(expected.type)) return event.type === "Button";
  return isButtonEvent(expected.type) && event.type === "Key";
}

function isNearby(first: EventRecord, second: EventRecord): boolean {
  const apart = (key: "rootX" | "rootY" | "time") =>
    Math.abs((first[key] ?? 0) - (second[key] ?? 0));
  return Math.max(apart("rootX"), apart("rootY")) <= NEARBY_PIXELS && apart("time") <= NEARBY_TIME;
}

/** Whether `event` completes a sequence. `history` holds the events before it, oldest first. */
export function matches(
  { patterns }: Sequence,
  event: EventRecord,
  history: readonly EventRecord[],
): boolean {
  if (!fits(patterns[patterns.length - 1], event)) return false;
  let index = history.length;
  let later: EventRecord | undefined;
  for (const pattern of patterns.toReversed()) {
    for (let repeat = 0; repeat < pattern.count; repeat++) {
      let found = later ? history[--index] : event;
      while (found && !fits(pattern, found)) {
        if (interrupts(found, pattern)) return false;
        found = history[--index];
      }
      if (found?.window !== event.window) return false;
      if (repeat > 0 && later && !isNearby(found, later)) return false;
      later = found;
    }
  }
  return true;
}

/** Positive if `a` is the more specific of two sequences that both match, and 0 if neither is. */
export function compareSequences(a: Sequence, b: Sequence): number {
  const total = ({ patterns }: Sequence, onlyDetailed: boolean): number =>
    patterns.reduce(
      (sum, { detail, count }) => sum + (onlyDetailed && detail === "" ? 0 : count),
      0,
    );
  const difference = total(a, true) - total(b, true) || total(a, false) - total(b, false);
  if (difference !== 0) return difference;
  let [aHasMore, bHasMore] = [false, false];
  for (let back = 1; back <= Math.min(a.patterns.length, b.patterns.length); back++) {
    const [first, second] = [a, b].map(({ patterns }) =>
      requiredState(patterns[patterns.length - back]),
    );
    aHasMore ||= (first & ~second) !== 0;
    bHasMore ||= (second & ~first) !== 0;
  }
  return Number(aHasMore) - Number(bHasMore);
}
