import type { Session } from "../session.ts";
import { wrongType } from "../values/checks.ts";
import { TclObj } from "../values/object.ts";
import { asTclObj, type Datum, toValue } from "../values/writing.ts";
import { TclArray } from "../variables/array.ts";
import { TclVar } from "../variables/variable.ts";

export interface VariableApi {
  /** Makes a variable with a name of its own. With `null` it starts out unset. */
  tclVar(init?: Datum | null): TclVar;
  /** Makes an empty array with a name of its own. */
  tclArray(): TclArray;
  /** The text of a value, of a variable, or of the global variable that a string names. */
  tclvalue(x: TclObj | TclVar | string): string;
  /** R's `tclvalue(x) <- value`. `null` changes nothing. */
  setTclvalue(x: TclVar | string, value: Datum | null): void;
  /** The value in a variable. */
  tclObj(x: TclVar): TclObj;
  /** R's `tclObj(x) <- value`, which converts as `asTclObj` does. */
  setTclObj(x: TclVar, value: Datum): void;
}

export function variableApi(session: Session): VariableApi {
  function nameOf(x: TclVar): string {
    if (!(x instanceof TclVar)) throw wrongType("x", "a variable", x);
    session.checkOwn(x, "x");
    return String(x);
  }
  const read = (name: string): TclObj => new TclObj(session.interp.call("set", name));

  return {
    tclVar(init = "") {
      const value = init === null ? null : toValue(init, "init", session);
      const variable = session.variables.create(TclVar);
      if (value !== null) session.interp.set(String(variable), value);
      return variable;
    },
    tclArray() {
      const array = session.variables.create(TclArray);
      session.interp.call("array", "set", String(array), "");
      return array;
    },
    tclvalue: (x) => String(x instanceof TclObj ? x : read(typeof x === "string" ? x : nameOf(x))),
    setTclvalue(x, value) {
      const name = typeof x === "string" ? x : nameOf(x);
      if (value !== null) session.interp.set(name, toValue(value, "value", session));
    },
    tclObj: (x) => read(nameOf(x)),
    setTclObj(x, value) {
      const converted = typeof value === "string" ? asTclObj(value) : value;
      session.interp.set(nameOf(x), toValue(converted, "value", session));
    },
  };
}
