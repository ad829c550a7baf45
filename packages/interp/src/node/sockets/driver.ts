import { TclList, type Value } from "@tclts/core";
import { awaited, type Direction } from "../../channels/driver.ts";
import { StreamDriver } from "../../channels/drivers/stream.ts";
import { badOption } from "../../channels/options.ts";
import { FileSystemError } from "../../host/file-system.ts";
import { posixError, posixMessage } from "../../host/posix-error.ts";
import { findChoice } from "../../runtime/choice.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { breathe } from "../../runtime/platform.ts";
import { sockets } from "./network.ts";
import type { Endpoint, HostServer, HostSocket } from "./socket.ts";

const OPTIONS = ["-connecting", "-peername", "-sockname"] as const;

/** Drives a TCP connection, or stands for a server, which has only options. */
export class SocketDriver extends StreamDriver {
  /** Settles, and never rejects, once the connection is made or has failed. */
  private connecting: Promise<void> | undefined;
  private failed = false;
  /** Why the connection failed, until `-error` has told it. */
  private error = "";
  private wake: (() => void) | undefined;

  constructor(private readonly socket: HostSocket | HostServer) {
    super(socket);
    if (!("connected" in socket) || socket.remote) return;
    const settled = socket.connected.catch(({ code }) => {
      this.failed = true;
      this.error = posixMessage(code);
    });
    this.connecting = settled.then(() => {
      this.connecting = undefined;
      this.wake?.();
    });
  }

  override *read(
    interp: Interpreter,
    size: number,
    blocking: boolean,
  ): Task<Uint8Array | undefined> {
    return (yield* this.connect(interp, blocking))
      ? yield* super.read(interp, size, blocking)
      : undefined;
  }

  override *write(interp: Interpreter, bytes: Uint8Array, blocking: boolean): Task<number> {
    return (yield* this.connect(interp, blocking))
      ? yield* super.write(interp, bytes, blocking)
      : 0;
  }

  override ready(direction: Direction, wake: () => void): boolean {
    if (!this.connecting) return this.failed || super.ready(direction, wake);
    this.wake = wake;
    return false;
  }

  closeHalf(_interp: Interpreter, direction: Direction): void {
    this.source.close?.(direction);
  }

  *options(interp: Interpreter): Task<readonly Value[]> {
    const peer =
      "remote" in this.socket && this.socket.remote
        ? ["-peername", yield* this.option(interp, "-peername")]
        : [];
    return [...peer, "-sockname", yield* this.option(interp, "-sockname")];
  }

  *option(interp: Interpreter, name: string): Task<Value> {
    const { socket } = this;
    const option = findChoice(name, [...OPTIONS, "-error"]);
    if (!option) throw badOption(name, OPTIONS);
    if (this.connecting && interp.canWait) yield interp.wait(breathe());
    if (option === "-connecting") return Number(this.connecting !== undefined);
    if (option === "-error") {
      const { error } = this;
      this.error = "";
      return error;
    }
    if (this.connecting) return "";
    const peer = option === "-peername";
    const ends =
      "endpoints" in socket
        ? peer
          ? []
          : socket.endpoints
        : [peer ? socket.remote : socket.local];
    if (!ends[0]) throw posixError(`can't get ${option.slice(1)}`, "ENOTCONN");
    const words: Value[] = [];
    for (const { address, port } of ends as Endpoint[])
      words.push(address, yield* nameOf(interp, address), port);
    return new TclList(words);
  }

  /** Whether the connection is there, after waiting for it if `blocking`. */
  private *connect(interp: Interpreter, blocking: boolean): Task<boolean> {
    if (this.connecting && blocking) yield* awaited(interp, this.connecting);
    if (this.failed) throw new FileSystemError("ENOTCONN");
    return !this.connecting;
  }
}

function* nameOf(interp: Interpreter, address: string): Task<string> {
  const skipped = interp.tryGetVar("::tcl::unsupported::noReverseDNS") !== undefined;
  if (skipped || !interp.canWait || /^(0\.0\.0\.0|::)$/.test(address)) return address;
  return yield* awaited(interp, sockets.nameOf(address));
}
