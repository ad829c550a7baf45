// The messages between the model and a display. All survive structured cloning, and all but
// byte arrays survive JSON. Positions of toplevels and of the pointer are screen coordinates.
import type { Appearance, Drawing, FontFace, Rectangle } from "./drawing.ts";

/** A screen for an application: in the same page, or at the far end of a port or a socket. */
export interface Display {
  /** Called once. The display reports input to `send`, which it may also call during `update`. */
  connect(send: (input: DisplayInput) => void): void;
  /** Applies a batch of updates, in order. They must not be changed. */
  update(updates: readonly DisplayUpdate[]): void;
  /** @internal */
  readonly embedding?: Embedding;
}

/** How a display in the application's own page shows DOM elements, which no message could carry. */
export interface Embedding {
  /** Has an element fill a window, but for a margin. */
  place(id: number, element: object, inset: number): void;
  remove(id: number): void;
}

/** What a window manager needs to know of a toplevel. */
export interface ToplevelState {
  title: string;
  /** Whether this is the main window, `.`. */
  main: boolean;
  /** False for menus, tooltips and others that have no frame and never take the focus by a click. */
  decorated: boolean;
  state: "normal" | "iconic" | "withdrawn";
  /** Whether the script or the user chose the position. If not, the display may. */
  positioned: boolean;
  resizable: readonly [boolean, boolean];
  minSize: readonly [number, number];
  maxSize: readonly [number, number];
  /** The height of the menu bar: a child that lies just above the window, at a negative `y`. */
  menubarHeight: number;
  transientFor?: number;
  /** The id of an image. */
  icon?: number;
  alpha: number;
  fullscreen: boolean;
  /** The `-type` attribute, such as `dialog`, `popup_menu` or `tooltip`. */
  windowType: string;
  /** Set under the modern theme, which the frame should match. */
  colorScheme?: "light" | "dark";
}

/** A window. Its rectangle is relative to its parent, or for a toplevel to the screen. */
export interface WindowState extends Rectangle, Appearance {
  id: number;
  /** The id of the window that it lies in and is clipped by; 0 for a toplevel. */
  parent: number;
  path: string;
  className: string;
  mapped: boolean;
  toplevel?: ToplevelState;
}

export interface FileContent {
  /** Without a folder. */
  name: string;
  bytes: Uint8Array;
}

export type DisplayUpdate =
  /** Forget everything: the whole state follows. */
  | { type: "reset" }
  /** Creates a window, on top of its siblings, or replaces its state. Parents come first. */
  | { type: "window"; window: WindowState }
  /** Removes a window. Its children have been removed before. */
  | { type: "destroy"; id: number }
  /** Orders the children of a window, or with `parent` 0 the toplevels, lowest first. */
  | { type: "stack"; parent: number; children: number[] }
  /**
   * Adds or replaces drawings, by key. `order` lists all keys, lowest first, if that list changed;
   * drawings that it leaves out are gone.
   */
  | {
      type: "draw";
      id: number;
      changed: [key: string | number, drawing: Drawing][];
      order?: (string | number)[];
    }
  /** Defines or replaces an image: RGBA, not premultiplied. Whatever shows it must be refreshed. */
  | { type: "image"; id: number; width: number; height: number; pixels: Uint8Array }
  | { type: "forget-image"; id: number }
  /** The window with the keyboard focus, or 0. */
  | { type: "focus"; id: number }
  /** The window that holds the grab, or 0. Toplevels outside it may not be closed or activated. */
  | { type: "grab"; id: number }
  /** Asks for a `metrics` answer. Comes once for each face, and again for characters new to it. */
  | { type: "measure"; face: FontFace; characters: string }
  | { type: "clipboard"; text: string }
  /** Asks the user for files, which a `files` input brings. `accept` lists extensions: `.txt`. */
  | { type: "open-files"; request: number; accept: string[]; multiple: boolean }
  | ({ type: "save-file" } & FileContent)
  | { type: "bell" };

export type DisplayInput =
  /** Asks for the whole state, as a reloaded tab must. */
  | { type: "replay" }
  | {
      type: "screen";
      width: number;
      height: number;
      fontFamilies?: string[];
      /** Whether it serves `open-files` and `save-file`. */
      exchangesFiles?: boolean;
      /** Whether the user prefers a dark colour scheme. */
      prefersDark?: boolean;
      /** How far the user has scrolled it, to the right and down. Menus open in the part in view. */
      scrolled?: readonly [number, number];
    }
  /** None if the user cancelled. */
  | { type: "files"; request: number; files: FileContent[] }
  /** In ems, without kerning or ligatures. There is one advance for each code point. */
  | {
      type: "metrics";
      face: FontFace;
      ascent: number;
      descent: number;
      characters: string;
      advances: number[];
    }
  | {
      type: "pointer";
      /** `leave`: the pointer is over none of the application's windows. */
      action: "move" | "down" | "up" | "leave" | "wheel";
      x: number;
      y: number;
      /** The toplevel under the pointer, or 0 for none. By default the model works it out. */
      toplevel?: number;
      /** 1 left, 2 middle, 3 right. */
      button?: number;
      /** For `wheel`: 120 for each notch up or left. */
      delta?: number;
      horizontal?: boolean;
      /** X11's mask of held keys: 1 Shift, 2 Lock, 4 Control, 8 Alt, 64 Super. */
      modifiers?: number;
    }
  | {
      type: "key";
      action: "down" | "up";
      /** An X11 keysym such as `Return` or `Shift_L`, or the one character that the key types. */
      key: string;
      modifiers?: number;
    }
  /** Text from an input method or a touch keyboard. */
  | {
      type: "text";
      text: string;
      /** The window that it was written in, which may have lost the focus since. */
      id?: number;
      /** How many characters it replaces, before the caret and after it. */
      erase?: readonly [number, number];
    }
  /** The system's clipboard. Send it before the key that pastes. */
  | { type: "clipboard"; text: string }
  /** The user moved or resized a toplevel. The values mean what they do in its `WindowState`. */
  | {
      type: "move";
      id: number;
      x: number;
      y: number;
      /** Set if the display chose the place. It is void once the window has left this point. */
      from?: readonly [number, number];
    }
  | { type: "resize"; id: number; width: number; height: number }
  /** `activate` raises a toplevel and gives it the focus; with id 0 the application loses that. */
  | { type: "activate" | "close" | "iconify" | "deiconify"; id: number }
  /** Assistive technology moved the focus to a window. */
  | { type: "focus"; id: number };
