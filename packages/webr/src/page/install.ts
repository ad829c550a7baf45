import type { Port, TkTheme } from "@tclts/tk";
import type { ScreenOptions } from "@tclts/tk/dom";
import type { WebR } from "webr";
import { ENTRY_KEY, type Settings } from "../link/messages.ts";
import { Connection } from "./connection.ts";

/** The releases whose internals have been checked. */
const SUPPORTED = /^0\.6\.\d+$/;
const THEMES = [undefined, "light", "dark", "auto"];
const INSTALLED = Symbol.for(ENTRY_KEY);

export interface TcltkOptions extends ScreenOptions {
  /** Where the windows appear. Without one, Tk works the same but shows nothing. */
  element?: Element;
  /** In place of `element`, for a `WebR` in a worker: a port whose other end the page gives to `mountScreen`. */
  port?: Port;
  /** Turns on the modern theme. `"auto"` follows the user's `prefers-color-scheme`. */
  theme?: TkTheme;
}

function check(webR: WebR, options: TcltkOptions): void {
  if (typeof webR?.evalRVoid !== "function") throw new TypeError("expected a WebR object");
  if (!SUPPORTED.test(webR.version))
    throw new Error(`@tclts/webr works with webR 0.6, but this is webR ${webR.version}`);
  if (INSTALLED in webR) throw new Error("tcltk is already installed in this webR");
  if (!THEMES.includes(options.theme))
    throw new TypeError(`theme must be light, dark or auto, not "${options.theme}"`);
  // As `querySelector` gives it. Going on without a screen would hide the mistake.
  if (options.element === null) throw new TypeError("Tk needs an element to appear in, not null");
  if (options.element && options.port) throw new TypeError("give an element or a port, not both");
}

/**
 * Makes `library(tcltk)` work in a webR. Tcl and Tk run in its worker, and end with `webR.close()`.
 *
 * @throws Error if the release of webR is not supported, or it has tcltk already.
 * @example
 * const webR = new WebR();
 * await installTcltk(webR, { element: document.querySelector("#app") });
 * await webR.evalRVoid("library(tcltk); tkpack(tklabel(tktoplevel(), text = 'Hello'))");
 */
export async function installTcltk(webR: WebR, options: TcltkOptions = {}): Promise<void> {
  check(webR, options);
  const { element, port, layout, theme } = options;
  const connection = new Connection(webR);
  Reflect.set(webR, INSTALLED, true);
  try {
    if (element !== undefined) {
      const { mountScreen } = await import("@tclts/tk/dom");
      connection.onClose = mountScreen(connection.port, element, { layout }).destroy;
    } else if (port) connection.onClose = connection.port.join(port);
    const [{ workerScript }] = await Promise.all([import("./worker-script.ts"), webR.init()]);
    const settings: Settings = { hasScreen: Boolean(element ?? port), theme };
    const start = `globalThis[Symbol.for("${ENTRY_KEY}")].install(${JSON.stringify(settings)})`;
    await webR.evalRVoid("webr::eval_js(script)", { env: { script: `${workerScript};${start}` } });
    connection.open();
  } catch (error) {
    connection.close();
    Reflect.deleteProperty(webR, INSTALLED);
    throw error;
  }
}
