import { fstatSync } from "node:fs";
import type { SharedStream } from "../channels/drivers/stream.ts";
import { tryOpenEnd } from "./descriptors.ts";
import { PipeReader } from "./pipe-reader.ts";
import { standardInput } from "./standard-streams.ts";

function open(): SharedStream {
  const status = fstatSync(0);
  const isPipe = process.platform !== "win32" && (status.isFIFO() || status.isSocket());
  return isPipe ? new PipeReader(tryOpenEnd(0, "read") ?? 0) : standardInput();
}

/** Standard input for a whole program. A pipe is read without `process.stdin`, which reads ahead. */
export function shellInput(): SharedStream {
  let opened: SharedStream | undefined;
  const stream = (): SharedStream => (opened ??= open());
  return {
    descriptor: 0,
    get terminal() {
      return stream().terminal ?? false;
    },
    limit: (size) => stream().limit?.(size),
    read: () => stream().read?.(),
    readBlocking: () => stream().readBlocking?.() as Uint8Array,
    onceReady: (listener) => stream().onceReady?.(listener),
    standBack: () => opened?.standBack?.() ?? false,
    close: () => opened?.close?.(),
  };
}
