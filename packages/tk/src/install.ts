import type { Interp } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { Application, withoutResult } from "./core/application.ts";
import { inputReceiver } from "./display/input.ts";
import type { Display } from "./display/protocol.ts";
import { modules } from "./modules.ts";
import { PATCH_LEVEL, VERSION } from "./version.ts";
import { toplevel } from "./widgets/frame.ts";

export interface TkOptions {
  /** Where the windows appear. Without one, Tk works the same but shows nothing. */
  display?: Display;
  /** The application's name: the default title, and the root of option patterns. Default `"tk"`. */
  name?: string;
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
 *
 * @throws Error if the interpreter has Tk already.
 * @example
 * const tcl = createInterp();
 * installTk(tcl);
 * tcl.eval("pack [label .hello -text Hello]");
 */
export function installTk(interp: Interp, { display, name = "tk" }: TkOptions = {}): Tk {
  const engine = engineOf(interp);
  if (engine.hasCommand("::winfo")) throw new Error("Tk is already installed in this interpreter");
  const app = new Application(engine, name, display);
  const { root } = app;
  display?.connect(inputReceiver(app));
  engine.setVar("tk_version", VERSION);
  engine.setVar("tk_patchLevel", PATCH_LEVEL);
  engine.setVar("tk_strictMotif", 0);
  engine.setVar(
    "tk_library",
    `${engine.getVar("tcl_library") ?? ""}`.replace(/[^/]*$/, `tk${VERSION}`),
  );
  for (const module of modules) app.install(module);
  toplevel.build(root, ["-class", name.charAt(0).toUpperCase() + name.slice(1)]);
  engine.beforeExit(() => engine.run(withoutResult(root.destroy())));
  interp.call("package", "provide", "Tk", PATCH_LEVEL);
  // Programs count on Tk having loaded it.
  interp.call("package", "require", "msgcat");
  let isDisposed = false;
  const closed = new Promise<void>((resolve) => {
    root.on("Destroy", () => resolve());
    engine.onDispose(() => {
      isDisposed = true;
      display?.update([{ type: "reset" }]);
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
