import { asString, type Value } from "@tclts/core";
import { filesOf, nativePath } from "../../files/resolve.ts";
import { writeReporter } from "../../files/write-watchers.ts";
import {
  type FileHandle,
  type FileStatus,
  FileSystemError,
  type OpenOptions,
} from "../../host/file-system.ts";
import { attempt, optional, posixCode } from "../../host/posix-error.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { startTimer } from "../../runtime/platform.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { batchOf } from "../batch.ts";
import { type Channel, DEFAULT_BUFFER_SIZE } from "../channel.ts";
import type { Direction, Driver, Origin } from "../driver.ts";
import { ChannelTable } from "../table.ts";
import { FifoDriver } from "./fifo.ts";
import { StreamDriver } from "./stream.ts";

/** How much is read at a time unless a script has chosen a buffer size. */
const READ_AHEAD = 16384;
/** How often a device without input is asked again, in milliseconds. */
const RETRY_DELAY = 5;

export interface FileAccess extends OpenOptions {
  /** Starts at the end of the file, but unlike `append` may write elsewhere later. */
  atEnd?: boolean;
}

/**
 * Drives an open file. It follows the handle's own position, which child processes share, until
 * the first seek; handles cannot move theirs, so from then on it keeps one itself.
 */
export class FileDriver extends StreamDriver {
  seek: Driver["seek"];
  private position: number;
  private moved = false;
  /** Whether child processes may be adding to the file, so that the position follows its end. */
  private shared = false;
  private readonly regular: boolean;
  /** A second handle, through which child processes add to a file once this one has moved. */
  private appender: FileHandle | undefined;

  constructor(
    private readonly handle: FileHandle,
    { type, size }: FileStatus,
    private readonly access: FileAccess,
    private readonly reopen: () => FileHandle | undefined,
    closed?: () => void,
  ) {
    super({
      write: (bytes) => this.writeAll(bytes),
      onceReady: (listener) => startTimer(listener, RETRY_DELAY),
      close: () => {
        this.appender?.close();
        handle.close();
        closed?.();
      },
    });
    this.regular = type === "file";
    this.position = access.append || access.atEnd ? size : 0;
    this.moved = this.regular && (this.position > 0 || access.append === true);
    if (type !== "socket") this.seek = (_, offset, origin) => this.move(offset, origin);
  }

  override take(size = DEFAULT_BUFFER_SIZE): Uint8Array | undefined {
    const buffer = new Uint8Array(size === DEFAULT_BUFFER_SIZE && this.regular ? READ_AHEAD : size);
    try {
      const count = this.handle.read(buffer, this.moved ? this.position : undefined);
      this.position += count;
      return buffer.subarray(0, count);
    } catch (thrown) {
      if (posixCode(thrown) === "EAGAIN") return undefined;
      throw thrown;
    }
  }

  override read(
    interp: Interpreter,
    size: number,
    blocking: boolean,
  ): Task<Uint8Array | undefined> {
    // A device may block the thread.
    if (!this.regular) batchOf(interp).release();
    return super.read(interp, size, blocking);
  }

  override giveBack(bytes: Uint8Array): void {
    if (this.regular) this.move(-Math.min(bytes.length, this.position), "current");
  }

  override ready(): boolean {
    return true;
  }

  override descriptor(direction: Direction): number | undefined {
    const { handle } = this;
    const writing = direction === "write" && this.regular;
    const direct = !this.moved || (writing && this.access.append);
    const atEnd = writing && this.move(0, "current") === handle.stat().size;
    this.shared = atEnd || (writing && this.access.append === true);
    if (direct) return handle.descriptor;
    if (!atEnd) return undefined;
    this.appender ??= this.reopen();
    return this.appender?.stat().ino === handle.stat().ino ? this.appender?.descriptor : undefined;
  }

  truncate(size: number): void {
    this.handle.truncate(size);
  }

  private writeAll(bytes: Uint8Array): void {
    if (this.shared) this.move(0, "current");
    for (let at = 0; at < bytes.length; ) {
      const count = this.handle.write(bytes.subarray(at), this.moved ? this.position : undefined);
      at += count;
      this.position += count;
    }
    if (this.access.append && this.regular) this.position = this.handle.stat().size;
  }

  private move(offset: number, origin: Origin): number {
    if (this.shared) this.position = this.handle.stat().size;
    const from =
      origin === "start" ? 0 : origin === "end" ? this.handle.stat().size : this.position;
    if (from + offset < 0) throw new FileSystemError("EINVAL");
    this.moved ||= this.regular && from + offset !== this.position;
    this.shared &&= from + offset === this.position;
    this.position = from + offset;
    return this.position;
  }
}

/** Opens a file that a script has named. A failure reads `couldn't ACTION "name": ...`. */
export function openDriver(
  interp: Interpreter,
  name: Value,
  options: FileAccess,
  action = "open",
): StreamDriver {
  const context = `couldn't ${action} "${asString(name)}"`;
  if (asString(name).includes("\0"))
    throw tclError(`${context}: filename is invalid on this platform`);
  const path = nativePath(interp, name);
  const files = filesOf(interp);
  const reopen = () => optional(() => files.open(path, { write: true, append: true }));
  // Opening a named pipe blocks the thread until its other end is opened.
  batchOf(interp).release();
  return attempt(context, () => {
    const closed = options.write ? writeReporter(interp, path) : undefined;
    const handle = files.open(path, options);
    const status = handle.stat();
    const { read, write, nonblocking } = options;
    const isFifo = status.type === "fifo";
    if (!isFifo && !(nonblocking && status.type === "characterSpecial"))
      return new FileDriver(handle, status, options, reopen, closed);
    const twin = isFifo
      ? optional(() => files.open(path, { read, write, nonblocking: true }))
      : undefined;
    const block = (milliseconds: number) => interp.host.block?.(milliseconds);
    return new FifoDriver(handle, twin, !(isFifo && nonblocking), block, closed);
  });
}

export function directionsOf(options: OpenOptions): Direction[] {
  return (["read", "write"] as const).filter((direction) => options[direction]);
}

export function openFile(interp: Interpreter, name: Value, options: FileAccess): Channel {
  return interp
    .state(ChannelTable)
    .create(openDriver(interp, name, options), directionsOf(options));
}
