import { TclError } from "@tclts/core";
import type { HostStream } from "../../host/host.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { NO_BYTES } from "../../text/bytes.ts";
import type { Channel } from "../channel.ts";
import type { Direction } from "../driver.ts";
import { Layer } from "./layer.ts";
import { StreamDriver, waitFor } from "./stream.ts";

/** A stream that stands between a channel and the stream that it had, as TLS does. */
export interface ChannelLayer extends HostStream {
  /** Makes the channel readable although no bytes have come, as at the end of a handshake. */
  readonly hasNews?: boolean;
}

/** Drives a {@link ChannelLayer}. Unlike a transform, that uses what is below whenever it likes. */
export class StreamLayer extends Layer {
  private readonly lower: StreamDriver;
  private stream!: ChannelLayer;
  private upper!: StreamDriver;
  private popped = false;

  constructor(channel: Channel) {
    super(channel);
    const lower = this.below instanceof StreamLayer ? this.below.upper : this.below;
    if (!(lower instanceof StreamDriver && channel.readable && channel.writable))
      throw new TclError(`channel "${channel.name}" is not a two-way socket or pipeline`);
    this.lower = lower;
  }

  *attach(interp: Interpreter, wrap: (below: HostStream) => ChannelLayer): Task<void> {
    yield* this.push(interp);
    this.lower.giveBack(this.unread);
    this.unread = NO_BYTES;
    try {
      this.stream = wrap(this.lend());
    } catch (thrown) {
      this.channel.driver = this.below;
      throw thrown;
    }
    this.upper = new StreamDriver(this.stream);
    // The layer may have more to say after the channel is closed.
    this.lower.retain();
  }

  override get backlog(): number {
    return this.upper.backlog;
  }

  read(interp: Interpreter, size: number, blocking: boolean): Task<Uint8Array | undefined> {
    return this.upper.read(interp, size, blocking);
  }

  *write(interp: Interpreter, bytes: Uint8Array, blocking: boolean): Task<number> {
    yield* this.upper.write(interp, bytes, blocking);
    // A backlog also ends by failing, which only another write shows.
    if (blocking) this.stream.write?.(NO_BYTES);
    return bytes.length;
  }

  override ready(direction: Direction, wake: () => void): boolean {
    if (direction === "read") return this.stream.hasNews || this.upper.ready(direction, wake);
    return this.below.ready(direction, wake) && this.upper.ready(direction, wake);
  }

  protected *finish(interp: Interpreter): Task<void> {
    if (!this.channel.closed) {
      while (this.backlog > 0) yield waitFor(interp, this.stream);
      this.popped = true;
    }
    this.upper.release();
  }

  /** The stream below, for as long as the layer is on the channel or the channel is closed. */
  private lend(): HostStream {
    const { lower } = this;
    let open = true;
    return {
      read: () => (this.popped ? NO_BYTES : lower.take()),
      write: (bytes) => {
        if (!this.popped) lower.sink.write?.(bytes);
      },
      get backlog() {
        return lower.backlog;
      },
      onceReady(listener) {
        let called = false;
        for (const stream of new Set([lower.source, lower.sink])) {
          stream.onceReady?.(() => {
            if (called) return;
            called = true;
            listener();
          });
        }
      },
      close() {
        if (open) lower.release();
        open = false;
      },
    };
  }
}
