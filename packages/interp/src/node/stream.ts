import type { Readable, Writable } from "node:stream";
import type { SharedStream } from "../channels/drivers/stream.ts";
import { FileSystemError } from "../host/file-system.ts";
import { NO_BYTES } from "../text/bytes.ts";
import { plainBytes, readDescriptor, stopFetching } from "./standard-streams.ts";

/** A pipe or a socket. It reads no further ahead than Node's own buffer. */
export class NodeStream implements SharedStream {
  private readonly chunks: Uint8Array[] = [];
  private readonly listeners: (() => void)[] = [];
  private ended = false;
  private failure: unknown;
  private restart: (() => void) | undefined;

  constructor(
    private readonly stream: Readable | Writable,
    reading: boolean,
  ) {
    const end = (): void => {
      this.ended = true;
      this.notify();
    };
    stream.on("end", end);
    stream.on("close", end);
    stream.on("error", (error) => {
      this.failure = error;
      this.notify();
    });
    if (!reading) return;
    (stream as Readable).pause().on("data", (chunk: Buffer) => {
      this.chunks.push(plainBytes(chunk));
      (stream as Readable).pause();
      this.notify();
    });
  }

  get descriptor(): number | undefined {
    // Node has no public way to ask, and on Windows there is none.
    const descriptor = (this.stream as { _handle?: { fd?: number } })._handle?.fd ?? -1;
    return descriptor < 0 ? undefined : descriptor;
  }

  get backlog(): number {
    return this.stream.destroyed ? 0 : ((this.stream as Writable).writableLength ?? 0);
  }

  read(): Uint8Array | undefined {
    if (this.chunks.length > 0) return this.chunks.shift();
    this.raise();
    if (this.ended) return NO_BYTES;
    this.restart?.();
    this.restart = undefined;
    (this.stream as Readable).resume();
    return undefined;
  }

  standBack(): boolean {
    const stream = this.stream as Readable;
    this.restart = stopFetching(stream);
    return this.chunks.length > 0 || stream.readableLength > 0;
  }

  readBlocking(): Uint8Array {
    (this.stream as Readable).read();
    const { descriptor } = this;
    return this.read() ?? (descriptor === undefined ? NO_BYTES : readDescriptor(descriptor));
  }

  write(bytes: Uint8Array): void {
    const stream = this.stream as Writable;
    this.raise();
    if (!stream.writable) throw new FileSystemError("EPIPE");
    stream.write(bytes, () => this.backlog === 0 && this.notify());
    if (stream.errored) throw stream.errored;
  }

  onceReady(listener: () => void): void {
    this.listeners.push(listener);
  }

  close(direction?: "read" | "write"): void {
    const stream = this.stream as Writable;
    if (direction === "read") this.ended = true;
    else if (direction === "write") stream.end();
    else if (this.backlog > 0) stream.end(() => stream.destroy());
    else stream.destroy();
  }

  private notify(): void {
    for (const listener of this.listeners.splice(0)) listener();
  }

  private raise(): void {
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure;
  }
}
