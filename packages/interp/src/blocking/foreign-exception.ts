import { TclError } from "@tclts/core";
import { unite } from "@tclts/core/internal";
import { unwindingOf } from "../runtime/unwinding.ts";

/**
 * Carries another language's exception through Tcl. Thrown by a command, it ends every script
 * between that command and the application's call. No `catch`, `try` or `bgerror` sees it.
 */
export class ForeignException extends TclError {
  constructor(cause: unknown) {
    super(cause instanceof Error ? cause.message : "foreign exception", "TCLTS FOREIGN");
    this.cause = cause;
    unwindingOf(this).escapes = () => true;
  }

  override get name(): string {
    return "ForeignException";
  }
}
unite("ForeignException", ForeignException);
