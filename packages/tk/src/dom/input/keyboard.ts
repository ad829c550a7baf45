// Keys, input methods, touch keyboards and pasting.
import type { DisplayInput } from "../../display/protocol.ts";
import type { DomDisplay } from "../display.ts";
import { CONTROL, isBrowserShortcut, isPasteKey, keyModifiersOf, keysymOf } from "./keys.ts";
import type { TextField } from "./text-field.ts";

/** What browsers report as the key code while an input method has the key. */
const COMPOSING = 229;

/** Touch keyboards report these edits rather than keys. */
const EDITING_KEYS: Readonly<Record<string, string>> = {
  deleteContentBackward: "BackSpace",
  deleteContentForward: "Delete",
  insertLineBreak: "Return",
  insertParagraph: "Return",
};

export function watchKeyboard(display: DomDisplay): void {
  const { root } = display;
  /** The key that pastes is held back until the browser has handed over the clipboard. */
  let heldKey: DisplayInput | undefined;
  let followsEscape = false;

  const fieldOf = ({ target }: Event): TextField | undefined => display.viewAt(target)?.field;

  function press(key: string, modifiers = 0): void {
    for (const action of ["down", "up"] as const)
      display.send({ type: "key", action, key, modifiers });
  }

  function releaseHeldKey(): void {
    if (heldKey) display.send(heldKey);
    heldKey = undefined;
  }

  function adoptSelection(event: Event): void {
    const field = fieldOf(event);
    if (!field?.isAllSelected) return;
    press("/", CONTROL);
    field.restore();
  }

  function finishEdit({ target }: Event): void {
    const view = display.viewAt(target);
    const edit = view?.field?.endEdit();
    if (!view || !edit || edit.before + edit.after + edit.text === "") return;
    const erase = [[...edit.before].length, [...edit.after].length] as const;
    display.send({ type: "text", id: view.state.id, text: edit.text, erase });
  }

  function onKey(event: KeyboardEvent): void {
    // A form that the browser fills in sends key events without a key.
    if (!event.key || event.isComposing || event.keyCode === COMPOSING || event.key === "Dead")
      return;
    if (event.target instanceof HTMLButtonElement || display.embedding.owns(event)) return;
    const action = event.type === "keydown" ? "down" : "up";
    releaseHeldKey();
    if (action === "down" && event.key !== "Shift") {
      // Tk keeps Tab for itself, so Escape and then Tab is the way out to the rest of the page.
      const leaves = followsEscape && event.key === "Tab" && display.focus.leave(event.shiftKey);
      followsEscape = event.key === "Escape";
      if (leaves) return;
      display.desktop.reportPlace();
      adoptSelection(event);
    }
    const input: DisplayInput = {
      type: "key",
      action,
      key: keysymOf(event),
      modifiers: keyModifiersOf(event),
    };
    // The page's own shortcuts must not fire on what is typed here.
    event.stopPropagation();
    if (action === "down" && isPasteKey(event)) {
      heldKey = input;
      setTimeout(releaseHeldKey, 50);
      return;
    }
    if (!isBrowserShortcut(event)) event.preventDefault();
    display.send(input);
  }

  root.addEventListener("keydown", onKey);
  root.addEventListener("keyup", onKey);
  // With the focus on something that cannot be edited, the event goes to the page's body.
  document.addEventListener(
    "paste",
    (event) => {
      if (!display.focus.isWithin) return;
      event.preventDefault();
      const text = event.clipboardData?.getData("text/plain");
      if (text) display.send({ type: "clipboard", text: text.replace(/\r\n/g, "\n") });
      if (heldKey) releaseHeldKey();
      else press("v", CONTROL);
    },
    { signal: display.signal },
  );
  root.addEventListener("beforeinput", (event) => {
    if (display.embedding.owns(event)) return;
    const { inputType, data } = event;
    const field = fieldOf(event);
    if (event.isComposing || inputType.includes("Composition")) return;
    if (inputType === "insertText") adoptSelection(event);
    // A correction changes text away from the caret. Only the browser's own edit shows which.
    const isCorrection =
      /^(insertReplacementText|deleteWord)/.test(inputType) ||
      (/^(insertText|deleteContent)/.test(inputType) && field?.hasSelection);
    if (field && isCorrection) return field.beginEdit();
    event.preventDefault();
    const key = EDITING_KEYS[inputType];
    if (key) press(key);
    else if (data) display.send({ type: "text", text: data });
  });
  root.addEventListener("input", (event) => {
    const field = fieldOf(event);
    if (field?.isComposing) return field.showComposition();
    // A password manager fills a field in without warning.
    field?.assumeEdit();
    finishEdit(event);
  });
  root.addEventListener("compositionstart", (event) => fieldOf(event)?.beginComposition());
  root.addEventListener("compositionend", finishEdit);
  root.addEventListener("focusout", (event) => {
    // A composition may outlast a visit to another program, but not a move within the page.
    if (display.shadow.activeElement !== event.target) finishEdit(event);
  });
}
