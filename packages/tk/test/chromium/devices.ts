// Input that Playwright has no words for. Chromium makes it itself, through its own protocol. In
// Firefox, Playwright offers none of it, so the page is sent the events that the standards describe.
import type { CDPSession, Page } from "playwright-core";
import { IS_FIREFOX } from "../../../../tooling/browser/chromium.ts";

const sessions = new WeakMap<Page, Promise<CDPSession>>();

function devtools(page: Page): Promise<CDPSession> {
  const session = sessions.get(page) ?? page.context().newCDPSession(page);
  sessions.set(page, session);
  return session;
}

const focused = (page: Page) => page.locator("[data-layout] :focus");

const POINTER_EVENTS = {
  touchStart: "pointerdown",
  touchMove: "pointermove",
  touchEnd: "pointerup",
  touchCancel: "pointercancel",
};

export class Finger {
  private constructor(
    private readonly page: Page,
    private point: { x: number; y: number },
  ) {}

  static async press(page: Page, x: number, y: number): Promise<Finger> {
    const finger = new Finger(page, { x, y });
    await finger.send("touchStart");
    return finger;
  }

  move(x: number, y: number): Promise<void> {
    this.point = { x, y };
    return this.send("touchMove");
  }

  lift(): Promise<void> {
    return this.send("touchEnd");
  }

  cancel(): Promise<void> {
    return this.send("touchCancel");
  }

  private async send(type: keyof typeof POINTER_EVENTS): Promise<void> {
    const { page, point } = this;
    const isDown = type === "touchStart" || type === "touchMove";
    if (!IS_FIREFOX) {
      const touchPoints = isDown ? [point] : [];
      await (await devtools(page)).send("Input.dispatchTouchEvent", { type, touchPoints });
      return;
    }
    const how = { clientX: point.x, clientY: point.y, buttons: Number(isDown) };
    await page.locator("[data-layout]").evaluate(
      ({ shadowRoot }, [name, how]) => {
        const finger = { pointerType: "touch", isPrimary: true, bubbles: true, composed: true };
        const target = shadowRoot?.elementFromPoint(how.clientX, how.clientY);
        target?.dispatchEvent(new PointerEvent(name, { ...finger, ...how }));
      },
      [POINTER_EVENTS[type], how] as const,
    );
  }
}

/** An input method, or a phone's keyboard, at the field that has the focus. */
export class InputMethod {
  /** Where in the field the text under composition is. */
  private range: [number, number] | undefined;

  constructor(private readonly page: Page) {}

  /** @param over - Text of the field to take up again, as a phone does with the word at the caret. */
  async compose(text: string, over?: [start: number, end: number]): Promise<void> {
    if (!IS_FIREFOX) {
      await (await devtools(this.page)).send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
        replacementStart: over?.[0],
        replacementEnd: over?.[1],
      });
      return;
    }
    this.range = await focused(this.page).evaluate(
      (field: HTMLInputElement, { text, over, range }): [number, number] => {
        const [start, end] = range ?? over ?? [field.selectionStart ?? 0, field.selectionEnd ?? 0];
        if (!range)
          field.dispatchEvent(new CompositionEvent("compositionstart", { bubbles: true }));
        field.setRangeText(text, start, end, "end");
        field.dispatchEvent(new InputEvent("input", { bubbles: true, isComposing: true }));
        return [start, start + text.length];
      },
      { text, over, range: this.range },
    );
  }

  async commit(text: string): Promise<void> {
    if (!IS_FIREFOX) return this.page.keyboard.insertText(text);
    await this.compose(text);
    this.range = undefined;
    await focused(this.page).dispatchEvent("compositionend", { data: text });
  }

  /** Changes part of the field in one step, as a spelling checker does. */
  async replace(inputType: string, text: string, start: number, end: number): Promise<void> {
    await focused(this.page).evaluate(
      (field: HTMLInputElement, { inputType, text, start, end }) => {
        const how = { inputType, data: text, bubbles: true, cancelable: true };
        field.setSelectionRange(start, end);
        if (!field.dispatchEvent(new InputEvent("beforeinput", how))) return;
        field.setRangeText(text, start, end, "end");
        field.dispatchEvent(new InputEvent("input", how));
      },
      { inputType, text, start, end },
    );
  }
}

/** Presses Control with the key that is V on a US keyboard, under a layout on which it is `key`. */
export async function pasteUnderLayout(page: Page, key: string): Promise<void> {
  if (!IS_FIREFOX) {
    const how = { key, code: "KeyV", windowsVirtualKeyCode: 86, modifiers: 2 };
    for (const type of ["rawKeyDown", "keyUp"] as const)
      await (await devtools(page)).send("Input.dispatchKeyEvent", { type, ...how });
    return;
  }
  await focused(page).evaluate(async (field, key) => {
    const text = await navigator.clipboard.readText();
    const how = { bubbles: true, composed: true, cancelable: true };
    const press = new KeyboardEvent("keydown", { ...how, key, code: "KeyV", ctrlKey: true });
    const paste = new ClipboardEvent("paste", how);
    paste.clipboardData?.setData("text/plain", text);
    if (field.dispatchEvent(press)) field.dispatchEvent(paste);
  }, key);
}
