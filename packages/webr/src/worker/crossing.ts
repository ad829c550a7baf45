import { TclError } from "@tclts/core";
import { ForeignException } from "@tclts/interp/blocking";

/**
 * Takes R's jumps across Tcl. An interrupt or an exiting handler reaches JavaScript as an exception, by
 * which time R has left the frames in between. So no R code may run until it has been thrown again.
 */
export class Crossing {
  private jump: ForeignException | undefined;

  /** For Tcl: runs something that may jump. */
  intoR<Result>(work: () => Result): Result {
    if (this.jump) throw this.jump;
    try {
      return work();
    } catch (thrown) {
      if (thrown instanceof TclError) throw thrown;
      this.jump = new ForeignException(thrown);
      throw this.jump;
    }
  }

  /** For R: runs Tcl, and goes on with a jump even if a command has swallowed it, as unset traces do. */
  intoTcl<Result>(work: () => Result): Result {
    try {
      return work();
    } finally {
      this.resumeJump();
    }
  }

  private resumeJump(): void {
    const { jump } = this;
    this.jump = undefined;
    if (jump) throw jump.cause;
  }
}
