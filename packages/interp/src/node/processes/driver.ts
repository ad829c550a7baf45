import { formatList, TclError } from "@tclts/core";
import { awaited, type Direction } from "../../channels/driver.ts";
import { StreamDriver } from "../../channels/drivers/stream.ts";
import { encodingsOf } from "../../encodings/catalog.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import type { PipelineEnd, RunningPipeline } from "./pipeline.ts";

const SIGNALS: Readonly<Record<string, string>> = {
  SIGABRT: "SIGABRT",
  SIGALRM: "alarm clock",
  SIGBUS: "bus error",
  SIGFPE: "floating-point exception",
  SIGHUP: "hangup",
  SIGILL: "illegal instruction",
  SIGINT: "interrupt",
  SIGIO: "input/output possible on file",
  SIGKILL: "kill signal",
  SIGPIPE: "write on pipe with no readers",
  SIGPROF: "profiling alarm",
  SIGPWR: "power-fail restart",
  SIGQUIT: "quit signal",
  SIGSEGV: "segmentation violation",
  SIGSYS: "bad argument to system call",
  SIGTERM: "software termination signal",
  SIGTRAP: "trace trap",
  SIGUSR1: "user-defined signal 1",
  SIGUSR2: "user-defined signal 2",
  SIGVTALRM: "virtual time alarm",
  SIGXCPU: "exceeded CPU time limit",
  SIGXFSZ: "exceeded file size limit",
};

/** What a process wrote, as a script sees it. */
export function processText(interp: Interpreter, bytes: Uint8Array): string {
  const encodings = encodingsOf(interp);
  return encodings.get(encodings.system.name).decode(bytes).replace(/\r\n?/g, "\n");
}

/** Gives a pipeline's `output`, or throws it along with what went wrong. */
export function pipelineResult(
  interp: Interpreter,
  end: PipelineEnd,
  output: string,
  keepNewline = false,
): string {
  const errors = processText(interp, end.errors);
  let killed = "";
  let code: string | undefined;
  for (const { pid, status } of end.exits) {
    if (typeof status === "string") {
      const reason = SIGNALS[status] ?? "unknown signal";
      killed = `child killed: ${reason}\n`;
      code = formatList(["CHILDKILLED", pid, SIGNALS[status] ? status : reason, reason]);
    } else if (status !== 0) {
      killed = "";
      code = `CHILDSTATUS ${pid} ${status}`;
    }
  }
  const text = output + (errors || killed || (code ? "child process exited abnormally" : ""));
  const result = keepNewline || !text.endsWith("\n") ? text : text.slice(0, -1);
  if (code || errors) throw new TclError(result, code);
  return result;
}

/** Drives the ends of a command pipeline. */
export class ProcessDriver extends StreamDriver {
  override readonly seekError = "EINVAL";

  get pids(): readonly number[] {
    return this.running.pids;
  }

  constructor(
    readonly running: RunningPipeline,
    private readonly pumps: readonly Promise<void>[],
    directions: readonly Direction[],
  ) {
    super(
      (directions.includes("read") && running.output) || {},
      (directions.includes("write") && running.input) || {},
    );
  }

  closeHalf(_interp: Interpreter, direction: Direction): void {
    (direction === "read" ? this.source : this.sink).close?.();
  }

  /** Waits for the processes to end and for all their output to be copied. */
  *end(interp: Interpreter): Task<PipelineEnd> {
    return (yield* awaited(interp, Promise.all([this.running.ended, ...this.pumps])))[0];
  }

  override *close(interp: Interpreter, blocking: boolean): Task<void> {
    this.release();
    if (blocking && interp.canWait) pipelineResult(interp, yield* this.end(interp), "");
    else this.running.detach();
  }
}
