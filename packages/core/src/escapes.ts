const SIMPLE: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

const HEX_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };

/** Reads the backslash sequence at `start`. Returns what it stands for and the index after it. */
export function readBackslash(source: string, start: number, end: number): [string, number] {
  let at = start + 1;
  if (at >= end) return ["\\", at];
  const letter = source[at++];
  if (letter === "\n") {
    while (at < end && (source[at] === " " || source[at] === "\t")) at++;
    return [" ", at];
  }
  if (letter >= "0" && letter <= "7") {
    let code = Number(letter);
    while (at < end && at < start + 4 && code < 0o40 && source[at] >= "0" && source[at] <= "7") {
      code = code * 8 + Number(source[at++]);
    }
    return [String.fromCharCode(code), at];
  }
  if (letter in HEX_DIGITS) {
    const limit = Math.min(end, at + HEX_DIGITS[letter]);
    let code = 0;
    for (; at < limit && code <= 0x10fff; at++) {
      const digit = Number.parseInt(source[at], 16);
      if (Number.isNaN(digit)) break;
      code = code * 16 + digit;
    }
    // Tcl 8.6 has no escape for a character beyond U+FFFF but its two surrogates.
    return [at === start + 2 ? letter : String.fromCharCode(code > 0xffff ? 0xfffd : code), at];
  }
  return [SIMPLE[letter] ?? letter, at];
}

/** Replaces every backslash sequence between `start` and `end`. */
export function replaceBackslashes(source: string, start: number, end: number): string {
  let text = "";
  let from = start;
  for (let at = start; at < end; ) {
    if (source.charCodeAt(at) !== 92) {
      at++;
      continue;
    }
    const [replacement, next] = readBackslash(source, at, end);
    text += source.slice(from, at) + replacement;
    from = at = next;
  }
  return text + source.slice(from, end);
}

/** Whether a character code is one of the six that separate list elements. */
export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}
