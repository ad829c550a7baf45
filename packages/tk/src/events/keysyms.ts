// X11's names and numbers for keys, and the keycodes of a US keyboard.

/** Runs of consecutive keysyms: the first one's number, then the names. */
const RUNS = `0x20 space exclam quotedbl numbersign dollar percent ampersand apostrophe parenleft
parenright asterisk plus comma minus period slash 0x3a colon semicolon less equal greater question
at 0x5b bracketleft backslash bracketright asciicircum underscore grave 0x7b braceleft bar
braceright asciitilde 0xa0 nobreakspace exclamdown cent sterling currency yen brokenbar section
diaeresis copyright ordfeminine guillemotleft notsign hyphen registered macron degree plusminus
twosuperior threesuperior acute mu paragraph periodcentered cedilla onesuperior masculine
guillemotright onequarter onehalf threequarters questiondown Agrave Aacute Acircumflex Atilde
Adiaeresis Aring AE Ccedilla Egrave Eacute Ecircumflex Ediaeresis Igrave Iacute Icircumflex
Idiaeresis ETH Ntilde Ograve Oacute Ocircumflex Otilde Odiaeresis multiply Oslash Ugrave Uacute
Ucircumflex Udiaeresis Yacute THORN ssharp agrave aacute acircumflex atilde adiaeresis aring ae
ccedilla egrave eacute ecircumflex ediaeresis igrave iacute icircumflex idiaeresis eth ntilde
ograve oacute ocircumflex otilde odiaeresis division oslash ugrave uacute ucircumflex udiaeresis
yacute thorn ydiaeresis 0x20ac EuroSign 0xfe03 ISO_Level3_Shift 0xfe20 ISO_Left_Tab 0xff08 BackSpace
Tab Linefeed Clear 0xff0d Return 0xff13 Pause Scroll_Lock Sys_Req 0xff1b Escape 0xff20 Multi_key
0xff50 Home Left Up Right Down Prior Next End Begin 0xff60 Select Print Execute Insert 0xff65 Undo
Redo Menu Find Cancel Help Break 0xff7e Mode_switch Num_Lock KP_Space 0xff89 KP_Tab 0xff8d KP_Enter
0xff91 KP_F1 KP_F2 KP_F3 KP_F4 KP_Home KP_Left KP_Up KP_Right KP_Down KP_Prior KP_Next KP_End
KP_Begin KP_Insert KP_Delete 0xffaa KP_Multiply KP_Add KP_Separator KP_Subtract KP_Decimal KP_Divide
0xffbd KP_Equal 0xffe1 Shift_L Shift_R Control_L Control_R Caps_Lock Shift_Lock Meta_L Meta_R Alt_L
Alt_R Super_L Super_R Hyper_L Hyper_R 0xffff Delete 0x1000ff74 hpBackTab
0x27 quoteright 0x60 quoteleft 0xff55 Page_Up Page_Down 0xff9a KP_Page_Up KP_Page_Down
0xd0 Eth 0xd8 Ooblique 0xde Thorn`;

/** Keycodes from 9 up; a pair is a key without and with Shift. */
const KEYBOARD = `Escape 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+ BackSpace Tab qQ wW eE rR tT yY uU iI oO
pP [{ ]} Return Control_L aA sS dD fF gG hH jJ kK lL ;: '" \`~ Shift_L \\| zZ xX cC vV bB nN mM ,< .>
/? Shift_R KP_Multiply Alt_L space Caps_Lock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 Num_Lock Scroll_Lock
KP_Home KP_Up KP_Prior KP_Subtract KP_Left KP_Begin KP_Right KP_Add KP_End KP_Down KP_Next KP_Insert
KP_Delete ISO_Level3_Shift - - F11 F12 - - - - - - - KP_Enter Control_R KP_Divide Print Alt_R
Linefeed Home Up Prior Left Right End Down Next Insert Delete`;

/** Letters beyond Latin-1 are named after their accents, as in `ccaron`. */
const ACCENTS = {
  acute: "\u0301",
  circumflex: "\u0302",
  tilde: "\u0303",
  macron: "\u0304",
  breve: "\u0306",
  abovedot: "\u0307",
  ring: "\u030a",
  doubleacute: "\u030b",
  caron: "\u030c",
  cedilla: "\u0327",
  ogonek: "\u0328",
};

const FIRST_KEYCODE = 9;
const UNICODE = 0x1000000;

interface Tables {
  numbers: Map<string, number>;
  names: Map<number, string>;
  keys: string[][];
}

let built: Tables | undefined;

function tables(): Tables {
  if (built) return built;
  const numbers = new Map<string, number>();
  let next = 0;
  for (const word of RUNS.split(/\s/)) {
    if (word.startsWith("0x")) next = Number(word);
    else numbers.set(word, next++);
  }
  for (let index = 0; index < 35; index++) numbers.set(`F${index + 1}`, 0xffbe + index);
  for (let digit = 0; digit < 10; digit++) numbers.set(`KP_${digit}`, 0xffb0 + digit);
  for (let codePoint = 0x100; codePoint < 0x180; codePoint++) {
    const [letter, mark] = String.fromCharCode(codePoint).normalize("NFD");
    const accent = Object.entries(ACCENTS).find(([, each]) => each === mark)?.[0];
    if (accent) numbers.set(letter + accent, UNICODE + codePoint);
  }
  const names = new Map([...numbers].reverse().map(([name, number]) => [number, name]));
  built = { numbers, names, keys: [] };
  built.keys = KEYBOARD.split(/\s/).map((word) => {
    if (word === "-") return [];
    return word.length === 2 && !numbers.has(word) ? [...word].map(keysymOfCharacter) : [word];
  });
  return built;
}

export function keysymNumber(name: string): number | undefined {
  if (/^[\da-zA-Z]$/.test(name)) return name.charCodeAt(0);
  if (!/^U[\da-fA-F]{4,6}$/.test(name)) return tables().numbers.get(name);
  const codePoint = Number.parseInt(name.slice(1), 16);
  if (codePoint > 0x10ffff) return undefined;
  return codePoint < 0x100 ? codePoint : UNICODE + codePoint;
}

export function keysymOfCharacter(character: string): string {
  if (/^[\da-zA-Z]$/.test(character)) return character;
  const codePoint = character.codePointAt(0) ?? 0;
  const { names } = tables();
  const name = codePoint < 0xfe00 && (names.get(codePoint) ?? names.get(UNICODE + codePoint));
  return name || `U${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The usual name of a keysym, if there is such a keysym. */
export function canonicalKeysym(name: string): string | undefined {
  const number = keysymNumber(name);
  // Keys of other scripts and of multimedia keyboards can be bound, though none is ever reported.
  if (number === undefined)
    return /^(XF86|Sun|dead_|Cyrillic_|Greek_)\w+$/.test(name) ? name : undefined;
  return tables().names.get(number) ?? keysymOfCharacter(String.fromCodePoint(number % UNICODE));
}

export function isModifierKey(keysym = ""): boolean {
  return /^(Shift|Control|Caps|Meta|Alt|Super|Hyper|Num|Mode|ISO_Level3)_/.test(keysym);
}

/** The text that a key types. */
export function keyText(keysym: string, withControl: boolean): string {
  const number = keysymNumber(keysym) ?? 0;
  if (withControl && number >= 0x40 && number < 0x7f) return String.fromCharCode(number & 0x1f);
  if (number > 0 && number < 0xfe00) return String.fromCharCode(number);
  if (keysym !== "hpBackTab" && number > UNICODE) return String.fromCodePoint(number - UNICODE);
  const isTyped =
    /^(BackSpace|(KP_)?Tab|Linefeed|Return|Escape|Delete|KP_Enter)$/.test(keysym) ||
    (number >= 0xffaa && number <= 0xffbd);
  return isTyped ? String.fromCharCode(number & 0x7f) : "";
}

/** The key that bears a keysym, or 0, and whether that takes Shift. */
export function findKey(keysym: string): [keycode: number, shifted: boolean] {
  const { keys } = tables();
  const index = keys.findIndex((key) => key.includes(keysym));
  return index < 0 ? [0, false] : [index + FIRST_KEYCODE, keys[index][1] === keysym];
}

export function keysymOfKey(keycode: number, shifted: boolean): string | undefined {
  return tables().keys[keycode - FIRST_KEYCODE]?.at(shifted ? -1 : 0);
}
