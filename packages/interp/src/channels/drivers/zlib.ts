import { asBytes, asInt, asString, TclBytes, TclError, type Value } from "@tclts/core";
import { Compressor, DataError, Decompressor } from "../../compression/formats.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { concatBytes, NO_BYTES } from "../../text/bytes.ts";
import type { Channel } from "../channel.ts";
import { type Direction, type Later, settle } from "../driver.ts";
import { Layer } from "./layer.ts";

/** A transform made by `zlib push`. The other direction passes unchanged. */
export class ZlibLayer extends Layer {
  private dictionary: Uint8Array;
  /** Whether the decompressor may have more to give without further input. */
  private productive = false;

  /** @param limit - The most bytes to read from below at a time. */
  constructor(
    channel: Channel,
    private readonly coder: Compressor | Decompressor,
    private limit: number,
  ) {
    super(channel);
    this.dictionary = coder.dictionary;
  }

  *read(interp: Interpreter, size: number, blocking: boolean): Task<Uint8Array | undefined> {
    const { coder } = this;
    if (coder instanceof Compressor) return yield* this.readBelow(interp, size, blocking);
    for (;;) {
      const plain = this.expand(coder);
      this.productive = plain.length > 0 || coder.done;
      if (this.productive) return plain;
      const bytes = yield* this.readBelow(interp, this.limit, blocking);
      if (!bytes?.length) return bytes;
      coder.add(bytes);
    }
  }

  *write(interp: Interpreter, bytes: Uint8Array): Task<number> {
    const { coder } = this;
    yield* this.writeBelow(interp, coder instanceof Compressor ? coder.add(bytes, "none") : bytes);
    return bytes.length;
  }

  override ready(direction: Direction, wake: () => void): boolean {
    return (direction === "read" && this.productive) || super.ready(direction, wake);
  }

  override *options(interp: Interpreter): Task<readonly Value[]> {
    return [...Object.entries(this.settings()).flat(), ...(yield* settle(super.options(interp)))];
  }

  override option(interp: Interpreter, name: string): Later<Value> {
    const settings = this.settings();
    if (Object.hasOwn(settings, name)) return settings[name];
    return super.option(interp, name, [
      ...Object.keys(settings),
      ...(this.coder instanceof Compressor ? [] : ["-limit"]),
    ]);
  }

  override configure(interp: Interpreter, name: string, value: Value): Later<void> {
    const { coder } = this;
    const gzip = coder.format === "gzip";
    if (name === "-dictionary" && !gzip) this.dictionary = coder.dictionary = asBytes(value);
    else if (name === "-flush" && coder instanceof Compressor)
      return this.flush(interp, coder, asString(value));
    else if (name === "-limit" && coder instanceof Decompressor) {
      if (asInt(value) < 1 || asInt(value) > 65536) {
        throw tclError("-limit must be between 1 and 65536", "TCL", "VALUE", "READLIMIT");
      }
      this.limit = asInt(value);
    } else {
      const own = [
        ...(gzip ? [] : ["-dictionary"]),
        coder instanceof Compressor ? "-flush" : "-limit",
      ];
      return super.configure(interp, name, value, own);
    }
  }

  protected *finish(interp: Interpreter): Task<void> {
    const { coder } = this;
    if (coder instanceof Compressor) yield* this.writeBelow(interp, coder.add(NO_BYTES, "finish"));
    else this.unread = concatBytes([coder.rest, this.unread]);
  }

  private *flush(interp: Interpreter, coder: Compressor, type: string): Task<void> {
    if (type !== "full" && type !== "sync") {
      throw tclError(
        `unknown -flush type "${type}": must be full or sync`,
        "TCL",
        "VALUE",
        "FLUSH",
      );
    }
    yield* this.writeBelow(interp, coder.add(NO_BYTES, type));
  }

  private expand(coder: Decompressor): Uint8Array {
    try {
      return coder.next();
    } catch (thrown) {
      if (!(thrown instanceof DataError)) throw thrown;
      const { message, dictionary } = thrown;
      throw new TclError(
        message,
        dictionary === undefined ? "NONE" : `TCL ZLIB NEED_DICT ${dictionary}`,
      );
    }
  }

  private settings(): Record<string, Value> {
    const { coder } = this;
    const checksum = { "-checksum": coder.checksum };
    if (coder.format !== "gzip")
      return { ...checksum, "-dictionary": new TclBytes(this.dictionary) };
    return coder instanceof Decompressor ? { ...checksum, "-header": coder.header } : checksum;
  }
}
