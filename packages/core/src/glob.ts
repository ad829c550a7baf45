/** Lowers each character on its own, as Tcl does, so that the length stays the same. */
function fold(text: string): string {
  return text.replace(/[A-Z\u00c0-\uffff]/g, (character) => character.toLowerCase()[0]);
}

/** Whether `text` matches a pattern of `string match`: `*`, `?`, `[a-z]` and `\x`. */
export function globMatch(pattern: string, text: string, nocase = false): boolean {
  if (nocase) return globMatch(fold(pattern), fold(text));
  // Only the latest star is ever retried, which keeps the worst case quadratic.
  let afterStar = -1;
  let starEnd = 0;
  let p = 0;
  let t = 0;
  while (p < pattern.length || t < text.length) {
    if (p < pattern.length && pattern.charCodeAt(p) === 42) {
      afterStar = ++p;
      if (p === pattern.length) return true;
      starEnd = t;
      continue;
    }
    if (t === text.length) return false;
    const next = p < pattern.length ? matchOne(pattern, p, text.charCodeAt(t)) : -1;
    if (next >= 0) {
      p = next;
      t++;
    } else if (afterStar < 0) return false;
    else {
      p = afterStar;
      t = ++starEnd;
    }
  }
  return true;
}

/** Matches one character against the pattern item at `at`. Returns the index after it, or -1. */
function matchOne(pattern: string, at: number, code: number): number {
  const item = pattern.charCodeAt(at);
  if (item === 63) return at + 1;
  if (item === 92) return pattern.charCodeAt(at + 1) === code ? at + 2 : -1;
  if (item !== 91) return item === code ? at + 1 : -1;
  for (let p = at + 1; p < pattern.length && pattern[p] !== "]"; ) {
    const from = pattern.charCodeAt(p++);
    let to = from;
    if (pattern[p] === "-") {
      if (p + 1 === pattern.length) return -1;
      to = pattern.charCodeAt(p + 1);
      p += 2;
    }
    if (code >= Math.min(from, to) && code <= Math.max(from, to)) {
      return pattern.indexOf("]", p) + 1 || pattern.length;
    }
  }
  return -1;
}
