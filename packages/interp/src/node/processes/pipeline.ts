import type { HostStream } from "../../host/host.ts";

/** For `exec` and command pipelines. An error's `path` names a command that could not start. */
export interface HostProcesses {
  /** Starts commands, each reading what the one before it writes. */
  start(pipeline: Pipeline): RunningPipeline;
  /** Runs them to their end, for a script that cannot be suspended. */
  run?(pipeline: Pipeline): PipelineEnd & { readonly output: Uint8Array };
}

/** Commands to run. A number is a descriptor; `"pipe"` asks for a stream. */
export interface Pipeline {
  /** With `mergeErrors`, a command's errors go where its output does. */
  readonly commands: readonly { words: readonly string[]; mergeErrors: boolean }[];
  readonly input: number | "pipe" | Uint8Array;
  readonly output: number | "pipe";
  readonly errors: number | "pipe" | "capture" | "output";
  readonly directory: string | undefined;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export interface RunningPipeline {
  readonly pids: readonly number[];
  readonly input?: HostStream;
  readonly output?: HostStream;
  readonly errors?: HostStream;
  readonly ended: Promise<PipelineEnd>;
  /** Lets the application end while the processes go on. */
  detach(): void;
}

export interface PipelineEnd {
  /** A status is a number, or the name of the signal that killed the process. */
  readonly exits: readonly { pid: number; status: number | string }[];
  /** What `"capture"` gathered. */
  readonly errors: Uint8Array;
}
