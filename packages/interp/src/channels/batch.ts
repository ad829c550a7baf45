import type { HostStream } from "../host/host.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Channel } from "./channel.ts";

const MAX_LENGTH = 32768;
/** How long a line may be held back from a script that keeps computing, in milliseconds. */
const MAX_DELAY = 50;

/**
 * Holds finished lines of a redirected standard output back, to write many with one system call.
 * They leave before anything else is written or started, and as soon as the script waits.
 */
export class Batch {
  /** The channel whose lines may be held, and its stream. */
  channel: Channel | undefined;
  stream: HostStream | undefined;
  /** How much of the channel's text is held. */
  private held = 0;
  private since = 0;
  private holder: Interpreter | undefined;

  private readonly watchdog = (): number => {
    if (Date.now() - this.since > MAX_DELAY) this.release();
    return Infinity;
  };

  /** Takes on what `channel` would have to write now, if it can. */
  hold(interp: Interpreter, channel: Channel): boolean {
    const { text, size } = channel.output;
    if (channel !== this.channel || size > 0 || text.length > MAX_LENGTH) return false;
    if (this.held === 0) {
      if (channel.driver.below || !this.stream?.batched) {
        this.channel = undefined;
        return false;
      }
      this.since = Date.now();
      this.holder = interp;
      interp.watchdogs.add(this.watchdog);
      Promise.resolve().then(() => this.release());
    }
    this.held = text.length;
    return true;
  }

  /** For a channel that is about to write the held lines itself. */
  forget(): void {
    this.held = 0;
    this.holder?.watchdogs.delete(this.watchdog);
  }

  release(): void {
    const { channel, held } = this;
    if (held === 0 || !channel) return;
    this.forget();
    channel.output.encode(held);
    try {
      this.stream?.write?.(channel.output.take());
    } catch (thrown) {
      channel.failure = thrown;
    }
  }
}

/** The batch of an interpreter and its children. Asking for it makes no channel. */
export function batchOf(interp: Interpreter): Batch {
  return interp.parent ? batchOf(interp.parent) : interp.state(Batch);
}
