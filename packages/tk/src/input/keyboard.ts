// Turns a display's keys and text into key events.
import type { Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkWindow } from "../core/window.ts";
import type { DisplayInput } from "../display/protocol.ts";
import { CONTROL } from "../events/event.ts";
import { canonicalKeysym, findKey, keysymOfCharacter, keyText } from "../events/keysyms.ts";
import type { Step } from "./queue.ts";

const CONTROL_KEYS: Readonly<Record<string, string>> = { "\n": "Return", "\t": "Tab" };

/** What the keypad's keys from 0 to 9 are without Num Lock, which is how their keycodes are listed. */
const KEYPAD = "Insert End Down Next Left Begin Right Home Up Prior".split(" ");

function keycodeOf(keysym: string): number {
  const unlocked = keysym
    .replace(/^KP_(\d)$/, (_, digit) => `KP_${KEYPAD[digit]}`)
    .replace(/^KP_(Decimal|Separator)$/, "KP_Delete");
  return findKey(unlocked)[0];
}

/**
 * @param key - A keysym or a character.
 * @param target - A window that gets the key although it does not have the focus.
 */
export function* pressKey(
  app: Application,
  action: "down" | "up",
  key: string,
  modifiers: number,
  target?: TkWindow,
): Task<void> {
  const { events, focus, pointer } = app;
  const keysym = [...key].length === 1 ? keysymOfCharacter(key) : canonicalKeysym(key);
  const window = target ?? focus.window;
  events.lastInput = Date.now();
  if (!window || window.destroyed || !keysym) return;
  pointer.modifiers = modifiers;
  const event = {
    ...pointer.eventAt(action === "down" ? "Key" : "KeyRelease", window),
    keysym,
    keycode: keycodeOf(keysym),
    // X11 gives the keypad's Enter no text, or Tk's entries would insert it.
    text: keysym === "KP_Enter" ? "" : keyText(keysym, (modifiers & CONTROL) !== 0),
  };
  yield* target ? events.runBindings(event) : events.dispatch(event);
}

/** A step for each key that it takes to make an edit. */
export function typingSteps(app: Application, input: DisplayInput & { type: "text" }): Step[] {
  const { id, text, erase: [before, after] = [0, 0] } = input;
  const keys = [
    ...Array<string>(before).fill("BackSpace"),
    ...Array<string>(after).fill("Delete"),
    ...Array.from(text.replace(/\r\n?/g, "\n"), (typed) => CONTROL_KEYS[typed] ?? typed),
  ];
  const owner = id === undefined ? undefined : app.windowsById.get(id);
  if (id !== undefined && !owner) return [];
  let target: TkWindow | undefined;
  return keys.map((key, index) => ({
    presses: "key",
    *run() {
      // If it is these keys that move the focus, as in a row of short fields, the rest follow it.
      if (index === 0 && owner !== app.focus.window) target = owner;
      yield* pressKey(app, "down", key, 0, target);
      yield* pressKey(app, "up", key, 0, target);
    },
  }));
}
