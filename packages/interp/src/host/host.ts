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
  /**
   * For an environment of bytes: those behind a `value` in {@link env}, written as for
   * {@link FileSystem.byteNames}.
   */
  exactVariable?(name: string, value: string): string;
  readonly processes?: ProcessAccess;
  readonly sockets?: SocketAccess;
  /** Further encodings of one or two bytes per character, each as a function that decodes. */
  readonly encodings?: Readonly<Record<string, (bytes: Uint8Array) => string>>;
  readonly platform?: HostPlatform;
  /** Tcl code that scripts can load without any file. */
  readonly library?: readonly LibraryScript[];
  /** Blocks the thread, for a script that pauses where it cannot be suspended. */
  block?(milliseconds: number): void;
  /**
   * Gives nothing if no process has this id. Otherwise a mark that tells the process from others
   * that have had its id, or `""` if there is none. It lets a package clear a dead process's locks.
   */
  identifyProcess?(pid: number): string | undefined;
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

/**
 * Permission to run programs, which only the Node host can give. The code that uses it comes with
 * it, so that a page need not download any.
 */
export interface ProcessAccess {
  readonly grants: "processes";
}

/** Permission to use the network, of the same kind. */
export interface SocketAccess {
  readonly grants: "sockets";
}
