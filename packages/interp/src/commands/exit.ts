import { asInt, TclError } from "@tclts/core";
import { unite } from "@tclts/core/internal";
import { ChannelTable } from "../channels/table.ts";
import type { CommandSpec } from "../runtime/command.ts";
import type { Job } from "../runtime/event-loop.ts";
import { unwindingOf } from "../runtime/unwinding.ts";

/** What `exit` throws. No script can catch it; whether the process ends is up to the application. */
export class Exit extends TclError {
  constructor(readonly status: number) {
    super(`exit ${status}`, `TCLTS EXIT ${status}`);
    unwindingOf(this).escapes = () => true;
  }
}
unite("Exit", Exit);

/** What `exit` does first, such as destroying Tk's windows. */
export class ExitJobs {
  readonly jobs: Job[] = [];
}

export const exitCommand: CommandSpec = {
  arity: [0, 1],
  usage: "?returnCode?",
  *task(interp, [word = 0]) {
    const status = asInt(word);
    for (const job of interp.state(ExitJobs).jobs.splice(0)) yield job();
    const failure = yield* interp.state(ChannelTable).finishAll();
    // Lost output must not pass for success, but a reader that has left wants no more.
    const lost = failure && !failure.errorCode.startsWith("POSIX EPIPE");
    if (lost) interp.warn(`${failure.message}\n`);
    throw new Exit(lost ? status || 1 : status);
  },
};
