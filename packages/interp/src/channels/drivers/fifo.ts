import type { FileHandle } from "../../host/file-system.ts";
import { posixCode } from "../../host/posix-error.ts";
import { startTimer } from "../../runtime/platform.ts";
import { DEFAULT_BUFFER_SIZE } from "../channel.ts";
import { type SharedStream, StreamDriver } from "./stream.ts";

/** The longest pause before an idle pipe is tried again, in milliseconds. */
const MAX_DELAY = 10;

type Block = ((milliseconds: number) => void) | undefined;

/** Gives nothing if the call would have had to wait. */
function unlessBusy(call: () => number): number | undefined {
  try {
    return call();
  } catch (thrown) {
    if (posixCode(thrown) === "EAGAIN") return undefined;
    throw thrown;
  }
}

/** A handle that does not block, as a stream. A handle cannot tell when it is ready, so it is polled. */
class PolledStream implements SharedStream {
  backlog = 0;
  private readonly unsent: Uint8Array[] = [];
  private size = DEFAULT_BUFFER_SIZE;
  private delay = 0;
  private retrying = false;
  private closing = false;
  private failure: unknown;

  constructor(
    private readonly handle: FileHandle,
    readonly descriptor: number | undefined,
    private readonly block: Block,
    private readonly release: () => void,
  ) {}

  limit(size: number): void {
    this.size = size;
  }

  read(): Uint8Array | undefined {
    const buffer = new Uint8Array(this.size);
    const count = unlessBusy(() => this.handle.read(buffer));
    if (count) this.delay = 0;
    return count === undefined ? undefined : buffer.subarray(0, count);
  }

  readBlocking(): Uint8Array {
    for (;;) {
      const bytes = this.read();
      if (bytes) return bytes;
      this.block?.(this.nextDelay());
    }
  }

  write(bytes: Uint8Array): void {
    this.raise();
    this.unsent.push(bytes);
    this.backlog += bytes.length;
    this.send();
    this.raise();
  }

  drain(): void {
    for (; this.backlog > 0; this.send()) this.block?.(this.nextDelay());
    this.raise();
  }

  onceReady(listener: () => void): void {
    startTimer(listener, this.nextDelay());
  }

  close(): void {
    this.closing = true;
    if (!this.retrying) this.release();
  }

  /** Writes what the pipe has room for, and comes back for the rest. */
  private send(): void {
    const { unsent } = this;
    try {
      while (unsent.length > 0) {
        const count = unlessBusy(() => this.handle.write(unsent[0]));
        if (count === undefined) break;
        this.backlog -= count;
        this.delay = 0;
        if (count === unsent[0].length) unsent.shift();
        else unsent[0] = unsent[0].subarray(count);
      }
    } catch (thrown) {
      this.failure = thrown;
      this.backlog = unsent.length = 0;
    }
    if (this.backlog === 0 || this.retrying) return;
    this.retrying = true;
    this.onceReady(() => {
      this.retrying = false;
      this.send();
      if (this.closing) this.close();
    });
  }

  private nextDelay(): number {
    this.delay = Math.min(this.delay + 1, MAX_DELAY);
    return this.delay;
  }

  private raise(): void {
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure;
  }
}

/** Drives a named pipe, or a device that was opened not to block. */
export class FifoDriver extends StreamDriver {
  /**
   * @param twin - The same pipe opened not to block. Children get `handle`, and make that one block.
   * @param hadWriter - Until the pipe has had a writer, its being empty is no event.
   */
  constructor(
    handle: FileHandle,
    twin: FileHandle | undefined,
    private hadWriter: boolean,
    block: Block,
    closed?: () => void,
  ) {
    super(
      new PolledStream(twin ?? handle, handle.descriptor, block, () => {
        twin?.close();
        handle.close();
        closed?.();
      }),
    );
  }

  override take(size?: number): Uint8Array | undefined {
    const bytes = super.take(size);
    this.hadWriter ||= bytes?.length !== 0;
    return bytes;
  }

  protected override probe(): Uint8Array | undefined {
    const bytes = this.take();
    return this.hadWriter ? bytes : undefined;
  }
}
