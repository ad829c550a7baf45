import type { Value } from "@tclts/core";

/** The types of event, with the numbers that `%T` gives. */
export const EVENT_NUMBERS = {
  Key: 2,
  KeyRelease: 3,
  Button: 4,
  ButtonRelease: 5,
  Motion: 6,
  Enter: 7,
  Leave: 8,
  FocusIn: 9,
  FocusOut: 10,
  Expose: 12,
  Visibility: 15,
  Create: 16,
  Destroy: 17,
  Unmap: 18,
  Map: 19,
  MapRequest: 20,
  Reparent: 21,
  Configure: 22,
  ConfigureRequest: 23,
  Gravity: 24,
  ResizeRequest: 25,
  Circulate: 26,
  CirculateRequest: 27,
  Property: 28,
  Colormap: 32,
  Virtual: 35,
  Activate: 36,
  Deactivate: 37,
  MouseWheel: 38,
} as const;

export type EventType = keyof typeof EVENT_NUMBERS;

/** Bits of an event's `state`. That of button n is `BUTTON_1 << (n - 1)`. */
export const SHIFT = 1;
export const LOCK = 2;
export const CONTROL = 4;
export const ALT = 8;
export const BUTTON_1 = 256;
export const ANY_BUTTON = 31 * BUTTON_1;

/** An event. Which fields mean something depends on its type; a missing number is 0. */
export interface EventRecord {
  type: EventType;
  /** Sequences compare it by identity. */
  window: { readonly id: number; readonly path: string };
  /** Relative to the window. */
  x?: number;
  y?: number;
  rootX?: number;
  rootY?: number;
  /** The modifiers and buttons that were down just before. */
  state?: number;
  button?: number;
  keysym?: string;
  keycode?: number;
  /** The text that a key types. */
  text?: string;
  delta?: number;
  /** Of a virtual event, without its brackets. */
  name?: string;
  data?: Value;
  /** `NotifyAncestor` and the like, for crossing and focus events. */
  detail?: string;
  mode?: string;
  width?: number;
  height?: number;
  time?: number;
  serial?: number;
  // Only `event generate` sets the rest.
  above?: number;
  borderWidth?: number;
  count?: number;
  focus?: number;
  override?: number;
  place?: string;
  root?: number;
  sendEvent?: number;
  subwindow?: number;
  visibility?: string;
}

export const isKeyEvent = (type: EventType): boolean => type === "Key" || type === "KeyRelease";

export const isButtonEvent = (type: EventType): boolean =>
  type === "Button" || type === "ButtonRelease";
