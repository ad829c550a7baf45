import { asBytes, asInteger, asList, asString, TclBytes, TclError, type Value } from "@tclts/core";
import type { Channel } from "../../channels/channel.ts";
import { allSteps, type Direction } from "../../channels/driver.ts";
import type { Handler } from "../../channels/events.ts";
import { ChannelTable } from "../../channels/table.ts";
import { BINARY, type Codec, UTF8 } from "../../encodings/codec.ts";
import { choose } from "../../runtime/choice.ts";
import { type CommandSpec, wrongArgs } from "../../runtime/command.ts";
import { caught } from "../../runtime/completion.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";

import { toTclError, unwindingOf } from "../../runtime/unwinding.ts";

const STRIDE = 65536;

/** Runs a step of a copy, whose failure must name the channel even if a script caused it. */
function* blame<Result>(channel: Channel, action: string, step: Task<Result>): Task<Result> {
  try {
    return yield* channel.attempt(action, step);
  } catch (thrown) {
    const error = toTclError(thrown);
    if (error.errorCode.startsWith("POSIX") || unwindingOf(error).escapes) throw error;
    throw new TclError(`error ${action} "${channel.name}": ${error.message}`, error.errorCode);
  }
}

/** A run of `fcopy`. Channels with the same encoding are copied as bytes, others as characters. */
class Copy {
  private total = 0;
  private cancelled = false;
  private readonly wasBlocking: readonly [boolean, boolean];
  private waiting: { channel: Channel; handler: Handler } | undefined;

  constructor(
    private readonly interp: Interpreter,
    private readonly from: Channel,
    private readonly to: Channel,
    private readonly size: number,
  ) {
    this.wasBlocking = [from.blocking, to.blocking];
  }

  *now(): Task {
    try {
      yield* this.begin(true);
      for (let more = true; more; ) more = yield* this.step();
    } finally {
      yield* this.end();
    }
    return this.total;
  }

  *inBackground(callback: Value): Task {
    yield* this.begin(false);
    // Even a copy of nothing reports from the event loop.
    if (this.size > 0) yield* this.await(this.from, "read", callback);
    else this.interp.events.after(this.interp, 0, () => this.interp.run(this.advance(callback)));
    return "";
  }

  private *advance(callback: Value): Task {
    const { interp, from, to } = this;
    const failure: Value[] = [];
    if (this.cancelled) return "";
    try {
      const more = yield* this.step();
      const congested = to.pendingOutput() > 0;
      if (this.cancelled) return "";
      if (more || congested) {
        yield* congested ? this.await(to, "write", callback) : this.await(from, "read", callback);
        return "";
      }
    } catch (thrown) {
      failure.push(caught(interp, thrown).message);
    }
    yield* this.end();
    return interp.invokeGlobal([...asList(callback), this.total, ...failure]);
  }

  /** Copies what is at hand, and says whether there may be more. */
  private *step(): Task<boolean> {
    const { interp, from, to } = this;
    const { input } = from;
    const { output } = to;
    const same = input.codec.name === output.codec.name && input.codec.unit === 1;
    // As in Tcl, a binary channel facing one with an encoding carries UTF-8.
    const codec = (own: Codec): Codec => (same ? BINARY : own === BINARY ? UTF8 : own);
    const left = this.size - this.total;
    if (left === 0 || this.cancelled) return false;
    const count = Math.min(left, STRIDE);
    const data = yield* blame(from, "reading", from.read(interp, count, codec(input.codec), true));
    yield* blame(to, "writing", to.turnToWriting(interp));
    output.encode();
    if (data instanceof TclBytes && output.translation === "lf" && same) output.add(asBytes(data));
    else {
      output.text = asString(data);
      output.encode(output.text.length, codec(output.codec));
    }
    yield* blame(to, "writing", to.flush(interp));
    this.total += data instanceof TclBytes ? data.bytes.length : asString(data).length;
    return !input.eof && this.total < this.size;
  }

  private *await(channel: Channel, direction: Direction, callback: Value): Task<void> {
    const { interp, waiting } = this;
    if (waiting?.channel === channel && waiting.handler.direction === direction) return;
    yield* this.stopWaiting();
    this.waiting = {
      channel,
      handler: { interp, direction, action: () => interp.run(this.advance(callback)) },
    };
    yield* channel.events.add(this.waiting.handler);
  }

  private *stopWaiting(): Task<void> {
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting)
      yield* waiting.channel.events.remove(this.interp, (handler) => handler === waiting.handler);
  }

  private *begin(blocking: boolean): Task<void> {
    const { from, to } = this;
    for (const channel of [from, to]) {
      if (channel.blocking !== blocking) yield* channel.setBlocking(this.interp, blocking);
    }
    from.copies.read = to.copies.write = () => this.end();
  }

  private *end(): Task<void> {
    const { interp, from, to, wasBlocking } = this;
    if (this.cancelled) return;
    this.cancelled = true;
    from.copies.read = to.copies.write = undefined;
    // A copy in the other direction still needs the mode that it set.
    const restore = (channel: Channel, blocking: boolean) => () =>
      channel.blocking !== blocking &&
      !channel.copies.read &&
      !channel.copies.write &&
      channel.setBlocking(interp, blocking);
    yield* allSteps(
      () => this.stopWaiting(),
      restore(from, wasBlocking[0]),
      restore(to, wasBlocking[1]),
    );
  }
}

export const copyCommand: CommandSpec = {
  arity: [2, 6],
  usage: "input output ?-size size? ?-command callback?",
  task(interp, [input, output, ...words], name) {
    if (words.length % 2 === 1) throw wrongArgs(name, copyCommand.usage);
    const table = interp.state(ChannelTable);
    const from = table.get(input, "read");
    const to = table.get(output, "write");
    let size = -1;
    let callback: Value | undefined;
    for (let at = 0; at < words.length; at += 2) {
      if (choose(words[at], ["-size", "-command"]) === "-size")
        size = Number(asInteger(words[at + 1]));
      else callback = words[at + 1];
    }
    if (from.copies.read || to.copies.write)
      throw new TclError(`channel "${(from.copies.read ? from : to).name}" is busy`);
    const copy = new Copy(interp, from, to, size < 0 ? Infinity : size);
    return callback === undefined ? copy.now() : copy.inBackground(callback);
  },
};
