import { asBytes, asInt, asInteger, asList, TclBytes, TclError, type Value } from "@tclts/core";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import type { Direction, Driver, Origin } from "../driver.ts";
import { badOption } from "../options.ts";
import { ScriptHandler } from "./script-handler.ts";

const METHODS = [
  "blocking",
  "cget",
  "cgetall",
  "configure",
  "finalize",
  "initialize",
  "read",
  "seek",
  "watch",
  "write",
] as const;

/** Drives a channel made by `chan create`. */
export class ReflectedDriver implements Driver {
  readonly opaque = true;
  seek: Driver["seek"];
  readonly handler: ScriptHandler<(typeof METHODS)[number]>;

  constructor(interp: Interpreter, prefix: Value, name: string) {
    this.handler = new ScriptHandler(interp, prefix, name);
  }

  *initialize(directions: readonly Direction[]): Task<void> {
    const { handler } = this;
    yield* handler.initialize(directions.join(" "), METHODS, ["initialize", "finalize", "watch"]);
    const lacking = directions.find((direction) => !handler.has(direction));
    if (lacking) throw handler.fault(`lacks a "${lacking}" method`);
    handler.pair("cget", "cgetall");
    handler.pair("cgetall", "cget");
    if (handler.has("seek")) this.seek = this.move;
  }

  *read(interp: Interpreter, size: number): Task<Uint8Array | undefined> {
    const result = yield* this.transfer(interp, "read", size);
    const bytes = result === undefined ? undefined : asBytes(result);
    if (bytes && bytes.length > size) throw new TclError("read delivered more than requested");
    return bytes;
  }

  *write(interp: Interpreter, bytes: Uint8Array): Task<number> {
    const result = yield* this.transfer(interp, "write", new TclBytes(bytes));
    if (result === undefined) return 0;
    const count = asInt(result);
    if (count === 0) throw new TclError("write wrote nothing");
    if (count > bytes.length) throw new TclError("write wrote more than requested");
    // As in Tcl, a negative count drops the bytes without a word.
    return count < 0 ? bytes.length : count;
  }

  *close(interp: Interpreter): Task<void> {
    if (!this.handler.interp.deleted) yield* this.handler.call(interp, "finalize");
  }

  /** Its script says so, with `chan postevent`. */
  ready(): boolean {
    return false;
  }

  watch(interp: Interpreter, directions: Direction[]): Task<void> {
    return this.handler.notify(interp, "watch", directions.join(" "));
  }

  *setBlocking(interp: Interpreter, blocking: boolean): Task<void> {
    if (this.handler.has("blocking"))
      yield* this.handler.call(interp, "blocking", Number(blocking));
  }

  *options(interp: Interpreter): Task<readonly Value[]> {
    const words = this.handler.has("cgetall")
      ? asList(yield* this.handler.call(interp, "cgetall"))
      : [];
    if (words.length % 2 === 0) return words;
    const found = `${words.length} element${words.length === 1 ? "" : "s"}`;
    throw new TclError(`Expected list with even number of elements, got ${found} instead`);
  }

  option(interp: Interpreter, name: string): Task<Value> {
    if (!this.handler.has("cget")) throw badOption(name);
    return this.handler.call(interp, "cget", name);
  }

  *configure(interp: Interpreter, name: string, value: Value): Task<void> {
    if (!this.handler.has("configure")) throw badOption(name);
    yield* this.handler.call(interp, "configure", name, value);
  }

  private *move(interp: Interpreter, offset: number, origin: Origin): Task<number> {
    const position = Number(asInteger(yield* this.handler.call(interp, "seek", offset, origin)));
    if (position < 0) throw new TclError("Tried to seek before origin");
    return position;
  }

  /** Gives nothing if the script says that it would have to wait. */
  private *transfer(
    interp: Interpreter,
    method: Direction,
    argument: Value,
  ): Task<Value | undefined> {
    try {
      return yield* this.handler.call(interp, method, argument);
    } catch (thrown) {
      if (thrown instanceof TclError && /^(EAGAIN|-11)$/.test(thrown.message)) return undefined;
      throw thrown;
    }
  }
}
