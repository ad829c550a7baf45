// The mouse, pens and fingers. Events are taken at the document, since drags and grabs reach beyond
// the application's windows.
import type { DisplayInput } from "../../display/protocol.ts";
import type { DomDisplay } from "../display.ts";
import type { View } from "../windows/view.ts";
import { modifiersOf } from "./keys.ts";

type PointerInput = DisplayInput & { type: "pointer" };

/** Tk's button for each bit of `buttons`. */
const BUTTONS = [1, 3, 2];
const NOTCH = 120;
/** How far a finger may stray and still tap. */
const TAP_SLOP = 8;
/** The wheel's delta for each pixel of a swipe, at which rows keep up with the finger. */
const SWIPE_RATE = 1.8;
/** The steps of a pinch are smaller than this, and those of a wheel are not. */
const PINCH_STEP = 50;

export function watchPointer(display: DomDisplay): void {
  const { root, signal } = display;
  /** The buttons that Tk has been told are down. */
  let held = 0;
  let isInside = false;
  /** Where Tk was last told that the pointer is. A cancellation has no place of its own. */
  let place = { x: 0, y: 0 };
  let isControlDown = false;
  /** A finger on rows, which turns out to be either a tap or a swipe. */
  let touch: { start: PointerEvent; last: PointerEvent; hasMoved: boolean } | undefined;

  const viewOf = (event: Event): View | undefined => display.viewAt(event.composedPath()[0]);

  function send(
    event: MouseEvent,
    action: PointerInput["action"],
    more?: Partial<PointerInput>,
    view = viewOf(event),
  ): void {
    display.desktop.reportPlace();
    const { origin } = display.desktop;
    const toplevel = view ? display.toplevelOf(view).state.id : 0;
    const [x, y] = [event.clientX - origin.x, event.clientY - origin.y];
    place = { x, y };
    display.send({
      type: "pointer",
      action,
      x,
      y,
      toplevel,
      modifiers: modifiersOf(event),
      ...more,
    });
  }

  function setButtons(event: PointerEvent, buttons: number): void {
    BUTTONS.forEach((button, index) => {
      const bit = 1 << index;
      if ((held ^ buttons) & bit) send(event, buttons & bit ? "down" : "up", { button });
    });
    held = buttons;
  }

  function onDown(event: PointerEvent): void {
    const view = viewOf(event);
    const path = event.composedPath();
    if (display.desktop.scrollbars.contains(path[0])) return;
    // What was being composed belongs before whatever the press does.
    if (view) display.focus.commitComposition();
    const frame = [...display.desktop.frames].find(({ element }) => path.includes(element));
    const toplevel = frame && display.views.get(frame.state.id);
    // A menu must hear of a press anywhere, to close. It keeps the focus meanwhile.
    const { hasPopup } = display;
    if (toplevel && !hasPopup) display.focus.activate(toplevel);
    if (!view && !hasPopup) return;
    if (event.pointerType === "touch") {
      const target = path[0] as Element;
      if (target.hasPointerCapture(event.pointerId)) target.releasePointerCapture(event.pointerId);
      if (view?.scrolls) {
        touch = { start: event, last: event, hasMoved: false };
        return;
      }
      send(event, "move");
    }
    setButtons(event, event.buttons);
  }

  function swipe(event: PointerEvent, finger: NonNullable<typeof touch>): void {
    const { start, last } = finger;
    const [across, down] = [event.clientX - start.clientX, event.clientY - start.clientY];
    finger.hasMoved ||= Math.hypot(across, down) > TAP_SLOP;
    if (!finger.hasMoved) return;
    const horizontal = Math.abs(across) > Math.abs(down);
    const step = horizontal ? event.clientX - last.clientX : event.clientY - last.clientY;
    send(start, "wheel", { delta: step * SWIPE_RATE, horizontal, toplevel: undefined });
    finger.last = event;
  }

  function onMove(event: PointerEvent): void {
    if (touch) {
      swipe(event, touch);
      return;
    }
    const wasInside = isInside;
    isInside = viewOf(event) !== undefined;
    // A second button makes no event of its own, and a release outside the page may make none.
    if (held && event.buttons !== held) setButtons(event, event.buttons);
    else if (isInside || held) send(event, "move");
    else if (wasInside) send(event, "leave");
  }

  function onUp(event: PointerEvent): void {
    const isTap = event.pointerType === "touch";
    if (isTap && touch && !touch.hasMoved) setButtons(event, 1);
    // Touch keyboards open only for a field that gets the focus during the touch itself.
    const field = isTap && !touch?.hasMoved && viewOf(event)?.provideField();
    if (field) display.focus.moveTo(field.element);
    touch = undefined;
    setButtons(event, 0);
  }

  /** Lets go of the buttons away from all windows, so that nothing takes it for a click. */
  function abandon(event: MouseEvent): void {
    const away = { ...place, toplevel: 0 };
    BUTTONS.forEach((button, index) => {
      if (held & (1 << index)) send(event, "up", { ...away, button });
    });
    [held, touch] = [0, undefined];
  }

  /** Browsers report a pinch on a touchpad as the wheel with Control, although no key is down. */
  function isPinch({ ctrlKey, deltaMode, deltaX, deltaY }: WheelEvent): boolean {
    const isFine = Math.hypot(deltaX, deltaY) < PINCH_STEP && deltaMode === 0;
    return ctrlKey && !isControlDown && isFine;
  }

  function onWheel(event: WheelEvent): void {
    const view = viewOf(event);
    if (!view || isPinch(event)) return;
    const horizontal = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    const pixels = -(horizontal ? event.deltaX : event.deltaY) * (event.deltaMode ? NOTCH / 3 : 1);
    // Systems make a notch 100 pixels or more. Anything less comes from a touchpad.
    const delta = Math.abs(pixels) < 100 ? pixels : Math.round(pixels / NOTCH) * NOTCH;
    send(event, "wheel", { delta, horizontal });
    // Over anything else, what lies around the window scrolls as usual.
    const { surface, aria } = view.state;
    if (event.ctrlKey || view.scrolls || surface || aria?.valuenow !== undefined)
      event.preventDefault();
  }

  const listeners = {
    pointerdown: onDown,
    pointermove: onMove,
    pointerup: onUp,
    pointercancel: abandon,
  };
  for (const [type, listener] of Object.entries(listeners)) {
    const listen = (event: Event): void => {
      if ((event as PointerEvent).isPrimary) listener(event as PointerEvent);
    };
    document.addEventListener(type, listen, { capture: true, signal });
  }
  for (const type of ["keydown", "keyup", "pointermove"] as const) {
    const listen = ({ ctrlKey }: KeyboardEvent | PointerEvent): void => {
      isControlDown = ctrlKey;
    };
    document.addEventListener(type, listen, { capture: true, signal });
  }
  root.addEventListener("pointerleave", (event) => {
    if (isInside && !held) send(event, "leave");
    isInside = false;
  });
  root.addEventListener("wheel", onWheel, { passive: false });
  // Tk decides where the focus goes and what is selected.
  root.addEventListener("mousedown", (event) => {
    if (display.embedding.owns(event)) return;
    if ((event.target as Element).closest(".frame,.bar") || display.isWholePage)
      event.preventDefault();
  });
  root.addEventListener("contextmenu", (event) => {
    const view = viewOf(event);
    if (!view) return;
    event.preventDefault();
    if ((event as PointerEvent).pointerType !== "touch") return;
    // A long press is the right button.
    abandon(event);
    for (const action of ["down", "up"] as const) send(event, action, { button: 3 });
  });
  // Assistive technology and scripts click without a pointer.
  root.addEventListener("click", (event) => {
    if (event.detail > 0 || !viewOf(event)) return;
    const { x, y, width, height } = (event.target as Element).getBoundingClientRect();
    const middle = new MouseEvent("click", { clientX: x + width / 2, clientY: y + height / 2 });
    for (const action of ["move", "down", "up"] as const) send(middle, action, {}, viewOf(event));
  });
}
