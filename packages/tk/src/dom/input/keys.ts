// A browser's names for keys and modifiers, in X11's terms.

const SHIFT = 1;
export const CONTROL = 4;
const LOCK = 2;
const ALT = 8;
const SUPER = 64;

const KEYSYMS: Readonly<Record<string, string>> = {
  Enter: "Return",
  Backspace: "BackSpace",
  PageUp: "Prior",
  PageDown: "Next",
  CapsLock: "Caps_Lock",
  NumLock: "Num_Lock",
  ScrollLock: "Scroll_Lock",
  ContextMenu: "Menu",
  PrintScreen: "Print",
  AltGraph: "ISO_Level3_Shift",
};

/** The keypad's keys that X11 does not name as it does their twins elsewhere. */
const KEYPAD: Readonly<Record<string, string>> = {
  "+": "Add",
  "-": "Subtract",
  "*": "Multiply",
  "/": "Divide",
  ".": "Decimal",
  ",": "Separator",
  "=": "Equal",
  Return: "Enter",
  Clear: "Begin",
};
const ON_KEYPAD = 3;

const isApple = (): boolean => /Mac|iP/.test(navigator.platform);

/** Command counts as Control, which is what programs bind their shortcuts to. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  const lock = event.getModifierState("CapsLock") ? LOCK : 0;
  const held = (event.shiftKey ? SHIFT : 0) | lock;
  // AltGr and Option pick a character, and must not make it a shortcut.
  const picksCharacter = event.getModifierState("AltGraph") || (isApple() && event.altKey);
  if (picksCharacter && "key" in event && event.key.length === 1) return held;
  const meta = event.metaKey ? (isApple() ? CONTROL : SUPER) : 0;
  return held | (event.ctrlKey ? CONTROL : 0) | (event.altKey ? ALT : 0) | meta;
}

/** X11 reports the modifiers from before a key, so a modifier key does not count for its own press. */
export function keyModifiersOf(event: KeyboardEvent): number {
  const own = { Shift: SHIFT, Control: CONTROL, Alt: ALT }[event.key] ?? 0;
  return event.type === "keydown" ? modifiersOf(event) & ~own : modifiersOf(event) | own;
}

/** Shortcuts are bound to Latin letters. Under another script, a key stands for the one on a US keyboard. */
function keyOf(event: KeyboardEvent): string {
  const { key, code } = event;
  const isShortcut = (modifiersOf(event) & CONTROL) !== 0;
  if (!isShortcut || !/^[^\p{ASCII}\p{Script=Latin}]$/u.test(key) || !/^Key[A-Z]$/.test(code))
    return key;
  const isCapital = event.shiftKey !== event.getModifierState("CapsLock");
  return isCapital ? code[3] : code[3].toLowerCase();
}

export function keysymOf(event: KeyboardEvent): string {
  const { code, location, shiftKey, metaKey } = event;
  const key = keyOf(event);
  if (key === "Tab" && shiftKey) return "ISO_Left_Tab";
  // Tk selects all with Control-slash.
  if (key === "a" && metaKey && isApple()) return "/";
  if (/^(Shift|Control|Alt|Meta)$/.test(key)) {
    return `${key === "Meta" ? "Super" : key}_${location === 2 ? "R" : "L"}`;
  }
  const name = KEYSYMS[key] ?? key.replace(/^Arrow/, "");
  if (location !== ON_KEYPAD && !code.startsWith("Numpad")) return name;
  if (KEYPAD[name]) return `KP_${KEYPAD[name]}`;
  return /^(\d|Home|End|Prior|Next|Left|Right|Up|Down|Insert|Delete)$/.test(name)
    ? `KP_${name}`
    : name;
}

/** Zooming, full screen and the developer tools stay the browser's. */
export function isBrowserShortcut(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, shiftKey } = event;
  const key = keyOf(event);
  return (
    /^F1[12]$/.test(key) ||
    ((ctrlKey || metaKey) && (/^[-+=0]$/.test(key) || (shiftKey && key === "I")))
  );
}

export function isPasteKey(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, shiftKey } = event;
  const key = keyOf(event);
  return key === "Insert" ? shiftKey : (ctrlKey || metaKey) && key.toLowerCase() === "v";
}
