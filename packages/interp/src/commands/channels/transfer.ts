import { asBytes, asString, TclBytes, toInteger, type Value } from "@tclts/core";
import type { Channel } from "../../channels/channel.ts";
import { ChannelTable, withEmptyResult } from "../../channels/table.ts";
import { BINARY } from "../../encodings/codec.ts";
import { type CommandTable, usageOf, wrongArgs } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Outcome, Task } from "../../runtime/outcome.ts";
import { tclError } from "../../runtime/unwinding.ts";

// These commands work on the buffers directly, and start a task only when they need the driver.

function deliverLine(interp: Interpreter, line: string | undefined, variable?: Value): Value {
  if (variable === undefined) return line ?? "";
  interp.setVar(variable, line ?? "");
  return line === undefined ? -1 : line.length;
}

function* fetchLine(interp: Interpreter, channel: Channel, variable?: Value): Task {
  return deliverLine(
    interp,
    yield* channel.attempt("reading", channel.gets(interp), "read"),
    variable,
  );
}

function gets(interp: Interpreter, args: Value[]): Outcome {
  const channel = interp.state(ChannelTable).get(args[0], "read");
  const { input } = channel;
  const line = channel.isClear("read") ? input.line(false) : undefined;
  if (line === undefined) return interp.run(fetchLine(interp, channel, args[1]));
  input.eof = input.blocked = input.starved = false;
  return deliverLine(interp, line, args[1]);
}

function* fetchText(
  interp: Interpreter,
  channel: Channel,
  count: number,
  start: Value,
  trim: boolean,
): Task {
  const rest = yield* channel.attempt("reading", channel.read(interp, count), "read");
  const all = start === "" ? rest : `${start}${rest}`;
  return trim && asString(all).endsWith("\n") ? asString(all).slice(0, -1) : all;
}

function read(interp: Interpreter, args: Value[], name: Value): Outcome {
  const skip = args.length > 0 && asString(args[0]) === "-nonewline" ? 1 : 0;
  if (args.length <= skip || args.length > 2) {
    const forms = ["channelId ?numChars?", "?-nonewline? channelId"];
    const usage = forms.map((form) => `"${usageOf(name, form)}"`).join(" or ");
    throw tclError(`wrong # args: should be ${usage}`, "TCL", "WRONGARGS");
  }
  const channel = interp.state(ChannelTable).get(args[skip], "read");
  const word: Value | undefined = args[skip + 1];
  const count = word === undefined ? undefined : toInteger(word);
  if (typeof count !== "number" || count < 0) {
    if (word !== undefined && asString(word) !== "nonewline") {
      throw tclError(
        `expected non-negative integer but got "${asString(word)}"`,
        "TCL",
        "VALUE",
        "NUMBER",
      );
    }
    return interp.run(fetchText(interp, channel, Infinity, "", args.length === 2));
  }
  const { input } = channel;
  let start = "";
  if (count > 0 && input.buffered >= count && !input.stopped && channel.isClear("read")) {
    input.eof = input.blocked = input.starved = false;
    if (input.isRaw() && input.buffered > count) return new TclBytes(input.raw(count).slice());
    if (!input.isRaw()) start = input.text(count, false);
    if (start.length >= count) return start;
  }
  return interp.run(fetchText(interp, channel, count - start.length, start, false));
}

/** Adds a value to a channel's output, and writes what its buffering calls for. */
function write(
  interp: Interpreter,
  table: ChannelTable,
  channel: Channel,
  value: Value,
  ending: string,
): Outcome {
  const { output, buffering } = channel;
  let urgent = buffering === "none";
  if (
    value instanceof TclBytes &&
    buffering !== "line" &&
    output.codec === BINARY &&
    output.translation === "lf"
  ) {
    output.add(asBytes(value));
    output.text = ending;
  } else {
    const text = asString(value);
    output.text += text + ending;
    urgent ||= buffering === "line" && (ending !== "" || text.includes("\n"));
  }
  if (urgent ? table.batch.hold(interp, channel) : output.expectedSize < channel.bufferSize)
    return "";
  return interp.run(withEmptyResult(channel.attempt("writing", channel.flush(interp, !urgent))));
}

function puts(interp: Interpreter, args: Value[], name: Value): Outcome {
  let first = 0;
  let last = args.length - 1;
  if (last > 0 && asString(args[0]) === "-nonewline") first++;
  else if (last === 2 && asString(args[2]) === "nonewline") last--;
  else if (last === 2) throw wrongArgs(name, transferCommands.puts.usage);
  const ending = last - first === args.length - 1 ? "\n" : "";
  const table = interp.state(ChannelTable);
  const channel = table.get(first < last ? args[first] : "stdout", "write");
  const value = args[last];
  if (channel.isClear("write")) return write(interp, table, channel, value, ending);
  return writeLater(interp, table, channel, value, ending);
}

const writeLater: typeof write = (interp, table, channel, value, ending) => {
  const turn = channel.attempt("writing", channel.turnToWriting(interp), "write");
  return interp.andThen(interp.run(withEmptyResult(turn)), () =>
    write(interp, table, channel, value, ending),
  );
};

export const transferCommands: CommandTable = {
  gets: { arity: [1, 2], usage: "channelId ?varName?", run: gets },
  read: { arity: [0, Infinity], usage: "channelId ?numChars?", run: read },
  puts: { arity: [1, 3], usage: "?-nonewline? ?channelId? string", run: puts },
  flush: {
    arity: [1, 1],
    usage: "channelId",
    task(interp, [name]) {
      const channel = interp.state(ChannelTable).get(name, "write");
      return withEmptyResult(channel.attempt("flushing", channel.flush(interp), "write"));
    },
  },
};
