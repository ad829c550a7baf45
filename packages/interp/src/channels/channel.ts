import { TclBytes, type Value } from "@tclts/core";
import type { Codec } from "../encodings/codec.ts";
import { FileSystemError } from "../host/file-system.ts";
import { posixCode, posixError } from "../host/posix-error.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Task } from "../runtime/outcome.ts";
import { concatBytes } from "../text/bytes.ts";
import type { Batch } from "./batch.ts";
import { allSteps, type Direction, type Driver, type Origin, settle } from "./driver.ts";
import { ChannelEvents } from "./events.ts";
import { Input } from "./input.ts";
import { Output } from "./output.ts";

export const DEFAULT_BUFFER_SIZE = 4096;

/** Buffers between scripts and a driver. The methods that are tasks are the ones that reach it. */
export class Channel {
  readonly input: Input;
  readonly output: Output;
  readonly events = new ChannelEvents(this);
  readable: boolean;
  writable: boolean;
  blocking = true;
  buffering: "full" | "line" | "none" = "full";
  bufferSize = DEFAULT_BUFFER_SIZE;
  /** The line end that `-translation auto` writes. */
  lineEnd: "lf" | "crlf" = "lf";
  /** How many interpreters have it. */
  holders = 0;
  closed = false;
  /** The directions that `fcopy` is using, each with a way to cancel it. */
  readonly copies: { [Side in Direction]?: () => Task<void> } = {};
  /** A failure of a write in the background, for the next command to report. */
  failure: unknown;

  constructor(
    readonly name: string,
    public driver: Driver,
    directions: readonly Direction[],
    codecs: () => Codec,
    private readonly batch: Batch,
  ) {
    this.readable = directions.includes("read");
    this.writable = directions.includes("write");
    this.input = new Input(codecs());
    this.output = new Output(codecs());
  }

  get directions(): Direction[] {
    return (["read", "write"] as const).filter((side) =>
      side === "read" ? this.readable : this.writable,
    );
  }

  /** The driver under all transforms. */
  get base(): Driver {
    let { driver } = this;
    while (driver.below) driver = driver.below;
    return driver;
  }

  stacks(driver: Driver): boolean {
    let layer: Driver | undefined = this.driver;
    while (layer && layer !== driver) layer = layer.below;
    return layer !== undefined;
  }

  /** Whether nothing stands in the way of using the buffer of one direction. */
  isClear(direction: Direction): boolean {
    if (this.failure !== undefined) return false;
    if (direction === "read") return this.copies.read === undefined;
    return this.copies.write === undefined && (this.input.buffered === 0 || !this.driver.seek);
  }

  /** Runs a task for a command, and words a failure as `error reading "name": ...`. */
  *attempt<Result>(action: string, task: Task<Result>, direction?: Direction): Task<Result> {
    try {
      this.raise();
      if (direction && this.copies[direction]) throw new FileSystemError("EBUSY");
      return yield* task;
    } catch (thrown) {
      throw posixError(`error ${action} "${this.name}"`, posixCode(thrown));
    }
  }

  /** The next line, or nothing at the end or if it has yet to arrive. */
  *gets(interp: Interpreter): Task<string | undefined> {
    const { input } = this;
    input.eof = input.blocked = false;
    for (let dry = false; ; ) {
      const line = input.line(input.eof);
      if (line !== undefined || input.eof) return line;
      const { buffered } = input;
      interp.checkSize(buffered);
      if (dry) input.blocked = input.starved = true;
      else yield* this.fetch(interp);
      if (input.blocked) return undefined;
      dry =
        !this.blocking &&
        this.driver.opaque === true &&
        input.buffered - buffered < this.bufferSize;
    }
  }

  /**
   * Reads `count` characters, or fewer at the end or if the rest has yet to arrive.
   * With `some`, it fetches nothing more once it has any.
   */
  *read(interp: Interpreter, count: number, codec = this.input.codec, some = false): Task<Value> {
    const { input } = this;
    const raw = input.isRaw(codec);
    const pieces: Uint8Array[] = [];
    let text = "";
    input.eof = input.blocked = false;
    for (let length = 0; length < count && !input.blocked; ) {
      const before = input.buffered;
      const piece = raw ? input.raw(count - length) : input.text(count - length, input.eof, codec);
      length += piece.length;
      interp.checkSize(length);
      if (typeof piece === "string") text += piece;
      else pieces.push(piece);
      if (input.buffered < before) continue;
      if (input.eof || (some && length > 0)) break;
      yield* this.fetch(interp);
    }
    return raw ? new TclBytes(concatBytes(pieces)) : text;
  }

  /** Gets more input from the driver, or notes why there is none. */
  *fetch(interp: Interpreter): Task<void> {
    const { input, output } = this;
    if (input.stopped || this.closed) {
      input.eof = true;
      return;
    }
    if (this.driver.seek && (output.size > 0 || output.text !== "")) yield* this.flush(interp);
    if (!interp.canWait) this.batch.release();
    yield interp.step();
    const bytes = yield* settle(this.driver.read(interp, this.bufferSize, this.blocking));
    if (bytes === undefined) input.blocked = input.starved = true;
    else if (bytes.length === 0) input.eof = true;
    else {
      input.add(bytes);
      interp.spend(bytes.length >> 6);
    }
  }

  /** Makes ready to write: input that was read ahead is given back to a file. */
  *turnToWriting(interp: Interpreter): Task<void> {
    const { buffered } = this.input;
    if (buffered === 0 || !this.driver.seek) return;
    this.input.clear();
    yield* settle(this.driver.seek(interp, -buffered, "current"));
  }

  /** Writes all output, or with `wholeBuffers` as much as fills buffers. */
  *flush(interp: Interpreter, wholeBuffers = false): Task<void> {
    const { output, bufferSize } = this;
    if (this !== this.batch.channel || wholeBuffers) this.batch.release();
    else this.batch.forget();
    const unpaired = wholeBuffers && /[\ud800-\udbff]/.test(output.text.slice(-1));
    output.encode(output.text.length - (unpaired ? 1 : 0));
    const { overdue } = output;
    const all = output.take();
    const end = wholeBuffers
      ? Math.max(overdue, all.length - (all.length % bufferSize))
      : all.length;
    if (end < all.length) output.putBack(all.subarray(end));
    for (let at = 0; at < end; ) {
      const count = yield* settle(this.driver.write(interp, all.subarray(at, end), this.blocking));
      if (count === 0) {
        output.putBack(all.subarray(at, end));
        output.overdue = end - at;
        break;
      }
      at += count;
    }
    if (overdue > 0 !== output.overdue > 0) yield* this.events.update(interp);
  }

  *tell(interp: Interpreter): Task<number> {
    if (!this.driver.seek) return -1;
    const position = yield* settle(this.driver.seek(interp, 0, "current"));
    return position - this.input.buffered + this.pendingOutput();
  }

  *seek(interp: Interpreter, offset: number, origin: Origin): Task<void> {
    if (!this.driver.seek) throw new FileSystemError(this.driver.seekError ?? "EINVAL");
    const ahead = this.input.clear().length;
    yield* this.flush(interp);
    yield* settle(
      this.driver.seek?.(interp, origin === "current" ? offset - ahead : offset, origin),
    );
  }

  pendingOutput(): number {
    this.batch.release();
    this.output.encode();
    return this.output.size + (this.driver.backlog ?? 0);
  }

  *setBlocking(interp: Interpreter, blocking: boolean): Task<void> {
    yield* settle(this.driver.setBlocking?.(interp, blocking));
    this.blocking = blocking;
  }

  /** For a script that has said how it wants its output buffered. */
  stopBatching(): void {
    this.batch.release();
    if (this.batch.channel === this) this.batch.channel = undefined;
  }

  /** Ends the output's shift state, before its encoding changes or it closes. */
  finishEncoding(): void {
    const { output } = this;
    this.batch.release();
    output.encode();
    if (output.codec.finish) output.add(output.codec.finish());
  }

  *closeHalf(interp: Interpreter, direction: Direction): Task<void> {
    if (direction === "read") {
      this.readable = false;
      this.input.clear();
    } else this.writable = false;
    yield* allSteps(
      () => this.events.remove(interp, (handler) => handler.direction === direction),
      () => direction === "write" && this.finishOutput(interp),
      () => this.driver.closeHalf?.(interp, direction, this.blocking),
    );
  }

  *close(interp: Interpreter): Task<void> {
    if (this.closed) return;
    this.closed = true;
    yield* allSteps(
      () => this.copies.read?.(),
      () => this.copies.write?.(),
      () => this.events.remove(interp, () => true),
      () => this.writable && this.finishOutput(interp),
      () => this.output.overdue === 0 && this.driver.close(interp, this.blocking),
    );
  }

  private *finishOutput(interp: Interpreter): Task<void> {
    this.finishEncoding();
    this.output.text = this.output.eofChar;
    yield* this.flush(interp);
    this.raise();
  }

  private raise(): void {
    const { failure } = this;
    this.failure = undefined;
    if (failure !== undefined) throw failure;
  }
}
