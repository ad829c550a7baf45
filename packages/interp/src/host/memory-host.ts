import { concatBytes, NO_BYTES } from "../text/bytes.ts";
import { decodeUtf8, encodeUtf8, wholeUtf8 } from "../text/utf8.ts";
import type { Host, HostPlatform, HostStream } from "./host.ts";
import { MemoryFileSystem } from "./memory-file-system.ts";

export interface MemoryHostOptions {
  /** A file system to share, or the contents of a new one by path. */
  files?: MemoryFileSystem | Record<string, string | Uint8Array>;
  /** All of standard input. */
  stdin?: string | Uint8Array;
  /** Gets standard output, which is otherwise dropped. */
  stdout?(text: string): void;
  stderr?(text: string): void;
  /** The first contents of `env`. */
  env?: Record<string, string>;
  platform?: HostPlatform;
}

export interface MemoryHost extends Host {
  readonly files: MemoryFileSystem;
  readonly env: Record<string, string | undefined>;
}

/** The default host: files and environment in memory, and no processes or network. */
export function memoryHost(options: MemoryHostOptions = {}): MemoryHost {
  const { files, stdin = "", stdout, stderr, env, platform } = options;
  return {
    files: files instanceof MemoryFileSystem ? files : new MemoryFileSystem(files),
    stdin: fixedInput(typeof stdin === "string" ? encodeUtf8(stdin) : stdin),
    stdout: textOutput(stdout),
    stderr: textOutput(stderr),
    env: Object.assign(Object.create(null), env),
    platform,
  };
}

function fixedInput(bytes: Uint8Array): HostStream {
  const chunks = [bytes];
  return { read: () => chunks.pop() ?? NO_BYTES };
}

function textOutput(receive?: (text: string) => void): HostStream {
  let unfinished = NO_BYTES;
  return {
    write(bytes) {
      if (!receive) return;
      const all = concatBytes([unfinished, bytes]);
      const end = wholeUtf8(all);
      unfinished = all.subarray(end);
      if (end > 0) receive(decodeUtf8(all.subarray(0, end)));
    },
  };
}
