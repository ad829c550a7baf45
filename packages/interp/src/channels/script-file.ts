import type { Value } from "@tclts/core";
import { encodingsOf } from "../encodings/catalog.ts";
import { scriptText } from "../encodings/script-text.ts";
import { attempt } from "../host/posix-error.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { concatBytes } from "../text/bytes.ts";
import { openDriver } from "./drivers/file.ts";

const FIRST_READ = 2048;
const LARGEST_READ = 1 << 20;

/** The text of a script file, however it was saved. */
export function readScript(interp: Interpreter, path: string, encoding?: Value): string {
  const file = openDriver(interp, path, { read: true }, "read file");
  const pieces: Uint8Array[] = [];
  try {
    attempt(`couldn't read file "${path}"`, () => {
      // Most scripts are small, and a large buffer costs more than reading one.
      for (let size = FIRST_READ; ; size = Math.min(size * 4, LARGEST_READ)) {
        const bytes = file.take(size) ?? file.source.readBlocking?.();
        if (!bytes?.length) break;
        pieces.push(bytes);
        if (bytes.length < size) size = 16;
      }
    });
  } finally {
    file.release();
  }
  const encodings = encodingsOf(interp);
  return scriptText(
    encodings,
    concatBytes(pieces),
    encoding === undefined ? undefined : encodings.get(encoding),
  );
}
