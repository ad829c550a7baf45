import { asInt, asString, TclList, type Value } from "@tclts/core";
import type { CommandTable } from "../../runtime/command.ts";
import type { CallContext, Frame } from "../../runtime/frame.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { isPlaced } from "../../runtime/placement.ts";
import { lookupError } from "../namespace/lookup.ts";

/** The frames in which a command is running, innermost first. */
function activeFrames(interp: Interpreter): Frame[] {
  const frames: Frame[] = [];
  for (let frame: Frame | undefined = interp.top; frame; frame = frame.caller) {
    if (frame.site || frame.script instanceof TclList) frames.push(frame);
  }
  return frames;
}

/** What `info frame` says of the procedure that a frame belongs to. */
function describeOwner(interp: Interpreter, { procedure, context, namespace, name }: Frame) {
  if (!procedure) return [];
  const described = (context as CallContext | undefined)?.describe?.();
  if (described) return described;
  const called = interp.commands.find(asString(name), namespace)?.origin;
  const command =
    called?.procedure === procedure
      ? called
      : namespace.commands.values().find((each) => each.procedure === procedure);
  return command ? ["proc", command.fullName] : [];
}

function describeFrame(interp: Interpreter, frame: Frame): Value {
  const { site, script, procedure } = frame;
  const { file, line = 1, text = script as TclList } = site ?? {};
  const first = frame.start.line;
  const place =
    file === undefined || !isPlaced(frame)
      ? [procedure ? "proc" : "eval", "line", line - first + 1]
      : ["source", "line", line, "file", file];
  // A script that `uplevel` runs still belongs to the procedure that called `uplevel`.
  let owner = frame;
  while (owner.scope !== owner && owner.caller) owner = owner.caller;
  let visible: Frame | undefined = interp.scope;
  while (visible && visible !== owner) visible = visible.parent;
  const level = visible ? ["level", interp.scope.level - owner.level] : [];
  return new TclList(["type", ...place, "cmd", text, ...describeOwner(interp, owner), ...level]);
}

function badLevel(word: Value, kind: string) {
  return lookupError(`bad level "${asString(word)}"`, kind, word);
}

export const stackSubcommands: CommandTable = {
  frame: {
    arity: [0, 1],
    usage: "?number?",
    run(interp, args) {
      const frames = activeFrames(interp);
      if (args.length === 0) return frames.length;
      const number = asInt(args[0]);
      const frame = frames[number > 0 ? frames.length - number : Math.abs(number)];
      if (!frame) throw badLevel(args[0], "LEVEL");
      return describeFrame(interp, frame);
    },
  },
  level: {
    arity: [0, 1],
    usage: "?number?",
    run({ scope }, args) {
      if (args.length === 0) return scope.level;
      const number = asInt(args[0]);
      const level = number > 0 ? number : scope.level + number;
      let frame: Frame | undefined = scope;
      while (frame && frame.level > level) frame = frame.parent;
      if (level < 1 || frame?.level !== level) throw badLevel(args[0], "STACK_LEVEL");
      return new TclList(frame.words);
    },
  },
};
