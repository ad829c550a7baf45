import { asString, TclError, toList, type Value } from "@tclts/core";
import { checkListLength } from "@tclts/core/internal";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Interruption, type Outcome, SUSPENDED } from "../runtime/outcome.ts";
import { sizeOf } from "../runtime/rope.ts";
import { addErrorInfo, logCommand } from "../runtime/unwinding.ts";
import { read } from "../runtime/variables/access.ts";
import { findVariable } from "../runtime/variables/lookup.ts";
import type { CommandNode, Script, Word } from "../syntax/tree.ts";

// Each function here can start partway, which is how a suspended script resumes.

/** Carries on with `step` once an interrupted evaluation has a value. */
export function later<Rest extends unknown[]>(
  interp: Interpreter,
  interrupted: Outcome,
  step: (interp: Interpreter, value: Value, ...rest: Rest) => Outcome,
  ...rest: Rest
): Outcome {
  return interp.andThen(interrupted, (value) => step(interp, value, ...rest));
}

/** Runs the commands of a script from `start` on. `result` is that of the command before. */
export function walkScript(
  interp: Interpreter,
  script: Script,
  start = 0,
  result: Value = "",
): Outcome {
  const { commands, failure } = script;
  script.walked = true;
  if (commands.length === 0 && failure === undefined) return interp.step();
  let outcome: Outcome = result;
  for (let index = start; index < commands.length; index++) {
    const node = commands[index];
    try {
      outcome =
        --interp.fuel < 0 ? later(interp, interp.poll(), begin, node) : begin(interp, "", node);
    } catch (thrown) {
      throw logCommand(interp, thrown, node);
    }
    if (typeof outcome === "object" && outcome instanceof Interruption) {
      // A jump that leaves a main script is blamed on the outermost command.
      if (node.direct && outcome !== SUSPENDED) interp.top.site = node;
      return outcome === SUSPENDED ? parkScript(interp, script, index) : outcome;
    }
  }
  if (failure !== undefined) throw logCommand(interp, failure.error(), failure.node);
  return outcome;
}

function parkScript(interp: Interpreter, script: Script, index: number): Outcome {
  return interp.park((result, error) => {
    if (error) throw logCommand(interp, error, script.commands[index]);
    return result instanceof Interruption ? result : walkScript(interp, script, index + 1, result);
  });
}

function begin(interp: Interpreter, _previous: Value, node: CommandNode): Outcome {
  const first = node.words[0];
  if (first.kind !== "constant" || node.expanded)
    return walkCommand(interp, node, undefined, [], 0);
  if (node.constants) return dispatch(interp, node, first.value, node.constants);
  const args: Value[] = [];
  if (node.spelledOut) node.constants = args;
  return walkCommand(interp, node, first.value, args, 1);
}

/** @param named - The command's name if it is known, in which case `values` does not start with it. */
function walkCommand(
  interp: Interpreter,
  node: CommandNode,
  named: Value | undefined,
  values: Value[],
  start: number,
): Outcome {
  const { words, expanded } = node;
  for (let index = start; index < words.length; index++) {
    const word = words[index];
    const value = word.kind === "constant" ? word.value : walkWord(interp, word);
    if (typeof value === "object" && value instanceof Interruption)
      return later(interp, value, resumeCommand, node, named, values, index);
    if (expanded?.[index]) expandInto(values, value, index);
    else values.push(value);
  }
  const name = named ?? values.shift();
  return name === undefined ? "" : dispatch(interp, node, name, values);
}

function dispatch(interp: Interpreter, node: CommandNode, name: Value, values: Value[]): Outcome {
  const { top } = interp;
  top.site = node;
  const outcome = interp.callCommand(
    interp.commands.resolve(node, name, top.namespace),
    values,
    name,
  );
  return interp.maxValueSize === Infinity ? outcome : later(interp, outcome, checked);
}

/** Passes a value on unless it breaks the size limit. */
export function checked(interp: Interpreter, value: Value): Value {
  interp.checkSize(sizeOf(value));
  return value;
}

function resumeCommand(
  interp: Interpreter,
  value: Value,
  node: CommandNode,
  named: Value | undefined,
  values: Value[],
  index: number,
): Outcome {
  if (node.expanded?.[index]) expandInto(values, value, index);
  else values.push(value);
  return walkCommand(interp, node, named, values, index + 1);
}

/** Adds the elements of the word at `position`, which followed `{*}`. */
export function expandInto(values: Value[], word: Value, position: number): void {
  try {
    const elements = toList(word).peek();
    checkListLength(values.length + elements.length);
    for (let index = 0; index < elements.length; index++) values.push(elements[index]);
  } catch (thrown) {
    throw thrown instanceof TclError
      ? addErrorInfo(thrown, `(expanding word ${position})`)
      : thrown;
  }
}

export function walkWord(interp: Interpreter, word: Word): Outcome {
  switch (word.kind) {
    case "constant":
      return word.value;
    case "variable": {
      if (word.index === undefined) return readNamed(interp, undefined, word.name);
      const index = walkWord(interp, word.index);
      if (index instanceof Interruption) return later(interp, index, readNamed, word.name);
      return readNamed(interp, index, word.name);
    }
    case "script":
      return walkScript(interp, word.script);
    case "concat":
      return walkParts(interp, "", "", word.parts, 0);
  }
}

function readNamed(interp: Interpreter, index: Value | undefined, name: string): Value {
  const found = findVariable(interp.top.scope, name);
  const value = index === undefined && found !== undefined ? found.target.value : undefined;
  return value !== undefined ? value : read(interp, found, name, index);
}

function walkParts(
  interp: Interpreter,
  latest: Value,
  before: string,
  parts: readonly Word[],
  start: number,
): Outcome {
  let text = before + asString(latest);
  for (let index = start; index < parts.length; index++) {
    const part = walkWord(interp, parts[index]);
    if (part instanceof Interruption) return later(interp, part, walkParts, text, parts, index + 1);
    text += asString(part);
  }
  interp.checkSize(text.length);
  return text;
}
