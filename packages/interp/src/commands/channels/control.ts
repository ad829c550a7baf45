import { asInteger, asString, TclError, TclList, type Value } from "@tclts/core";
import { createPipe } from "../../channels/drivers/pipe.ts";
import { StreamDriver } from "../../channels/drivers/stream.ts";
import { allOptions, getOption, setOption } from "../../channels/options.ts";
import { ChannelTable, channelNames, withEmptyResult } from "../../channels/table.ts";
import { attempt, posixCode, posixError, posixMessage } from "../../host/posix-error.ts";
import { choose } from "../../runtime/choice.ts";
import { type CommandSpec, type CommandTable, usageOf, wrongArgs } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { tclError } from "../../runtime/unwinding.ts";

function* close(interp: Interpreter, [name, side]: Value[]): Task {
  const table = interp.state(ChannelTable);
  const channel = table.get(name);
  const direction = side === undefined ? undefined : choose(side, ["read", "write"], "direction");
  if (direction && !channel.directions.includes(direction)) {
    throw new TclError(
      `Half-close of ${direction}-side not possible, side not opened or already closed`,
    );
  }
  const half = direction && channel.readable && channel.writable;
  if (half && channel.driver.below)
    throw new TclError("half-close not applicable to stack of transformations");
  if (half && !channel.driver.closeHalf) {
    throw new TclError(`channel "${channel.name}" cannot be half-closed`);
  }
  try {
    yield* half ? channel.closeHalf(interp, direction) : table.release(channel);
  } catch (thrown) {
    const code = posixCode(thrown);
    throw tclError(posixMessage(code), "POSIX", code, posixMessage(code));
  }
  return "";
}

function* fileevent(interp: Interpreter, [name, event, script]: Value[]): Task {
  const wanted = choose(event, ["readable", "writable"], "event name");
  const channel = interp.state(ChannelTable).get(name);
  if (!channel[wanted]) throw new TclError(`channel is not ${wanted}`);
  const direction = wanted === "readable" ? "read" : "write";
  const { events } = channel;
  const handler = events.handlers.find(
    (other) =>
      other.interp === interp &&
      other.direction === direction &&
      typeof other.action !== "function",
  );
  if (script === undefined) return (handler?.action as Value | undefined) ?? "";
  if (asString(script) === "") yield* events.remove(interp, (other) => other === handler);
  else if (handler) handler.action = script;
  else yield* events.add({ interp, direction, action: script });
  return "";
}

export const configureCommand: CommandSpec = {
  arity: [1, Infinity],
  usage: "channelId ?-option value ...?",
  *task(interp, [name, ...words], command) {
    if (words.length > 1 && words.length % 2 === 1)
      throw wrongArgs(command, configureCommand.usage);
    const channel = interp.state(ChannelTable).get(name);
    if (words.length === 0) return yield* allOptions(interp, channel);
    if (words.length === 1) return yield* getOption(interp, channel, asString(words[0]));
    for (let at = 0; at < words.length; at += 2) {
      yield* setOption(interp, channel, asString(words[at]), words[at + 1]);
    }
    return "";
  },
};

/** Subcommands of `chan`. */
export const controlCommands: CommandTable = {
  close: { arity: [1, 2], usage: "channelId ?direction?", task: close },
  event: { arity: [2, 3], usage: "channelId event ?script?", task: fileevent },
  blocked: {
    arity: [1, 1],
    usage: "channelId",
    pure: true,
    run: (interp, [name]) => Number(interp.state(ChannelTable).get(name, "read").input.blocked),
  },
  eof: {
    arity: [1, 1],
    usage: "channelId",
    pure: true,
    run: (interp, [name]) => Number(interp.state(ChannelTable).get(name).input.eof),
  },
  names: {
    arity: [0, 1],
    usage: "?pattern?",
    run: (interp, [pattern]) => channelNames(interp, pattern),
  },
  pending: {
    arity: [2, 2],
    usage: "mode channelId",
    run(interp, [mode, name]) {
      const side = choose(mode, ["input", "output"], "mode");
      const channel = interp.state(ChannelTable).get(name);
      if (side === "input") return channel.readable ? channel.input.buffered : -1;
      return channel.writable ? channel.pendingOutput() : -1;
    },
  },
  pipe: {
    arity: [0, Infinity],
    usage: "",
    run(interp, args, name) {
      // Tcl's message ends in a space.
      if (args.length > 0)
        throw tclError(`wrong # args: should be "${usageOf(name, "")} "`, "TCL", "WRONGARGS");
      const table = interp.state(ChannelTable);
      const ends = createPipe().map((end) =>
        table.create(new StreamDriver(end), [end.read ? "read" : "write"]),
      );
      return new TclList(ends.map((end) => end.name));
    },
  },
  seek: {
    arity: [2, 3],
    usage: "channelId offset ?origin?",
    task(interp, [name, offset, word = "start"]) {
      const channel = interp.state(ChannelTable).get(name);
      const distance = Number(asInteger(offset));
      const origin = choose(word, ["start", "current", "end"], "origin");
      const seek = channel.seek(interp, distance, origin);
      return withEmptyResult(
        channel.attempt("during seek on", seek, channel.copies.read ? "read" : "write"),
      );
    },
  },
  tell: {
    arity: [1, 1],
    usage: "channelId",
    task(interp, [name]) {
      const channel = interp.state(ChannelTable).get(name);
      return channel.attempt("during tell on", channel.tell(interp));
    },
  },
  truncate: {
    arity: [1, 2],
    usage: "channelId ?length?",
    *task(interp, [name, length]) {
      const channel = interp.state(ChannelTable).get(name);
      const size = length === undefined ? yield* channel.tell(interp) : Number(asInteger(length));
      if (size < 0 && length !== undefined)
        throw new TclError("cannot truncate to negative length of file");
      const context = `error during truncate on "${channel.name}"`;
      if (!channel.writable || !channel.driver.truncate) throw posixError(context, "EINVAL");
      yield* channel.attempt("during truncate on", channel.seek(interp, 0, "current"));
      attempt(context, () => channel.driver.truncate?.(size));
      return "";
    },
  },
};
