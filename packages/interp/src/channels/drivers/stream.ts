import { FileSystemError } from "../../host/file-system.ts";
import type { HostStream } from "../../host/host.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Outcome, Task } from "../../runtime/outcome.ts";
import { breathe } from "../../runtime/platform.ts";
import { concatBytes, NO_BYTES } from "../../text/bytes.ts";
import type { Direction, Driver, Later } from "../driver.ts";

/** A stream that other processes may use too, so that it matters how far ahead it reads. */
export interface SharedStream extends HostStream {
  /** Says how many bytes the following reads should fetch at most. */
  limit?(size: number): void;
  /** Stops fetching until the next read. Gives whether it holds bytes that it has fetched. */
  standBack?(): boolean;
  /** Blocks the thread until the backlog is gone. */
  drain?(): void;
}

/** Suspends the script until a stream has news. */
export function waitFor(interp: Interpreter, stream: HostStream): Outcome {
  return interp.wait(new Promise((resolve) => stream.onceReady?.(() => resolve(""))));
}

/** Drives a stream of the host, or a pair of them. */
export class StreamDriver implements Driver {
  readonly seekError: string = "ESPIPE";
  /** How many channels and child processes use it. */
  private users = 1;
  /** What was fetched to learn whether the stream is ready. */
  private ahead: Uint8Array | { failure: unknown } | undefined;
  private readonly listening = new Set<HostStream>();

  constructor(
    readonly source: SharedStream,
    readonly sink: SharedStream = source,
  ) {}

  get backlog(): number {
    return this.sink.backlog ?? 0;
  }

  /** The next bytes, if they are at hand. Those beyond `size` stay, where a child process can get them. */
  take(size = Infinity): Uint8Array | undefined {
    const { ahead, source } = this;
    this.ahead = undefined;
    if (ahead && "failure" in ahead) throw ahead.failure;
    const bytes = ahead ?? (source.read ? source.read() : NO_BYTES);
    if (!bytes || bytes.length <= size) return bytes;
    this.ahead = bytes.subarray(size);
    return bytes.subarray(0, size);
  }

  *read(interp: Interpreter, size: number, blocking: boolean): Task<Uint8Array | undefined> {
    const { source } = this;
    this.checkOpen();
    source.limit?.(size);
    if (blocking && !interp.canWait && !this.ahead && source.readBlocking)
      return source.readBlocking();
    let bytes = this.take(size);
    // What has reached the machine reaches JavaScript only after turns of its event loop.
    for (let turns = 2; !bytes && (blocking || (interp.canWait && turns-- > 0)); ) {
      yield blocking ? waitFor(interp, source) : interp.wait(breathe());
      bytes = this.take(size);
    }
    return bytes;
  }

  *write(interp: Interpreter, bytes: Uint8Array, blocking: boolean): Task<number> {
    this.checkOpen();
    this.sink.write?.(bytes);
    interp.checkSize(this.backlog);
    if (blocking && !interp.canWait) this.sink.drain?.();
    while (blocking && interp.canWait && this.backlog > 0) yield waitFor(interp, this.sink);
    return bytes.length;
  }

  ready(direction: Direction, wake: () => void): boolean {
    if (direction === "read") {
      try {
        this.ahead ??= this.probe();
      } catch (failure) {
        this.ahead = { failure };
      }
    }
    if (direction === "read" ? this.ahead : this.backlog === 0) return true;
    const stream = direction === "read" ? this.source : this.sink;
    if (!this.listening.has(stream)) {
      this.listening.add(stream);
      stream.onceReady?.(() => {
        this.listening.delete(stream);
        wake();
      });
    }
    return false;
  }

  /** The descriptor through which a child process can share one direction. */
  descriptor(direction: Direction): number | undefined {
    return (direction === "read" ? this.source : this.sink).descriptor;
  }

  /** Leaves the input to a child process. Gives whether bytes are held that it would miss. */
  standBack(): boolean {
    const { ahead } = this;
    return this.source.standBack?.() || (ahead instanceof Uint8Array && ahead.length > 0);
  }

  /** Takes back bytes that were fetched for a child process, which did not read them. */
  giveBack(bytes: Uint8Array): void {
    const { ahead } = this;
    if (bytes.length > 0)
      this.ahead = ahead instanceof Uint8Array ? concatBytes([bytes, ahead]) : bytes;
  }

  /** Keeps the streams open until a matching {@link release}. */
  retain(): void {
    this.users++;
  }

  release(): void {
    if (--this.users !== 0) return;
    this.source.close?.();
    if (this.sink !== this.source) this.sink.close?.();
  }

  close(_interp: Interpreter, _blocking: boolean): Later<void> {
    this.release();
  }

  /** Like {@link take}, but only to learn whether the stream is ready. */
  protected probe(): Uint8Array | undefined {
    return this.take();
  }

  /** A transform's script may close the channel midway, and its descriptor may then be another file's. */
  private checkOpen(): void {
    if (this.users <= 0) throw new FileSystemError("EBADF");
  }
}
