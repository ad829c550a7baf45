import { asBytes, asInt, TclBytes, type Value } from "@tclts/core";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { NO_BYTES } from "../../text/bytes.ts";
import type { Channel } from "../channel.ts";
import { allSteps, type Driver, type Origin, settle } from "../driver.ts";
import { Layer } from "./layer.ts";
import { ScriptHandler } from "./script-handler.ts";

const METHODS = [
  "clear",
  "drain",
  "finalize",
  "flush",
  "initialize",
  "limit?",
  "read",
  "write",
] as const;

/** A transform made by `chan push`. */
export class ScriptLayer extends Layer {
  seek: Driver["seek"];
  private readonly handler: ScriptHandler<(typeof METHODS)[number]>;
  /** Whether the script has given up what it held for the end of input, which is yet to be told. */
  private atEnd = false;
  private drained = false;

  constructor(channel: Channel, interp: Interpreter, prefix: Value, handle: string) {
    super(channel);
    this.handler = new ScriptHandler(interp, prefix, handle);
    if (this.below.seek) this.seek = this.move;
  }

  override *push(interp: Interpreter): Task<void> {
    const { handler, channel } = this;
    yield* handler.initialize(channel.directions.join(" "), METHODS, ["initialize", "finalize"]);
    if (!channel.directions.some((direction) => handler.has(direction)))
      throw handler.fault("makes the channel inaccessible");
    handler.pair("drain", "read");
    handler.pair("flush", "write");
    yield* super.push(interp);
    channel.readable &&= handler.has("read");
    channel.writable &&= handler.has("write");
  }

  *read(interp: Interpreter, size: number, blocking: boolean): Task<Uint8Array | undefined> {
    const { handler } = this;
    while (this.result.length === 0 && !this.atEnd) {
      const limit = handler.has("limit?") ? asInt(yield* handler.call(interp, "limit?")) : -1;
      if (limit === 0) return NO_BYTES;
      const bytes = yield* this.readBelow(
        interp,
        limit > 0 ? Math.min(limit, size) : size,
        blocking,
      );
      if (!bytes) return undefined;
      this.atEnd = this.drained = bytes.length === 0;
      if (!this.atEnd)
        this.result = asBytes(yield* handler.call(interp, "read", new TclBytes(bytes)));
      else if (handler.has("drain")) this.result = asBytes(yield* handler.call(interp, "drain"));
      // The script may have removed this very transform.
      if (!this.channel.stacks(this)) {
        this.result = NO_BYTES;
        return yield* settle(this.channel.driver.read(interp, size, blocking));
      }
    }
    if (this.result.length === 0) this.atEnd = false;
    return this.takeResult(size);
  }

  *write(interp: Interpreter, bytes: Uint8Array): Task<number> {
    if (this.handler.has("clear")) yield* this.clear(interp);
    yield* this.writeBelow(
      interp,
      asBytes(yield* this.handler.call(interp, "write", new TclBytes(bytes))),
    );
    return bytes.length;
  }

  protected *finish(interp: Interpreter): Task<void> {
    const { handler } = this;
    if (handler.interp.deleted) return;
    yield* allSteps(
      () => handler.has("drain") && !this.drained && handler.call(interp, "drain"),
      () => handler.has("flush") && this.flush(interp),
      () => handler.call(interp, "finalize"),
    );
  }

  private *flush(interp: Interpreter): Task<void> {
    yield* this.writeBelow(interp, asBytes(yield* this.handler.call(interp, "flush")));
  }

  private *clear(interp: Interpreter): Task<void> {
    if (this.handler.has("clear")) yield* this.handler.notify(interp, "clear");
    this.result = NO_BYTES;
    this.atEnd = this.drained = false;
  }

  private *move(interp: Interpreter, offset: number, origin: Origin): Task<number> {
    const ahead = origin === "current" ? this.unread.length : 0;
    if (offset === 0 && origin === "current")
      return ((yield* settle(this.below.seek?.(interp, 0, origin))) ?? 0) - ahead;
    this.unread = NO_BYTES;
    yield* this.clear(interp);
    // What the script still holds belongs to the place being left, and is dropped.
    if (this.handler.has("flush")) yield* this.handler.call(interp, "flush");
    return (yield* settle(this.below.seek?.(interp, offset - ahead, origin))) ?? 0;
  }
}
