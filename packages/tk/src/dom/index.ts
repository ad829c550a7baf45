import type { Interp } from "@tclts/interp";
import type { Port } from "../display/port.ts";
import { installTk, type Tk } from "../install.ts";
import type { TkTheme } from "../ttk/modern/theme.ts";
import { DomDisplay, type ScreenOptions } from "./display.ts";
import { showPort } from "./port.ts";

export type { ScreenOptions };

export interface MountOptions extends ScreenOptions {
  /** The application's name: the default title, and the root of option patterns. Default `"tk"`. */
  name?: string;
  /** Turns on the modern theme. `"auto"` follows the user's `prefers-color-scheme`. */
  theme?: TkTheme;
}

export interface MountedScreen {
  /** Takes the windows out of the page and stops listening to the port, which stays open. */
  destroy(): void;
}

/**
 * Adds Tk to an interpreter and shows its windows in an element, until the main window is destroyed.
 *
 * @throws Error if the interpreter has Tk already.
 * @example
 * const tcl = createInterp();
 * mountTk(tcl, document.querySelector("#app"));
 * await tcl.evalAsync("pack [button .hello -text Hello -command bell]");
 */
export function mountTk(interp: Interp, element: Element, options: MountOptions = {}): Tk {
  const display = new DomDisplay(element, options);
  const tk = installTk(interp, { display, name: options.name, theme: options.theme });
  tk.closed.then(() => display.destroy());
  return tk;
}

/**
 * Shows in an element the application whose `portDisplay` is at the other end of a port.
 *
 * @example
 * const screen = mountScreen(new Worker("app.js"), document.querySelector("#app"));
 */
export function mountScreen(
  port: Port,
  element: Element,
  options: ScreenOptions = {},
): MountedScreen {
  return { destroy: showPort(port, new DomDisplay(element, options)) };
}
