import type { Value } from "@tclts/core";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { concatBytes, NO_BYTES } from "../../text/bytes.ts";
import type { Channel } from "../channel.ts";
import { allSteps, type Direction, type Driver, type Later, settle } from "../driver.ts";
import { badOption } from "../options.ts";

/** A transform, stacked on a channel's driver. What it does not change it passes down. */
export abstract class Layer implements Driver {
  readonly below: Driver;
  /** Bytes from below that have not been transformed. */
  unread = NO_BYTES;
  /** Transformed bytes that have not been read. */
  protected result = NO_BYTES;
  /** Transformed bytes that the driver below could not take yet. */
  private unwritten = NO_BYTES;
  private readonly directionsBelow: readonly [boolean, boolean];

  constructor(protected readonly channel: Channel) {
    this.below = channel.driver;
    this.directionsBelow = [channel.readable, channel.writable];
  }

  abstract read(interp: Interpreter, size: number, blocking: boolean): Task<Uint8Array | undefined>;
  abstract write(interp: Interpreter, bytes: Uint8Array, blocking: boolean): Task<number>;
  /** Writes what it still holds, and lets go of what it uses. */
  protected abstract finish(interp: Interpreter): Task<void>;

  get backlog(): number {
    return this.unwritten.length + (this.below.backlog ?? 0);
  }

  *push(interp: Interpreter): Task<void> {
    const { channel } = this;
    yield* channel.attempt("flushing", channel.flush(interp));
    this.unread = channel.input.clear();
    channel.driver = this;
  }

  *pop(interp: Interpreter): Task<void> {
    const { channel } = this;
    yield* channel.attempt("flushing", channel.flush(interp));
    channel.input.clear();
    channel.driver = this.below;
    [channel.readable, channel.writable] = this.directionsBelow;
    try {
      yield* this.finish(interp);
    } finally {
      if (this.unread.length > 0) channel.input.add(this.unread);
    }
  }

  close(interp: Interpreter, blocking: boolean): Task<void> {
    return allSteps(
      () => this.finish(interp),
      () => this.below.close(interp, blocking),
    );
  }

  ready(direction: Direction, wake: () => void): boolean {
    return (
      (direction === "read" && this.result.length + this.unread.length > 0) ||
      this.below.ready(direction, wake)
    );
  }

  setBlocking(interp: Interpreter, blocking: boolean): Later<void> {
    return this.below.setBlocking?.(interp, blocking);
  }

  watch(interp: Interpreter, directions: Direction[]): Later<void> {
    return this.below.watch?.(interp, directions);
  }

  options(interp: Interpreter): Later<readonly Value[]> {
    return this.below.options?.(interp) ?? [];
  }

  option(interp: Interpreter, name: string, own?: string[]): Later<Value> {
    if (!this.below.option) throw badOption(name, own);
    return this.below.option(interp, name);
  }

  configure(interp: Interpreter, name: string, value: Value, own?: string[]): Later<void> {
    if (!this.below.configure) throw badOption(name, own);
    return this.below.configure(interp, name, value);
  }

  /** At most `size` bytes from below. */
  protected *readBelow(
    interp: Interpreter,
    size: number,
    blocking: boolean,
  ): Task<Uint8Array | undefined> {
    const bytes =
      this.unread.length > 0 ? this.unread : yield* settle(this.below.read(interp, size, blocking));
    this.unread = bytes?.subarray(size) ?? NO_BYTES;
    return bytes?.subarray(0, size);
  }

  protected *writeBelow(interp: Interpreter, bytes: Uint8Array): Task<void> {
    let rest = concatBytes([this.unwritten, bytes]);
    this.unwritten = NO_BYTES;
    for (let count = 1; rest.length > 0 && count > 0; rest = rest.subarray(count)) {
      count = yield* settle(this.below.write(interp, rest, this.channel.blocking));
    }
    this.unwritten = rest;
  }

  protected takeResult(size: number): Uint8Array {
    const { result } = this;
    this.result = result.subarray(size);
    return result.subarray(0, size);
  }
}
