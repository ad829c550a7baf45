import { setTimeout as delay } from "node:timers/promises";
import type { Interp } from "@tclts/interp";
import type { Tk } from "../install.ts";
import type { TkTheme } from "../ttk/modern/theme.ts";
import { openInBrowser } from "./browser.ts";
import { ScreenServer } from "./server.ts";

/** How long a browser gets to show the tab before the program starts without it. */
const PATIENCE_MILLISECONDS = 5000;

export interface ServeOptions {
  /** The application's name: the default title, and the root of option patterns. Default `"tk"`. */
  name?: string;
  /** Turns on the modern theme. `"auto"` follows the user's `prefers-color-scheme`. */
  theme?: TkTheme;
  /** Whether to open the tab in the user's browser. Default true. */
  open?: boolean;
  /** The port on 127.0.0.1. By default the system picks a free one. */
  port?: number;
}

export interface ServedTk extends Tk {
  /** The tab's address. It holds the token: whoever has it can use the program. */
  readonly url: string;
  /**
   * Replaces the windows in the tab with an error's trace, which stays when the process has ended.
   * Settles once that has been sent, or at once if no tab is open.
   */
  showFailure(trace: string): Promise<void>;
}

/**
 * Adds Tk to an interpreter, with a browser tab as its screen. The server keeps the process alive
 * until the main window is destroyed.
 *
 * @throws Error if the port is taken, or the interpreter has Tk already.
 * @example
 * const tcl = createInterp({ host: nodeHost() });
 * const tk = await serveTk(tcl);
 * await tcl.evalAsync("pack [label .here -text [pwd]]");
 * await tk.closed;
 */
export async function serveTk(
  interp: Interp,
  { name, theme, open = true, port = 0 }: ServeOptions = {},
): Promise<ServedTk> {
  const server = new ScreenServer();
  await server.listen(port);
  try {
    // Tk loads while the browser starts.
    const [, { installTk }] = await Promise.all([open && openTab(server), import("../install.ts")]);
    const tk = installTk(interp, { display: server.display, name, theme });
    tk.closed.then(() => server.close());
    const showFailure = (trace: string): Promise<void> =>
      Promise.race([server.display.fail(trace), patience()]);
    return { ...tk, url: server.url, showFailure };
  } catch (error) {
    server.close();
    throw error;
  }
}

/** Waits a little for the tab, so that the script sees the true size of the screen. */
async function openTab(server: ScreenServer): Promise<void> {
  const { connected } = server.display;
  const opened = openInBrowser(server.issueTicket()).then(
    () => connected,
    () => {},
  );
  await Promise.race([connected, opened, patience()]);
}

function patience(): Promise<void> {
  return delay(PATIENCE_MILLISECONDS, undefined, { ref: false });
}
