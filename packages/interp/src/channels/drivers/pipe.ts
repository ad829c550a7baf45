import { FileSystemError } from "../../host/file-system.ts";
import type { HostStream } from "../../host/host.ts";
import { NO_BYTES } from "../../text/bytes.ts";

/** How much a pipe holds before its writer has to wait. */
const CAPACITY = 65536;

/** The two ends of a pipe in memory. */
export function createPipe(): [reader: HostStream, writer: HostStream] {
  const chunks: Uint8Array[] = [];
  const listeners: (() => void)[] = [];
  let size = 0;
  let broken = false;
  const onceReady = (listener: () => void) => listeners.push(listener);
  const notify = (): void => {
    for (const listener of listeners.splice(0)) listener();
  };
  const close = (): void => {
    broken = true;
    notify();
  };
  const read = (): Uint8Array | undefined => {
    const chunk = chunks.shift();
    if (!chunk) return broken ? NO_BYTES : undefined;
    size -= chunk.length;
    notify();
    return chunk;
  };
  const writer: HostStream = {
    write(bytes) {
      if (broken) throw new FileSystemError("EPIPE");
      chunks.push(bytes);
      size += bytes.length;
      notify();
    },
    get backlog() {
      return broken ? 0 : Math.max(0, size - CAPACITY);
    },
    onceReady,
    close,
  };
  // The chunks are fields, so that a count of memory finds them.
  return [Object.assign({ read, onceReady, close }, { chunks }), Object.assign(writer, { chunks })];
}
