import { closeSync, fstatSync, readSync } from "node:fs";
import { optional } from "../../host/posix-error.ts";
import { builtin } from "../builtin.ts";
import { checkRoomForChild, hasProcessFiles, openEnd } from "../descriptors.ts";
import { NodeStream } from "../stream.ts";

// What Node calls a pipe is a pair of sockets, which a child cannot open as /dev/stdin, and which
// gives a writer an error in place of SIGPIPE. A shell makes true pipes for its here-documents, and
// Linux lets its parent open them. Named pipes would not do: opening one waits for a writer.

const SLOTS = [3, 4, 5, 6, 7, 8, 9];
const SCRIPT = `exec ${SLOTS.map((slot) => `${slot}<<E`).join(" ")}\n${"\nE\n".repeat(SLOTS.length)}echo; read done`;

/** The reading ends of pipes that have not been used. */
const spare: number[] = [];
let unobtainable = false;

/** Adds to the spare pipes at once. The promise tells when the shell is gone. */
function restock(): Promise<unknown> | undefined {
  checkRoomForChild(2);
  const shell = builtin("child_process").spawn("/bin/sh", ["-c", SCRIPT], {
    stdio: ["pipe", "pipe", "ignore"],
    env: {},
    cwd: "/",
  });
  const gone = new Promise((resolve) => shell.on("error", resolve).on("exit", resolve));
  if (shell.pid === undefined) return undefined;
  try {
    new NodeStream(shell.stdout, true).readBlocking();
    for (const slot of SLOTS) {
      const descriptor = openEnd(slot, "read", shell.pid);
      // Some shells use files.
      unobtainable = !fstatSync(descriptor).isFIFO();
      if (unobtainable) {
        closeSync(descriptor);
        break;
      }
      readSync(descriptor, new Uint8Array(1));
      spare.push(descriptor);
    }
  } finally {
    shell.stdin.destroy();
    shell.stdout.destroy();
  }
  return gone;
}

export function hasTruePipes(): boolean {
  return !unobtainable && hasProcessFiles();
}

/** Gets pipes ahead of need. Until the promise settles, the shell's end could hide how a child ends. */
export function preparePipes(count: number): Promise<unknown> | undefined {
  return spare.length >= count || !hasTruePipes() ? undefined : optional(restock);
}

/** The two ends of a new pipe, where the system can give one. */
export function truePipe(): { read: number; write: number } | undefined {
  if (!hasTruePipes()) return undefined;
  if (spare.length === 0) optional(restock);
  const write = spare.length > 0 ? optional(() => openEnd(spare[0], "write")) : undefined;
  return write === undefined ? undefined : { read: spare.shift() as number, write };
}
