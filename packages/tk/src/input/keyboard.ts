// Turns a display's keys and text into key events.
import type { Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { CONTROL } from "../events/event.ts";
import { canonicalKeysym, findKey, keysymOfCharacter, keyText } from "../events/keysyms.ts";

const CONTROL_KEYS: Readonly<Record<string, string>> = { "\n": "Return", "\t": "Tab" };

/** @param key - A keysym or a character. */
export function* pressKey(
  app: Application,
  action: "down" | "up",
  key: string,
  modifiers: number,
): Task<void> {
  const { events, focus, pointer } = app;
  const keysym = [...key].length === 1 ? keysymOfCharacter(key) : canonicalKeysym(key);
  events.lastInput = Date.now();
  if (!focus.window || !keysym) return;
  pointer.modifiers = modifiers;
  yield* events.dispatch({
    ...pointer.eventAt(action === "down" ? "Key" : "KeyRelease", focus.window),
    keysym,
    keycode: findKey(keysym)[0],
    text: keyText(keysym, (modifiers & CONTROL) !== 0),
  });
}

export function* typeText(app: Application, text: string): Task<void> {
  for (const character of text.replace(/\r\n?/g, "\n")) {
    const key = CONTROL_KEYS[character] ?? character;
    yield* pressKey(app, "down", key, 0);
    yield* pressKey(app, "up", key, 0);
  }
}
