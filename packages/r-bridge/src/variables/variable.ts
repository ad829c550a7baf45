import { Handle } from "../values/handle.ts";
import { type Datum, toValue } from "../values/writing.ts";

/** A Tcl variable, which is unset when this object is collected. `String(x)` is its name. */
export class TclVar extends Handle {
  /** Its text. Assigning `null` changes nothing, as in R. */
  get value(): string {
    return String(this.session.interp.call("set", String(this)));
  }

  set value(value: Datum | null) {
    if (value === null) return;
    this.session.interp.set(String(this), toValue(value, "value", this.session));
  }

  /** Unsets the variable now. */
  dispose(): void {
    this.session.variables.unset(String(this));
  }
}
