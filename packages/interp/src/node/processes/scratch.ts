import { closeSync, fstatSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { attempt, optional } from "../../host/posix-error.ts";
import { NO_BYTES } from "../../text/bytes.ts";
import { builtin } from "../builtin.ts";

function create(folder: string): number {
  const path = `${folder}/tclts-${Math.random().toString(36).slice(2)}`;
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return descriptor;
}

/** A file without a name, which lasts while some process has it open. */
export function scratchFile(
  use: "input" | "output" | "error",
  content: Uint8Array = NO_BYTES,
): number {
  return attempt(`couldn't create ${use} file for command`, () => {
    const descriptor = optional(() => create(builtin("os").tmpdir())) ?? create("/tmp");
    try {
      for (let at = 0; at < content.length; )
        at += writeSync(descriptor, content, at, content.length - at, at);
    } catch (thrown) {
      closeSync(descriptor);
      throw thrown;
    }
    return descriptor;
  });
}

/** Gives all of a scratch file, and closes it. */
export function drain(descriptor: number | undefined): Uint8Array {
  if (descriptor === undefined) return NO_BYTES;
  const bytes = new Uint8Array(fstatSync(descriptor).size);
  readSync(descriptor, bytes, 0, bytes.length, 0);
  closeSync(descriptor);
  return bytes;
}
