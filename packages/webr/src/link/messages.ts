// What passes between the thread that has the `WebR` object and webR's worker.
import type { TkTheme } from "@tclts/tk";

/** The key, for `Symbol.for`, of the worker's {@link WorkerEntry} on its global object. */
export const ENTRY_KEY = "tclts.webr";

/** Stands in the place of a function pointer, in a request for a call that is really a message. */
export const TO_PAGE = -0x7c175;

/** The `type` of a message for us in webR's queue of input. */
export const TO_WORKER = "tclts";

export interface Settings {
  hasScreen: boolean;
  theme?: TkTheme;
}

export interface ToPage {
  /** For the screen, from Tk's display. */
  display?: unknown;
  /** Asks for a message after so many milliseconds, when a timer will be due. */
  wakeIn?: number;
}

export interface ToWorker {
  /** For Tk's display, from the screen. */
  display?: unknown;
}

export interface WorkerEntry {
  /** Replaces R's package. */
  install(settings: Settings): void;
  /** Gives the R list of the functions that the package reaches through `.Call`. */
  routines(): unknown;
}
