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

export function keysymOf({ key, location, shiftKey, metaKey }: KeyboardEvent): string {
  if (key === "Tab" && shiftKey) return "ISO_Left_Tab";
  // Tk selects all with Control-slash.
  if (key === "a" && metaKey && isApple()) return "/";
  if (/^(Shift|Control|Alt|Meta)$/.test(key)) {
    return `${key === "Meta" ? "Super" : key}_${location === 2 ? "R" : "L"}`;
  }
  return KEYSYMS[key] ?? key.replace(/^Arrow/, "");
}

/** Zooming, full screen and the developer tools stay the browser's. */
export function isBrowserShortcut({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  return (
    /^F1[12]$/.test(key) ||
    ((ctrlKey || metaKey) && (/^[-+=0]$/.test(key) || (shiftKey && key === "I")))
  );
}

export function isPasteKey({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  return key === "Insert" ? shiftKey : (ctrlKey || metaKey) && key.toLowerCase() === "v";
}
