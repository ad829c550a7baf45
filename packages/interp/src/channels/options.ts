import { asBoolean, asInt, asList, asString, TclError, TclList, type Value } from "@tclts/core";
import { encodingsOf } from "../encodings/catalog.ts";
import { BINARY } from "../encodings/codec.ts";
import { findChoice, listChoices } from "../runtime/choice.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Task } from "../runtime/outcome.ts";
import type { Channel } from "./channel.ts";
import { type Later, settle } from "./driver.ts";

const MAX_BUFFER_SIZE = 1 << 20;

interface Option {
  /** A value, or one for each direction that is open. */
  get(channel: Channel): Value | string[];
  set(channel: Channel, value: Value, interp: Interpreter): Later<void>;
}

function perDirection(channel: Channel, setting: "eofChar" | "translation"): string[] {
  const sides = channel.directions.map((side) =>
    side === "read" ? channel.input : channel.output,
  );
  return (sides.length > 0 ? sides : [channel.input]).map((side) => side[setting]);
}

function badValue(option: string, rule: string): TclError {
  return new TclError(`bad value for ${option}: ${rule}`);
}

function setTranslation(channel: Channel, side: "input" | "output", word: string): void {
  if (word === "") return;
  if (!/^(auto|binary|cr|lf|crlf|platform)$/.test(word)) {
    throw badValue("-translation", "must be one of auto, binary, cr, lf, crlf, or platform");
  }
  channel.finishEncoding();
  if (word === "binary") {
    channel[side].eofChar = "";
    channel.input.codec = channel.output.codec = BINARY;
  }
  const mode =
    word === "binary" || word === "platform" ? "lf" : (word as "auto" | "cr" | "lf" | "crlf");
  if (side === "input") channel.input.translation = mode;
  else channel.output.translation = mode === "auto" ? channel.lineEnd : mode;
  channel.input.reconsider();
}

export function makeBinary(channel: Channel): void {
  setTranslation(channel, "input", "binary");
  setTranslation(channel, "output", "binary");
}

const OPTIONS: Readonly<Record<string, Option>> = {
  "-blocking": {
    get: (channel) => Number(channel.blocking),
    set: (channel, value, interp) => channel.setBlocking(interp, asBoolean(value)),
  },
  "-buffering": {
    get: (channel) => channel.buffering,
    set(channel, value) {
      const mode = findChoice(asString(value), ["full", "line", "none"] as const);
      if (!mode) throw badValue("-buffering", "must be one of full, line, or none");
      channel.stopBatching();
      channel.buffering = mode;
    },
  },
  "-buffersize": {
    get: (channel) => channel.bufferSize,
    set(channel, value) {
      channel.bufferSize = Math.max(1, Math.min(asInt(value), MAX_BUFFER_SIZE));
    },
  },
  "-encoding": {
    get: (channel) => channel.input.codec.name,
    set(channel, value, interp) {
      const codec = () =>
        /^(binary)?$/.test(asString(value)) ? BINARY : encodingsOf(interp).get(value);
      channel.input.codec = codec();
      channel.finishEncoding();
      channel.output.codec = codec();
      channel.input.reconsider();
    },
  },
  "-eofchar": {
    get: (channel) => perDirection(channel, "eofChar"),
    set(channel, value) {
      const words = asList(value).map((word) => asString(word).slice(0, 1));
      if (words.length > 2)
        throw badValue("-eofchar", "should be a list of zero, one, or two elements");
      if (words.some((word) => word === "\0" || word > "\x7f")) {
        throw badValue("-eofchar", "must be non-NUL ASCII character");
      }
      if (channel.readable) channel.input.eofChar = words[0] ?? "";
      if (channel.writable) channel.output.eofChar = words.at(-1) ?? "";
      channel.input.reconsider();
    },
  },
  "-translation": {
    get: (channel) => perDirection(channel, "translation"),
    set(channel, value) {
      const words = asList(value).map(asString);
      if (words.length < 1 || words.length > 2) {
        throw badValue("-translation", "must be a one or two element list");
      }
      if (channel.readable) setTranslation(channel, "input", words[0]);
      if (channel.writable) setTranslation(channel, "output", words[words.length - 1]);
    },
  },
};

/** The error for an option that is neither general nor one of a driver's `own`. */
export function badOption(name: string, own: readonly string[] = []): TclError {
  const choices = listChoices([...Object.keys(OPTIONS), ...own]);
  return new TclError(`bad option "${name}": should be one of ${choices}`);
}

function generalOption(name: string): Option | undefined {
  return OPTIONS[findChoice(name, Object.keys(OPTIONS)) ?? ""];
}

export function* allOptions(interp: Interpreter, channel: Channel): Task {
  const general = Object.entries(OPTIONS).flatMap(([name, option]) => {
    const value = option.get(channel);
    return [
      name,
      Array.isArray(value) ? (value.length > 1 ? new TclList(value) : value[0]) : value,
    ];
  });
  return new TclList([...general, ...((yield* settle(channel.driver.options?.(interp))) ?? [])]);
}

export function* getOption(interp: Interpreter, channel: Channel, name: string): Task {
  const value =
    generalOption(name)?.get(channel) ?? (yield* settle(channel.driver.option?.(interp, name)));
  if (value === undefined) throw badOption(name);
  return Array.isArray(value) ? new TclList(value) : value;
}

export function* setOption(
  interp: Interpreter,
  channel: Channel,
  name: string,
  value: Value,
): Task<void> {
  if (channel.copies.read || channel.copies.write) {
    throw new TclError("unable to set channel options: background copy in progress");
  }
  const option = generalOption(name);
  if (!option && !channel.driver.configure) throw badOption(name);
  yield* settle(
    option ? option.set(channel, value, interp) : channel.driver.configure?.(interp, name, value),
  );
}
