// Tk for the command. It is loaded on demand, so that plain Tcl does not pay for it.
import { writeSync } from "node:fs";
import { parse } from "node:path";
import { TclError } from "@tclts/core";
import { Exit, type Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import type { TkTheme } from "@tclts/tk";
import type { ServedTk } from "@tclts/tk/node";
import { tkHint } from "./tk-hint.ts";
import { takeWishOptions } from "./wish-options.ts";

export interface TkSettings {
  /** `address` serves a tab as `tab` does, but only prints where it is. */
  screen: "tab" | "address" | "headless";
  /** The script's file, after which the application is named. */
  script?: string;
  theme?: TkTheme;
}

export interface OfferedTk {
  /** Does what `package require Tk` does. */
  load(): Promise<void>;
  /** If Tk has been loaded, serves events until the main window is gone, as wish does. */
  mainLoop(): Promise<void>;
  /** Shows in the tab, if there is one, the error that ended the main script. Throws it on. */
  fail(thrown: unknown): Promise<never>;
  /** Advice to follow the trace, if that script failed for want of Tk. */
  readonly hint: string | undefined;
}

const TK_VERSION = "8.6.13";

/** Makes `package require Tk` work in an interpreter. */
export function offerTk(tcl: Interp, settings: TkSettings): OfferedTk {
  const engine = engineOf(tcl);
  let isLoaded = false;
  let served: ServedTk | undefined;
  let hint: string | undefined;

  async function start(name: string): Promise<unknown> {
    const { theme } = settings;
    if (settings.screen === "headless")
      return (await import("@tclts/tk")).installTk(tcl, { name, theme });
    const open = settings.screen === "tab";
    served = await (await import("@tclts/tk/node")).serveTk(tcl, { name, open, theme });
    const { url } = served;
    return open ? writeSync(2, `tclts: the windows are at ${url}\n`) : writeSync(1, `${url}\n`);
  }

  async function install(): Promise<string> {
    const options = takeWishOptions(engine);
    const geometry = options.get("-geometry");
    await start(options.get("-name") ?? parse(settings.script ?? "tclts").name);
    if (geometry !== undefined)
      tcl.call("wm", "geometry", ".", engine.setVar("geometry", geometry));
    // Programs that this one starts inherit its screen, as they do under X11.
    if (settings.screen === "headless") engine.setVar("env(TCLTS_HEADLESS)", 1);
    isLoaded = true;
    return "";
  }

  engine.offerPackage("Tk", TK_VERSION, () => engine.wait(install()));
  return {
    async load() {
      await tcl.evalAsync("package require Tk");
    },
    async mainLoop() {
      if (isLoaded) await tcl.evalAsync("if {![catch {winfo exists .}]} {tkwait window .}");
    },
    async fail(thrown) {
      if (thrown instanceof TclError && !(thrown instanceof Exit)) {
        // Nothing that goes wrong here may take the place of the script's error.
        if (isLoaded) await served?.showFailure(thrown.errorInfo);
        else hint = await tkHint(thrown).catch(() => undefined);
      }
      throw thrown;
    },
    get hint() {
      return hint;
    },
  };
}
