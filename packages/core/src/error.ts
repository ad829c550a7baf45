import { unite } from "./copies.ts";
import type { Value } from "./value.ts";

// Scripts raise and catch errors as a matter of course, and capturing a JavaScript stack would cost
// more than all the rest. This base class is an Error that captures none.
function StacklessError(): void {}
StacklessError.prototype = Error.prototype;

/** A Tcl error. */
export class TclError extends (StacklessError as unknown as ErrorConstructor) {
  /** A Tcl list that classifies the error, such as `ARITH DIVZERO {divide by zero}`. */
  errorCode: string;
  /** The message followed by Tcl's trace of the commands that led to it. */
  errorInfo: string;
  /** The file that holds the failing command, if it came from one. */
  file: string | undefined;
  /** The line of the failing command in that file, or else in its script. */
  line: number | undefined;
  /** Where an interpreter keeps its notes while the error unwinds. */
  unwinding: unknown;

  constructor(message: string, errorCode: Value = "NONE") {
    super();
    this.message = message;
    this.errorCode = String(errorCode);
    this.errorInfo = message;
    this.file = undefined;
    this.line = undefined;
    this.unwinding = undefined;
  }

  override get name(): string {
    return "TclError";
  }
}
unite("TclError", TclError);
