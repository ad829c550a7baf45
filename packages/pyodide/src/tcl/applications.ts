// An interpreter for each `Tk()`. They are children of one, so that they share its event loop and display.
import { createInterp, type Host, type Interp } from "@tclts/interp";
import { type Engine, engineOf, type Task } from "@tclts/interp/extension";
import { installTk, type TkOptions } from "@tclts/tk";

/** The package through which a child's handle is got. */
const HANDLE = "tclts::pyodide";

export interface Application {
  readonly name: string;
  readonly tcl: Interp;
  readonly engine: Engine;
}

export class Applications {
  readonly root: Interp;
  readonly engine: Engine;
  private readonly open = new Set<Application>();
  private readonly closed: Application[] = [];
  private newest: Interp | undefined;
  private isStopped = false;

  constructor(host: Host, options: TkOptions) {
    this.root = createInterp({ host });
    this.engine = engineOf(this.root);
    const keep = (child: Interp): void => {
      this.newest = child;
    };
    this.root.provide(HANDLE, "1", keep, { children: true });
    // Only its children have windows.
    installTk(this.root, options).destroy();
  }

  create(): Application {
    const name = String(this.root.call("interp", "create"));
    this.root.call(name, "eval", `package require ${HANDLE}; package forget ${HANDLE}`);
    const tcl = this.newest as Interp;
    this.newest = undefined;
    tcl.call("rename", "exit", "");
    const application = { name, tcl, engine: engineOf(tcl) };
    this.open.add(application);
    return application;
  }

  /** Deletes an interpreter later, since the script that dropped its last command may still run. */
  close(application: Application): void {
    this.open.delete(application);
    if (this.closed.push(application) > 1) return;
    this.engine.whenIdle(() => {
      this.sweep();
      return "";
    });
  }

  /** Deletes now the interpreters that were closed. */
  sweep(): void {
    for (const { name } of this.closed.splice(0)) this.root.call("interp", "delete", name);
  }

  /** Serves events until {@link stop}, or until no more than so many main windows are left. */
  *mainLoop(threshold: number): Task {
    this.isStopped = false;
    yield* this.engine.serveUntil(() => this.isStopped || this.mainWindows() <= threshold);
    this.isStopped = false;
    return "";
  }

  stop(): void {
    this.isStopped = true;
    this.engine.wake();
  }

  mainWindows(): number {
    let count = 0;
    for (const { engine } of this.open) if (engine.hasCommand("::.")) count++;
    return count;
  }

  destroyWindows(): void {
    for (const { tcl, engine } of [...this.open])
      if (engine.hasCommand("::.")) tcl.call("destroy", ".");
  }
}
