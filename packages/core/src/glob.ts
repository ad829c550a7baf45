import { budget, hasBudget } from "./budget.ts";

/** Lowers each character on its own, as Tcl does, so that the length stays the same. */
export function foldCase(text: string): string {
  budget.spend(text.length / 64);
  if (!/[\u0080-\uffff]/.test(text)) return text.toLowerCase();
  return text.replace(/[A-Z\u00c0-\uffff]/g, (character) => character.toLowerCase()[0]);
}

const STAR = 42;

const widthOf = (code: number): number => (code > 0xffff ? 2 : 1);

/**
 * Whether `text` matches a pattern of `string match`: `*`, `?`, `[a-z]` and `\x`.
 *
 * @param tick - Called now and then during a long match, which it may end by throwing.
 */
export function globMatch(
  pattern: string,
  text: string,
  nocase = false,
  tick?: () => void,
): boolean {
  if (nocase) return globMatch(foldCase(pattern), foldCase(text), false, tick);
  budget.spend((pattern.length + text.length + 8) / 64);
  // Only the latest star is ever retried, which keeps the worst case quadratic.
  let afterStar = -1;
  let starEnd = 0;
  let p = 0;
  let t = 0;
  while (p < pattern.length || t < text.length) {
    const item = p < pattern.length ? pattern.charCodeAt(p) : -1;
    if (item === STAR) {
      afterStar = ++p;
      if (p === pattern.length) return true;
      t = starEnd = nextCandidate(pattern, p, text, t);
      continue;
    }
    if (t === text.length) return false;
    if (isPlain(item)) {
      if (item === text.charCodeAt(t)) {
        p++;
        t++;
        continue;
      }
    } else {
      const code = text.codePointAt(t) as number;
      const next = matchOne(pattern, p, code);
      if (next >= 0) {
        p = next;
        t += widthOf(code);
        continue;
      }
    }
    if (afterStar < 0) return false;
    if (p - afterStar > 64) {
      if (tick) tick();
      else budget.spend((p - afterStar) / 16);
    }
    p = afterStar;
    t = starEnd = nextCandidate(
      pattern,
      p,
      text,
      starEnd + widthOf(text.codePointAt(starEnd) as number),
    );
  }
  return true;
}

/** Whether a unit of a pattern is a whole character that stands for itself. */
function isPlain(item: number): boolean {
  return item !== STAR && item !== 63 && item !== 91 && item !== 92 && (item & 0xf800) !== 0xd800;
}

/** The first place from `start` on where the pattern item at `at` might match. */
function nextCandidate(pattern: string, at: number, text: string, start: number): number {
  if (!isPlain(pattern.charCodeAt(at))) return start;
  const found = text.indexOf(pattern[at], start);
  return found < 0 ? text.length : found;
}

/** Matches one character against the pattern item at `at`. Returns the index after it, or -1. */
function matchOne(pattern: string, at: number, code: number): number {
  const item = pattern.codePointAt(at);
  if (item === 63) return at + 1;
  if (item === 92) return pattern.codePointAt(at + 1) === code ? at + 1 + widthOf(code) : -1;
  if (item !== 91) return item === code ? at + widthOf(code) : -1;
  if (hasBudget()) budget.spend(((pattern.indexOf("]", at) + 1 || pattern.length) - at) / 16);
  for (let p = at + 1; p < pattern.length && pattern[p] !== "]"; ) {
    const from = pattern.codePointAt(p) as number;
    p += widthOf(from);
    let to = from;
    if (pattern[p] === "-") {
      if (p + 1 === pattern.length) return -1;
      to = pattern.codePointAt(p + 1) as number;
      p += 1 + widthOf(to);
    }
    if (code >= Math.min(from, to) && code <= Math.max(from, to)) {
      return pattern.indexOf("]", p) + 1 || pattern.length;
    }
  }
  return -1;
}
