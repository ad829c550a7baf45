import { Call } from "../calls/call.ts";
import type { Session } from "../session.ts";
import { checkString } from "../values/checks.ts";
import { TkWin } from "../windows/window.ts";

export interface WindowApi {
  /** The main window, `"."`. As in R it is hidden; make windows with `tktoplevel`. */
  readonly TkRoot: TkWin;
  /** A window's path name. */
  TkID(win: TkWin): string;
  /** An object for the window of that path name. It makes no widget. */
  TkNewwin(ID: string): TkWin;
  /** An object with the next free name under `parent`. It makes no widget. */
  TkSubwin(parent: TkWin): TkWin;
  /** Whether the interpreter has Tk. */
  TkUp(): boolean;
  /** Destroys a window and those under it, and releases their callbacks. */
  tkdestroy(win: TkWin | string): void;
}

export function windowApi(session: Session): WindowApi {
  const { windows } = session;
  return {
    TkRoot: windows.root,
    TkID: (win) => windows.check(win, "win").ID,
    TkNewwin: (ID) => new TkWin(session, checkString(ID, "ID")),
    TkSubwin: (parent) => windows.createChild(parent),
    TkUp: () => windows.hasTk,
    tkdestroy(win) {
      if (typeof win !== "string") windows.check(win, "win");
      windows.requireTk();
      new Call(session, ["destroy", win]).run();
      if (typeof win !== "string") windows.forget(win);
    },
  };
}
