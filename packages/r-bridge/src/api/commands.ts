import { type Callback, stepsOf } from "../callbacks/callback.ts";
import type { Argument } from "../calls/arguments.ts";
import { Call } from "../calls/call.ts";
import { scriptText } from "../calls/script-text.ts";
import type { Session } from "../session.ts";
import { checkString, wrongType } from "../values/checks.ts";
import { TclObj } from "../values/object.ts";

/** R's named list of Tcl values: an element is a value, or one under its tag. */
export type Objv = readonly (TclObj | null | { readonly [tag: string]: TclObj | null })[];

export interface CommandApi {
  /**
   * Runs a script at global level.
   *
   * @throws `TclError` if it fails or has to wait.
   */
  Tcl(script: string): TclObj;
  /** Runs a script that may wait. */
  TclAsync(script: string): Promise<TclObj>;
  /**
   * Runs one command. Nothing in the arguments is parsed or substituted.
   *
   * @throws TypeError naming an argument that cannot be converted.
   * @throws `TclError` if the command fails or has to wait.
   * @example
   * tcl("lsort", { decreasing: null }, ["a", "b c"]); // <Tcl> {b c} a
   */
  tcl(...args: Argument[]): TclObj;
  /** Runs one command that may wait. */
  tclAsync(...args: Argument[]): Promise<TclObj>;
  /** Runs the command whose words {@link TclArgsObjv} has made. */
  TclObjv(objv: Objv): TclObj;
  /** The arguments as quoted text, to follow a command's name in a script. */
  TclArgs(...args: Argument[]): string;
  /** The arguments as Tcl values, for {@link TclObjv}. */
  TclArgsObjv(...args: Argument[]): Objv;
  /** The script that runs a callback, which then lives as long as the interpreter. */
  TclCallback(callback: Callback): string;
}

export function commandApi(session: Session): CommandApi {
  return {
    Tcl: (script) => new TclObj(session.interp.eval(checkString(script, "script"))),
    TclAsync: async (script) =>
      new TclObj(await session.interp.evalAsync(checkString(script, "script"))),
    tcl: (...args) => new Call(session, args).run(),
    tclAsync: async (...args) => await new Call(session, args).runAsync(),
    TclObjv(objv) {
      if (!Array.isArray(objv)) throw wrongType("objv", "an array", objv);
      return new Call(session, objv).run();
    },
    TclArgs: (...args) => scriptText(new Call(session, args)),
    TclArgsObjv(...args) {
      const { items, values } = new Call(session, args);
      return items.map(({ tag }, index) => {
        const value = values[index];
        const object = value === null ? null : new TclObj(value);
        return tag === undefined ? object : { [tag]: object };
      });
    },
    TclCallback: (callback) =>
      session.callbacks.script(stepsOf(callback, "callback"), session.windows.root.holder),
  };
}
