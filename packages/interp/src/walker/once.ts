// Most scripts that are sourced or put together at run time run only once, so are not worth planning.
// Each function here can start partway, which is how a suspended script resumes.

import { asString, type Value } from "@tclts/core";
import type { Frame } from "../runtime/frame.ts";
import { Failure, SUSPENDED } from "../runtime/outcome.ts";
import { andThen, attempt, blame, later, type Plan, take, whenResumed } from "../runtime/step.ts";
import { getVariable, read } from "../runtime/variables/access.ts";
import { findVariable } from "../runtime/variables/lookup.ts";
import type { CommandNode, Script, Word } from "../syntax/tree.ts";
import { expandInto } from "./command.ts";
import { checked } from "./words.ts";

/** The commands of a script from `start` on. */
export class SingleRun implements Plan {
  constructor(
    private readonly script: Script,
    private readonly start: number,
  ) {}

  run(frame: Frame): Value | undefined {
    return walkScript(frame, this.script, this.start);
  }
}

function walkScript(frame: Frame, script: Script, start: number): Value | undefined {
  const { commands, failure } = script;
  script.hasRun = true;
  if (commands.length === 0 && failure === undefined) return take(frame, frame.interp.step());
  let result: Value | undefined = "";
  for (let index = start; index < commands.length; index++) {
    const node = commands[index];
    result = node.direct ? walkTraced(frame, node) : beginCommand(frame, node);
    if (result !== undefined) continue;
    const isLast = index === commands.length - 1 && failure === undefined;
    return isLast ? undefined : later(frame, resumeScript, new SingleRun(script, index + 1));
  }
  if (failure === undefined) return result;
  frame.site = failure.node;
  if (!failure.node.direct) throw failure.error();
  frame.pending = new Failure(failure.error());
  return endTraced(frame, undefined, failure.node);
}

function resumeScript(frame: Frame, _: Value, rest: SingleRun) {
  return rest.run(frame);
}

/** In a main script, an error's trace shows every command that it passes through. */
function walkTraced(frame: Frame, node: CommandNode): Value | undefined {
  const result = attempt(frame, { run: () => beginCommand(frame, node) });
  return endTraced(frame, result, node);
}

function endTraced(frame: Frame, result: Value | undefined, node: CommandNode): Value | undefined {
  if (result !== undefined) return result;
  const { pending } = frame;
  if (pending === SUSPENDED) return whenResumed(frame, endTraced, node);
  frame.site = node;
  if (pending instanceof Failure) {
    blame(frame, pending.error);
    frame.site = undefined;
  }
  return undefined;
}

function beginCommand(frame: Frame, node: CommandNode): Value | undefined {
  if (--frame.interp.fuel >= 0) return walkCommand(frame, node, [], 0);
  frame.site = node;
  return andThen(frame, take(frame, frame.interp.poll()), startCommand, node);
}

function startCommand(frame: Frame, _: Value, node: CommandNode): Value | undefined {
  return walkCommand(frame, node, [], 0);
}

function walkCommand(
  frame: Frame,
  node: CommandNode,
  values: Value[],
  start: number,
): Value | undefined {
  const { words } = node;
  const { interp } = frame;
  interp.memory?.pin(frame, node, node, values);
  for (let index = start; index < words.length; index++) {
    const word = words[index];
    const value = word.kind === "constant" ? word.value : walkWord(frame, word, node);
    if (value === undefined) return later(frame, resumeCommand, { node, values, index });
    if (node.expanded === undefined) values.push(value);
    else addWord(frame, node, values, value, index);
  }
  frame.site = node;
  const result = take(frame, interp.invoke(values));
  return interp.maxValueSize === Infinity ? result : andThen(frame, result, checkedIn, node);
}

function addWord(frame: Frame, node: CommandNode, values: Value[], word: Value, index: number) {
  frame.site = node;
  if (node.expanded?.[index]) expandInto(values, word, index);
  else values.push(word);
}

function resumeCommand(
  frame: Frame,
  value: Value,
  { node, values, index }: { node: CommandNode; values: Value[]; index: number },
): Value | undefined {
  addWord(frame, node, values, value, index);
  return walkCommand(frame, node, values, index + 1);
}

function checkedIn(frame: Frame, value: Value, node: CommandNode): Value {
  frame.interp.memory?.release(frame, node);
  return checked(frame.interp, value);
}

/** @param node - The command that it is a word of, if any. */
export function walkWord(frame: Frame, word: Word, node?: CommandNode): Value | undefined {
  switch (word.kind) {
    case "constant":
      return word.value;
    case "variable": {
      if (word.index === undefined) {
        frame.site = node;
        return getVariable(frame.interp, frame.scope, word.name);
      }
      const index = walkWord(frame, word.index, node);
      return andThen(frame, index, readElement, { name: word.name, node });
    }
    case "script":
      return walkScript(frame, word.script, 0);
    case "concat":
      return walkParts(frame, "", { parts: word.parts, node, text: "", next: 0 });
  }
}

function readElement(frame: Frame, index: Value, array: { name: string; node?: CommandNode }) {
  frame.site = array.node;
  return read(frame.interp, findVariable(frame.scope, array.name), array.name, index);
}

interface Joining {
  readonly parts: readonly Word[];
  readonly node: CommandNode | undefined;
  text: string;
  next: number;
}

function walkParts(frame: Frame, latest: Value, state: Joining): Value | undefined {
  const { parts, node } = state;
  for (let part: Value | undefined = latest; part !== undefined; ) {
    frame.site = node;
    state.text += asString(part);
    if (state.next === parts.length) return checked(frame.interp, state.text);
    frame.interp.checkSize(state.text.length);
    frame.interp.memory?.pin(frame, node, parts, state);
    part = walkWord(frame, parts[state.next++], node);
  }
  return later(frame, walkParts, state);
}
