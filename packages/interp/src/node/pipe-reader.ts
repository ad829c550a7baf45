import { closeSync, readSync } from "node:fs";
import type { Socket } from "node:net";
import { DEFAULT_BUFFER_SIZE } from "../channels/channel.ts";
import type { SharedStream } from "../channels/drivers/stream.ts";
import { posixCode } from "../host/posix-error.ts";
import { NO_BYTES } from "../text/bytes.ts";
import { builtin } from "./builtin.ts";
import { readDescriptor } from "./standard-streams.ts";

/**
 * Reads a pipe no further than it is asked to, so that the rest is there for another process.
 * Node cannot wait for input without taking some, so a wait takes one byte.
 */
export class PipeReader implements SharedStream {
  private readonly listeners: (() => void)[] = [];
  private size = DEFAULT_BUFFER_SIZE;
  private watcher: Socket | undefined;
  private first: number | undefined;
  private ended = false;
  private failure: unknown;

  /** @param own - A descriptor that does not block and is closed with the reader, or else 0. */
  constructor(private readonly own: number) {}

  get descriptor(): number | undefined {
    return this.ended ? undefined : this.own;
  }

  limit(size: number): void {
    this.size = size;
  }

  read(): Uint8Array | undefined {
    const { first, failure } = this;
    this.first = this.failure = undefined;
    if (failure) throw failure;
    if (this.ended) return first === undefined ? NO_BYTES : Uint8Array.of(first);
    const buffer = new Uint8Array(this.size);
    const start = first === undefined ? 0 : 1;
    buffer[0] = first ?? 0;
    const count = this.fill(buffer, start);
    if (count === undefined && start === 0) {
      this.watch();
      return undefined;
    }
    this.watcher?.pause();
    return buffer.subarray(0, start + (count ?? 0));
  }

  readBlocking(): Uint8Array {
    if (this.first !== undefined || this.ended) return this.read() ?? NO_BYTES;
    return readDescriptor(this.own, this.size);
  }

  onceReady(listener: () => void): void {
    this.listeners.push(listener);
  }

  standBack(): boolean {
    this.watcher?.pause();
    if (this.own === 0) {
      // A child makes it block, and only a new watcher undoes that. Node leaves it open.
      this.watcher?.destroy();
      this.watcher = undefined;
    }
    return this.first !== undefined;
  }

  close(): void {
    if (this.watcher) this.watcher.destroy();
    else if (!this.ended && this.own !== 0) closeSync(this.own);
    this.ended = true;
    this.notify();
  }

  private fill(buffer: Uint8Array, start: number): number | undefined {
    if (this.own === 0 && !this.watcher) return undefined;
    try {
      return readSync(this.own, buffer, start, buffer.length - start, null);
    } catch (thrown) {
      if (posixCode(thrown) === "EAGAIN" || start > 0) return undefined;
      throw thrown;
    }
  }

  private watch(): void {
    const end = (failure?: unknown): void => {
      this.failure = failure;
      this.ended = true;
      this.notify();
    };
    const callback = (_count: number, buffer: Uint8Array): boolean => {
      this.first = buffer[0];
      this.notify();
      return false;
    };
    const options = {
      fd: this.own,
      writable: false,
      onread: { buffer: new Uint8Array(1), callback },
    };
    this.watcher ??= new (builtin("net").Socket)(options).on("end", end).on("error", end);
    this.watcher.read(0);
  }

  private notify(): void {
    for (const listener of this.listeners.splice(0)) listener();
  }
}
