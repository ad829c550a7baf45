const NOT_ASCII = /[\u0080-\uffff]/;

function utf8Length(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
}

function lowerOf(character: string): string {
  return character.toLowerCase()[0];
}

function upperOf(character: string): string {
  const upper = character.toUpperCase();
  if (upper.length === 1) return upper;
  // Greek letters with an iota below have a one-character capital 8 or 9 places on.
  const code = character.charCodeAt(0);
  const capitals = [String.fromCharCode(code + 8), String.fromCharCode(code + 9)];
  return capitals.find((capital) => capital.toLowerCase() === character) ?? character;
}

function titleOf(character: string): string {
  if (character >= "\u10d0" && character <= "\u10ff") return character;
  const lower = lowerOf(character);
  const digraph = "\u01c6\u01c9\u01cc\u01f3".includes(lower);
  return digraph ? String.fromCharCode(lower.charCodeAt(0) - 1) : upperOf(character);
}

/** Tcl maps each character by itself, and keeps one whose other case takes more bytes. */
function convert(text: string, map: (character: string) => string): string {
  return text.replace(/[A-Za-z\u0080-\uffff]/g, (character) => {
    const other = map(character);
    const grows = utf8Length(other.charCodeAt(0)) > utf8Length(character.charCodeAt(0));
    return grows ? character : other;
  });
}

export function toLower(text: string): string {
  return NOT_ASCII.test(text) ? convert(text, lowerOf) : text.toLowerCase();
}

export function toUpper(text: string): string {
  return NOT_ASCII.test(text) ? convert(text, upperOf) : text.toUpperCase();
}

export function toTitle(text: string): string {
  if (!NOT_ASCII.test(text)) {
    const lower = text.toLowerCase();
    const code = lower === "" ? 0 : lower.charCodeAt(0);
    return code >= 97 && code <= 122 ? String.fromCharCode(code - 32) + lower.slice(1) : lower;
  }
  const rest = text.slice(1).replace(/[^\u1c90-\u1cbf]+/g, toLower);
  return convert(text[0], titleOf) + rest;
}
