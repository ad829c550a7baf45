import type { FileSystem } from "./file-system.ts";

/**
 * All that an interpreter can reach outside itself. What is left out, scripts do not have.
 * Failures are thrown as errors whose `code` is a POSIX name, such as `"EPIPE"`.
 */
export interface Host {
  readonly stdin?: HostStream;
  readonly stdout?: HostStream;
  readonly stderr?: HostStream;
  readonly files?: FileSystem;
  /** What the `env` array reads and writes. */
  readonly env?: Record<string, string | undefined>;
  readonly processes?: HostProcesses;
  readonly sockets?: HostSockets;
  /** Further encodings of one or two bytes per character, each as a function that decodes. */
  readonly encodings?: Readonly<Record<string, (bytes: Uint8Array) => string>>;
  readonly platform?: HostPlatform;
  /** Tcl code that scripts can load without any file. */
  readonly library?: readonly LibraryScript[];
  /** Blocks the thread, for a script that pauses where it cannot be suspended. */
  block?(milliseconds: number): void;
}

/** A script that is evaluated when its package is required, or one of its commands is first used. */
export interface LibraryScript {
  readonly script: string;
  readonly package?: { readonly name: string; readonly version: string };
  /** Names as `auto_index` has them: `parray`, `::pkg::create`. */
  readonly commands?: readonly string[];
}

/** Facts for `tcl_platform`, `info`, `pid` and the search for packages. */
export interface HostPlatform {
  /** `"unix"` unless given. */
  readonly family?: "unix" | "windows";
  readonly os?: string;
  readonly osVersion?: string;
  readonly machine?: string;
  readonly user?: string;
  readonly hostname?: string;
  readonly pid?: number;
  /** A program that runs Tcl scripts, for `info nameofexecutable`. */
  readonly executable?: string;
  /** Folders that hold packages, for `auto_path`. */
  readonly packagePaths?: readonly string[];
  /** Folders that hold `.tm` modules. */
  readonly modulePaths?: readonly string[];
}

/** A flow of bytes in one direction or both: a standard stream, a pipe or a connection. */
export interface HostStream {
  /** The next bytes; none at the end; `undefined` if they have yet to arrive. */
  read?(): Uint8Array | undefined;
  /** The same, but blocks the thread until they arrive. */
  readBlocking?(): Uint8Array;
  /** Takes all of `bytes`, and may keep them. */
  write?(bytes: Uint8Array): void;
  /** How many written bytes have yet to leave. */
  readonly backlog?: number;
  /** Calls `listener` once, when bytes or the end arrive or the backlog is gone. */
  onceReady?(listener: () => void): void;
  /** Closes one direction, or else both. */
  close?(direction?: "read" | "write"): void;
  /** Whether a person is at the other end. */
  readonly terminal?: boolean;
  /** Whether lines may be gathered for a moment and written together. */
  readonly batched?: boolean;
  /** The operating system's descriptor, which a child process can use directly. */
  readonly descriptor?: number;
}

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

/** For `socket`. */
export interface HostSockets {
  connect(remote: Endpoint, local: Partial<Endpoint>): HostSocket;
  /** Port 0 asks for any free port. */
  listen(local: Partial<Endpoint>, accept: (socket: HostSocket) => void): Promise<HostServer>;
  /** The name of an address, or the address itself if it has none. */
  nameOf(address: string): Promise<string>;
}

export interface Endpoint {
  readonly address: string;
  readonly port: number;
}

/** A TCP connection. */
export interface HostSocket extends HostStream {
  /** Rejects if the connection cannot be made. */
  readonly connected: Promise<void>;
  readonly local: Endpoint | undefined;
  readonly remote: Endpoint | undefined;
}

export interface HostServer {
  readonly endpoints: readonly Endpoint[];
  close(): void;
}
