// X11's names and numbers for keys, and the keycodes of a US keyboard.
import { ALIASES, CHARACTERS, KEYSYMS } from "./keysym-names.ts";

/** Keycodes from 9 up; a pair is a key without and with Shift. */
const KEYBOARD = `Escape 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+ BackSpace Tab qQ wW eE rR tT yY uU iI oO
pP [{ ]} Return Control_L aA sS dD fF gG hH jJ kK lL ;: '" \`~ Shift_L \\| zZ xX cC vV bB nN mM ,< .>
/? Shift_R KP_Multiply Alt_L space Caps_Lock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 Num_Lock Scroll_Lock
KP_Home KP_Up KP_Prior KP_Subtract KP_Left KP_Begin KP_Right KP_Add KP_End KP_Down KP_Next KP_Insert
KP_Delete ISO_Level3_Shift - - F11 F12 - - - - - - - KP_Enter Control_R KP_Divide Print Alt_R
Linefeed Home Up Prior Left Right End Down Next Insert Delete`;

const FIRST_KEYCODE = 9;
const UNICODE = 0x1000000;
const BRAILLE = UNICODE + 0x2800;
const LAST_UNICODE = UNICODE + 0x10ffff;

interface Tables {
  numbers: Map<string, number>;
  names: Map<number, string>;
  /** What the keysyms older than Unicode type, and the other way round. */
  characters: Map<number, string>;
  byCharacter: Map<string, number>;
}

let built: Tables | undefined;
let keyboard: string[][] | undefined;

function* readRuns(runs: string): Generator<[name: string, number: number]> {
  let next = 0;
  for (const word of runs.split(/\s/)) {
    if (word.startsWith("0x")) next = Number(word);
    else yield [word, next++];
  }
}

function tables(): Tables {
  if (built) return built;
  const numbers = new Map(readRuns(KEYSYMS));
  for (let dots = 1; dots < 256; dots++) {
    const raised = [..."12345678"].filter((_, bit) => dots & (1 << bit));
    numbers.set(`braille_dots_${raised.join("")}`, BRAILLE + dots);
  }
  const names = new Map<number, string>();
  for (const [name, number] of numbers) names.set(number, name);
  for (const [name, number] of readRuns(ALIASES)) numbers.set(name, number);
  const characters = new Map([[0x20ac, "€"]]);
  for (const [, first, run] of CHARACTERS.matchAll(/(\w+):([^ \n]+)/g)) {
    for (let at = 0; at < run.length; at++)
      characters.set(Number.parseInt(first, 16) + at, run[at]);
  }
  const byCharacter = new Map([...characters].reverse().map(([number, text]) => [text, number]));
  built = { numbers, names, characters, byCharacter };
  return built;
}

function keys(): string[][] {
  keyboard ??= KEYBOARD.split(/\s/).map((word) => {
    if (word === "-") return [];
    return word.length === 2 && !keysymNumber(word) ? [...word].map(keysymOfCharacter) : [word];
  });
  return keyboard;
}

const ofCodePoint = (codePoint: number): number =>
  codePoint < 0x100 ? codePoint : UNICODE + codePoint;

/** Reads a name, `U` and a character's code, or `0x` and a number. */
export function keysymNumber(name: string): number | undefined {
  if (/^[\da-zA-Z]$/.test(name)) return name.charCodeAt(0);
  const named = tables().numbers.get(name.replace(/^XF86_/, "XF86"));
  if (named !== undefined) return named;
  if (/^0x[\da-fA-F]{1,8}$/.test(name)) return Number(name) || undefined;
  if (!/^U[\da-fA-F]+$/.test(name)) return undefined;
  const number = ofCodePoint(Number.parseInt(name.slice(1), 16));
  const isControl = number < 0x20 || (number >= 0x7f && number < 0xa0);
  return isControl || number > LAST_UNICODE ? undefined : number;
}

function keysymName(number: number): string {
  const name = tables().names.get(number);
  if (name) return name;
  if (number > 0x20 && number < 0x7f) return String.fromCharCode(number);
  if (number >= 0x100 && (number < UNICODE || number > LAST_UNICODE))
    return `0x${number.toString(16)}`;
  const digits = (number % UNICODE).toString(16).toUpperCase();
  return `U${digits.padStart(digits.length > 4 ? 8 : 4, "0")}`;
}

export function keysymOfCharacter(character: string): string {
  if (/^[\da-zA-Z]$/.test(character)) return character;
  const codePoint = character.codePointAt(0) ?? 0;
  const older = codePoint < 0x100 ? undefined : tables().byCharacter.get(character);
  return keysymName(older ?? ofCodePoint(codePoint));
}

/** The usual name of a keysym, if there is such a keysym. */
export function canonicalKeysym(name: string): string | undefined {
  const number = keysymNumber(name);
  return number === undefined ? undefined : keysymName(number);
}

export function isModifierKey(keysym = ""): boolean {
  return /^(Shift|Control|Caps|Meta|Alt|Super|Hyper|Num|Mode|ISO_Level3)_/.test(keysym);
}

/** The text that a key types. */
export function keyText(keysym: string, withControl: boolean): string {
  const number = keysymNumber(keysym) ?? 0;
  if (withControl && number >= 0x40 && number < 0x7f) return String.fromCharCode(number & 0x1f);
  if (number > 0 && number < 0x100) return String.fromCharCode(number);
  if (number < 0xfd00) return tables().characters.get(number) ?? "";
  if (number > UNICODE) return number > LAST_UNICODE ? "" : String.fromCodePoint(number - UNICODE);
  const isTyped =
    /^(BackSpace|(KP_)?Tab|Linefeed|Return|Escape|Delete|KP_Enter)$/.test(keysym) ||
    (number >= 0xffaa && number <= 0xffbd);
  return isTyped ? String.fromCharCode(number & 0x7f) : "";
}

/** The key that bears a keysym, or 0, and whether that takes Shift. */
export function findKey(keysym: string): [keycode: number, shifted: boolean] {
  const index = keys().findIndex((key) => key.includes(keysym));
  return index < 0 ? [0, false] : [index + FIRST_KEYCODE, keys()[index][1] === keysym];
}

export function keysymOfKey(keycode: number, shifted: boolean): string | undefined {
  return keys()[keycode - FIRST_KEYCODE]?.at(shifted ? -1 : 0);
}
