import type { Interp } from "@tclts/interp";
import { type Engine, engineOf } from "@tclts/interp/extension";
import { Application, withoutResult } from "./core/application.ts";
import { installModule } from "./core/module.ts";
import type { Display } from "./display/protocol.ts";
import { type Seat, SharedDisplay } from "./display/sharing.ts";
import { inputReceiver } from "./input/receiver.ts";
import { modules } from "./modules.ts";
import { checkTheme, ModernTheme, type TkTheme } from "./ttk/modern/theme.ts";
import { PATCH_LEVEL, VERSION } from "./version.ts";
import { toplevel } from "./widgets/frame.ts";

export interface TkOptions {
  /** Where the windows appear. Without one, Tk works the same but shows nothing. */
  display?: Display;
  /** The application's name: the default title, and the root of option patterns. Default `"tk"`. */
  name?: string;
  /**
   * Turns on the modern theme, for all widgets and window frames. `"auto"` follows the user's
   * `prefers-color-scheme`. Without it, programs have Tk's colours.
   */
  theme?: TkTheme;
}

/** Tk in one interpreter. */
export interface Tk {
  /** Settles when the main window has been destroyed, or the interpreter disposed of. */
  readonly closed: Promise<void>;
  /** Destroys all windows, as `destroy .` does. */
  destroy(): void;
}

/**
 * Adds Tk's commands to an interpreter, creates the main window and provides the package `Tk`.
 * Child interpreters can then require it too, and share the display.
 *
 * @throws Error if the interpreter has Tk already.
 * @example
 * const tcl = createInterp();
 * installTk(tcl);
 * tcl.eval("pack [label .hello -text Hello]");
 */
export function installTk(interp: Interp, { display, name = "tk", theme }: TkOptions = {}): Tk {
  checkTheme(theme);
  const engine = engineOf(interp);
  if (engine.hasCommand("::winfo")) throw new Error("Tk is already installed in this interpreter");
  const shared = display && new SharedDisplay(display);
  const { root } = startApplication(engine, name, shared?.createSeat(), theme);
  engine.offerToChildren("Tk", PATCH_LEVEL, (child) => {
    const program = `${child.getVar("argv0") ?? "tk"}`;
    startApplication(child, program.replace(/.*\//, ""), shared?.createSeat(), theme);
    return "";
  });
  let isDisposed = false;
  const closed = new Promise<void>((resolve) => {
    root.on("Destroy", () => resolve());
    engine.onDispose(() => {
      isDisposed = true;
      resolve();
    });
  });
  return {
    closed,
    destroy() {
      if (!root.destroyed && !isDisposed) interp.call("destroy", ".");
    },
  };
}

function startApplication(
  engine: Engine,
  name: string,
  seat: Seat | undefined,
  theme?: TkTheme,
): Application {
  const app = new Application(engine, name, seat, seat?.firstId);
  const { root } = app;
  engine.chargeMemory(app, seat ? [seat] : []);
  seat?.connect(inputReceiver(app));
  engine.setVar("tk_version", VERSION);
  engine.setVar("tk_patchLevel", PATCH_LEVEL);
  engine.setVar("tk_strictMotif", 0);
  // Tk's start-up catches errors of its own, so programs read these without having caught any.
  if (engine.getVar("errorCode") === undefined) engine.setVar("errorCode", "NONE");
  if (engine.getVar("errorInfo") === undefined) engine.setVar("errorInfo", "");
  for (const module of modules) installModule(app, module);
  toplevel.build(root, ["-class", name.charAt(0).toUpperCase() + name.slice(1).toLowerCase()]);
  if (theme) app.state(ModernTheme).choose(theme);
  engine.beforeExit(() => engine.run(withoutResult(root.destroy())));
  app.call("package", "provide", "Tk", PATCH_LEVEL);
  // Programs count on Tk having loaded it.
  app.call("package", "require", "msgcat");
  if (seat) root.on("Destroy", () => app.whenIdle(() => seat.leave()));
  engine.onDispose(() => seat?.leave());
  return app;
}
