import { fstatSync, readSync, statSync, writeSync } from "node:fs";
import type { Readable } from "node:stream";
import type { SharedStream } from "../channels/drivers/stream.ts";
import type { HostStream } from "../host/host.ts";
import { posixCode } from "../host/posix-error.ts";
import { NO_BYTES } from "../text/bytes.ts";
import { builtin } from "./builtin.ts";

const CHUNK = 65536;

export function block(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats a call on a descriptor that someone has made non-blocking. */
function insist(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (thrown) {
      const code = posixCode(thrown);
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw thrown;
      block(1);
    }
  }
}

export function readDescriptor(descriptor: number, size = CHUNK): Uint8Array {
  const buffer = new Uint8Array(size);
  const count = insist(() => readSync(descriptor, buffer, 0, size, null));
  return buffer.subarray(0, count);
}

/** A buffer's own methods are slower, and its `slice` makes no copy. */
export function plainBytes(buffer: Uint8Array): Uint8Array {
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}

interface StreamHandle {
  reading: boolean;
  readStart(): void;
  readStop(): void;
}

/**
 * Stops a stream from filling its buffer, which even a paused one does, and gives what starts it
 * again. Node has no public way to do either.
 */
export function stopFetching(stream: Readable): (() => void) | undefined {
  const handle = (stream as { _handle?: StreamHandle })._handle;
  if (!handle?.readStop) return undefined;
  // While this is set, Node does not start the handle by itself.
  handle.reading = true;
  handle.readStop();
  return () => void (stream.destroyed || handle.readStart());
}

function isTerminal(descriptor: number): boolean {
  const status = fstatSync(descriptor);
  if (!status.isCharacterDevice()) return false;
  // Loading the module that knows takes as long as starting the interpreter.
  const isDiscarded = status.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
  return !isDiscarded && builtin("tty").isatty(descriptor);
}

function neverWaits(descriptor: number): boolean {
  const status = fstatSync(descriptor);
  return !status.isFIFO() && !status.isSocket() && !isTerminal(descriptor);
}

/** Standard input. It listens only while a script waits, so that a prompt or a child can read too. */
export function standardInput(): SharedStream {
  let size = CHUNK;
  let restart: (() => void) | undefined;
  let isFile: boolean | undefined;
  let opened = false;
  let listening = false;
  let arrived: Uint8Array | undefined;
  const listeners: (() => void)[] = [];
  const deliver = (chunk: Uint8Array | string = NO_BYTES): void => {
    arrived = plainBytes(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    stop();
    for (const listener of listeners.splice(0)) listener();
  };
  const fail = (): void => deliver();
  const stop = (): void => {
    if (listening)
      process.stdin.off("data", deliver).off("end", deliver).off("error", fail).pause();
    listening = false;
  };
  const take = (): Uint8Array | undefined => {
    const bytes = arrived;
    arrived = undefined;
    return bytes;
  };
  return {
    descriptor: 0,
    get terminal() {
      return isTerminal(0);
    },
    limit(wanted) {
      size = wanted;
    },
    standBack() {
      if (!opened) return false;
      stop();
      if (isTerminal(0)) return false;
      restart = stopFetching(process.stdin);
      return Boolean(arrived?.length || process.stdin.readableLength);
    },
    read() {
      isFile ??= neverWaits(0);
      if (isFile) return readDescriptor(0, size);
      if (arrived || listening) return take();
      const { stdin } = process;
      if (stdin.readableEnded || stdin.destroyed) return NO_BYTES;
      opened = listening = true;
      restart?.();
      restart = undefined;
      stdin.on("data", deliver).on("end", deliver).on("error", fail).resume();
      return undefined;
    },
    readBlocking() {
      const buffered: Buffer | null = opened && !arrived ? process.stdin.read() : null;
      return take() ?? (buffered ? plainBytes(buffered) : readDescriptor(0, size));
    },
    onceReady: (listener) => listeners.push(listener),
    close: stop,
  };
}

/** Standard output or error. Writes are done when they return, so an exit loses none. */
export function standardOutput(descriptor: 1 | 2, batch: boolean): HostStream {
  return {
    descriptor,
    get batched() {
      return batch && !isTerminal(descriptor);
    },
    get terminal() {
      return isTerminal(descriptor);
    },
    write(bytes) {
      for (let at = 0; at < bytes.length; ) at += insist(() => writeSync(descriptor, bytes, at));
    },
  };
}
