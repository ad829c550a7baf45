import { asString } from "@tclts/core";
import type { Session } from "../session.ts";
import { wrongType } from "../values/checks.ts";
import { TkWin } from "./window.ts";

const FORGET = "::R_forget";
const NO_TK =
  'this interpreter has no Tk: add it with installTk(interp) of "@tclts/tk", ' +
  'mountTk(interp, element) of "@tclts/tk/dom" or serveTk(interp) of "@tclts/tk/node". ' +
  "The interpreter of the named exports is defaultInterp()";

/** A session's window objects, which let go of what they hold when their widgets are destroyed. */
export class WindowTree {
  readonly root: TkWin;
  private hasMetTk = false;
  private hasForgetCommand = false;
  /** The objects for each existing widget that has something to let go of. */
  private readonly watched = new Map<string, Set<TkWin>>();

  constructor(private readonly session: Session) {
    this.root = new TkWin(session, ".");
  }

  get hasTk(): boolean {
    return this.session.engine.hasCommand("::winfo");
  }

  /** Loads Tk if it is only on offer. The first time, it hides the root unless that is in use. */
  requireTk(): void {
    if (this.hasMetTk) return;
    const { interp } = this.session;
    if (!this.hasTk) {
      if (String(interp.call("package", "versions", "Tk")) === "") throw new Error(NO_TK);
      interp.call("package", "require", "Tk");
    }
    if (String(interp.call("winfo", "children", ".")) === "") interp.call("wm", "withdraw", ".");
    this.hasMetTk = true;
  }

  check(window: TkWin, label: string): TkWin {
    if (!(window instanceof TkWin)) throw wrongType(label, "a window", window);
    this.session.checkOwn(window, label);
    return window;
  }

  createChild(parent: TkWin): TkWin {
    const { env, ID } = this.check(parent, "parent");
    const prefix = ID === "." ? ID : `${ID}.`;
    do env.numSubwin++;
    while (this.session.engine.hasCommand(prefix + env.numSubwin));
    const child = new TkWin(this.session, prefix + env.numSubwin, parent);
    env[child.ID] = child;
    return child;
  }

  /** Arranges to forget the window when its widget, if it has one by now, is destroyed. */
  watch(window: TkWin): void {
    const { ID } = window;
    if (!window.parent && window.holder.isEmpty) return;
    if (window === this.root) return;
    const known = this.watched.get(ID);
    if (known) return void known.add(window);
    const { interp, engine } = this.session;
    if (!engine.hasCommand(ID)) return;
    this.defineForgetCommand();
    // A trace on the widget's command, unlike a binding, is out of the way of the program's own.
    interp.call("trace", "add", "command", ID, "delete", [FORGET, ID]);
    this.watched.set(ID, new Set([window]));
  }

  forget(window: TkWin): void {
    const { engine, callbacks } = this.session;
    if (window.parent?.env[window.ID] === window) delete window.parent.env[window.ID];
    if (window === this.root || window.holder.isEmpty) return;
    // Its <Destroy> bindings, or the rest of a running sequence, may still need the callbacks.
    engine.whenIdle(() => {
      if (!this.watched.get(window.ID)?.has(window)) callbacks.release(window.holder);
      return "";
    });
  }

  private defineForgetCommand(): void {
    if (this.hasForgetCommand) return;
    this.hasForgetCommand = true;
    this.session.engine.define(
      FORGET,
      {
        arity: [4, 4],
        usage: "window oldName newName operation",
        run: (watched, [ID]) => {
          const windows = watched.get(asString(ID)) ?? [];
          watched.delete(asString(ID));
          for (const window of windows) this.forget(window);
          return "";
        },
      },
      this.watched,
    );
  }
}
