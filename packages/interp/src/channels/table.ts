import { asString, globMatch, type TclError, TclList, type Value } from "@tclts/core";
import { encodingsOf } from "../encodings/catalog.ts";
import { caught } from "../runtime/completion.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Task } from "../runtime/outcome.ts";
import { tclError, toTclError, unwindingOf } from "../runtime/unwinding.ts";
import { type Batch, batchOf } from "./batch.ts";
import { Channel } from "./channel.ts";
import type { Direction, Driver } from "./driver.ts";
import { StreamDriver } from "./drivers/stream.ts";

const STANDARD = ["stdin", "stdout", "stderr"] as const;

/** The open channels of an interpreter and all its children. */
class Registry {
  readonly open = new Map<string, Channel>();
  /** The standard channels that were closed. As in Tcl, the next ones opened take their places. */
  readonly vacant = new Set<string>();
  readonly serials = new Map<string, number>();
}

/** The channels that an interpreter can name. */
export class ChannelTable {
  private readonly channels = new Map<string, Channel>();
  private readonly registry: Registry;
  readonly batch: Batch;

  constructor(private readonly interp: Interpreter) {
    this.registry = interp.parent?.state(ChannelTable).registry ?? new Registry();
    this.batch = batchOf(interp);
    interp.onDelete.add(() => this.closeAll());
    for (const name of STANDARD) {
      const shared = this.anywhere(name);
      const stream = interp.host[name];
      if (shared && !interp.safe) this.add(shared);
      if (interp.parent || !stream) continue;
      const channel = this.register(name, new StreamDriver(stream), [
        name === "stdin" ? "read" : "write",
      ]);
      channel.buffering = name === "stderr" ? "none" : "line";
      if (name === "stdout") Object.assign(this.batch, { channel, stream });
    }
  }

  /** An open channel, whichever interpreter has it. */
  anywhere(name: string): Channel | undefined {
    return this.registry.open.get(name);
  }

  get(name: Value, direction?: Direction): Channel {
    const channel = this.find(asString(name));
    if (!channel) {
      throw tclError(
        `can not find channel named "${asString(name)}"`,
        "TCL",
        "LOOKUP",
        "CHANNEL",
        name,
      );
    }
    if (direction === "read" ? !channel.readable : direction && !channel.writable) {
      const use = direction === "read" ? "reading" : "writing";
      throw tclError(`channel "${channel.name}" wasn't opened for ${use}`);
    }
    return channel;
  }

  find(name: string): Channel | undefined {
    const channel = this.channels.get(name);
    return channel?.closed ? undefined : channel;
  }

  names(): string[] {
    return [...this.channels.keys()].filter((name) => this.find(name));
  }

  /** A name that has never been used. */
  freshName(prefix: string, first = 0): string {
    const { serials } = this.registry;
    const serial = serials.get(prefix) ?? first;
    serials.set(prefix, serial + 1);
    return `${prefix}${serial}`;
  }

  /** Makes a channel. Without a name it gets the first free one of `file3`, `file4` and so on. */
  create(driver: Driver, directions: readonly Direction[], name?: string): Channel {
    const { open, vacant } = this.registry;
    const place = STANDARD.find((candidate) => vacant.delete(candidate));
    let number = 3;
    while (open.has(`file${number}`)) number++;
    return this.register(place ?? name ?? `file${number}`, driver, directions);
  }

  add(channel: Channel): void {
    if (!this.channels.has(channel.name)) channel.holders++;
    this.channels.set(channel.name, channel);
  }

  /** Gives a channel up, and closes it if no other interpreter has it. */
  *release(channel: Channel, caller = this.interp): Task<void> {
    if (!this.channels.delete(channel.name)) return;
    const last = --channel.holders === 0;
    if (last) this.registry.open.delete(channel.name);
    if (last && channel.name.startsWith("std")) this.registry.vacant.add(channel.name);
    yield* last
      ? channel.close(caller)
      : channel.events.remove(caller, (handler) => handler.interp === this.interp);
  }

  /** The same at once, for a caller with nobody to tell of a failure. */
  remove(channel: Channel): void {
    let caller = this.interp;
    while (caller.deleted && caller.parent) caller = caller.parent;
    try {
      caller.now(() => caller.run(withEmptyResult(this.release(channel, caller))));
    } catch (thrown) {
      if (!caller.deleted && unwindingOf(toTclError(thrown)).escapes?.(caller)) throw thrown;
    }
  }

  closeAll(): void {
    for (const channel of [...this.channels.values()]) {
      // Nobody is left to wait for a process or a peer.
      if (channel.holders === 1) channel.blocking = false;
      this.remove(channel);
    }
  }

  /**
   * Ends the output of all channels, of parents and children too, before the process ends.
   * Gives the first failure.
   */
  *finishAll(): Task<TclError | undefined> {
    const { interp } = this;
    let failure: TclError | undefined;
    for (const channel of [...this.registry.open.values()].reverse()) {
      if (!channel.writable || channel.closed) continue;
      // Only closing makes a transform or a script give up all that it holds.
      const closing =
        channel.driver.below !== undefined || !(channel.driver instanceof StreamDriver);
      try {
        if (!closing) channel.finishEncoding();
        yield* channel.attempt("flushing", closing ? channel.close(interp) : channel.flush(interp));
      } catch (thrown) {
        failure ??= unwindingOf(toTclError(thrown)).escapes ? undefined : caught(interp, thrown);
      }
    }
    return failure;
  }

  private register(name: string, driver: Driver, directions: readonly Direction[]): Channel {
    const encodings = encodingsOf(this.interp);
    const codecs = () => encodings.get(encodings.system.name);
    const channel = new Channel(name, driver, directions, codecs, this.batch);
    this.registry.open.set(name, channel);
    this.add(channel);
    return channel;
  }
}

export function* withEmptyResult(task: Task<unknown>): Task {
  yield* task;
  return "";
}

export function channelNames(interp: Interpreter, pattern?: Value): Value {
  const names = interp.state(ChannelTable).names();
  const matches = (name: string) => pattern === undefined || globMatch(asString(pattern), name);
  return new TclList(names.filter(matches));
}

/** Writes to whichever channel is standard error. */
export function writeWarning(interp: Interpreter, text: string): void {
  const channel = interp.state(ChannelTable).anywhere("stderr");
  if (!channel?.writable) return;
  channel.output.text += text;
  try {
    interp.now(() => interp.run(withEmptyResult(channel.flush(interp))));
  } catch {
    // There is nowhere left to say so.
  }
}
