import type { HostStream } from "../../host/host.ts";

/** For `exec` and command pipelines. */
export interface HostProcesses {
  /** Starts commands, each reading what the one before it writes. */
  start(pipeline: Pipeline): RunningPipeline;
  /** Runs them to their end, for a script that cannot be suspended. */
  run?(pipeline: Pipeline): PipelineEnd & { readonly output: Uint8Array };
}

/** Commands to run. A number is a descriptor; `"pipe"` asks for a stream. Text is exact: see `SystemText`. */
export interface Pipeline {
  /** With `mergeErrors`, a command's errors go where its output does. */
  readonly commands: readonly { words: readonly string[]; mergeErrors: boolean }[];
  readonly input: number | "pipe" | Uint8Array;
  /** Whether to give access to what the commands leave in the pipe of their input. */
  readonly keepsUnread: boolean;
  readonly output: number | "pipe";
  readonly errors: number | "pipe" | "capture" | "output";
  /** Further descriptors that each command gets under the same numbers. */
  readonly descriptors: readonly number[];
  readonly directory: string | undefined;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export interface RunningPipeline {
  readonly pids: readonly number[];
  readonly input?: HostStream;
  /** The commands' own end of `input`. */
  readonly unread?: HostStream;
  readonly output?: HostStream;
  readonly errors?: HostStream;
  readonly ended: Promise<PipelineEnd>;
  /** Lets the application end while the processes go on. */
  detach(): void;
}

export interface Exit {
  readonly pid: number;
  /** A number, or the name of the signal that killed the process. */
  readonly status: number | string;
}

export interface PipelineEnd {
  readonly exits: readonly Exit[];
  /** What `"capture"` gathered. */
  readonly errors: Uint8Array;
}
