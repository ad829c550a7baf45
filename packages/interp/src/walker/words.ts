import { asString, type Value } from "@tclts/core";
import type { Interpreter } from "../runtime/interpreter.ts";
import { sizeOf } from "../runtime/rope.ts";
import type { Getter, Step } from "../runtime/step.ts";
import type { CommandNode, Word } from "../syntax/tree.ts";
import { aroundHoles } from "../syntax/words.ts";
import { planCommand } from "./command.ts";
import type { Input } from "./input.ts";
import { looksLikeName, Names, Pairs } from "./names.ts";
import { planRead } from "./place.ts";
import { always, heldAt, holdOne, type Planner } from "./planner.ts";
import { planScript, stepOf } from "./statement.ts";

export function planWord(p: Planner, word: Word): Step {
  switch (word.kind) {
    case "constant":
      return always(word.value);
    case "variable":
      return p.readsHeld ? heldAt(Number(word.name)) : planRead(p, word.name, word.index);
    case "script": {
      const { commands, failure } = word.script;
      if (commands.length === 1 && !failure) return planCommand(p, commands[0], false);
      return p.interruptible(stepOf(planScript(word.script, false)));
    }
    case "concat":
      return planConcat(p, word.parts, false);
  }
}

/** @param isName - Whether the result is about to be looked up. */
export function planConcat(p: Planner, parts: readonly Word[], isName: boolean): Step {
  const { texts, holes } = aroundHoles(parts);
  const repeats = isName || looksLikeName(texts);
  const { interp, node } = p;
  const step = p.using(holes, (inputs) =>
    repeats && holes.length <= 2 ? naming(interp, texts, inputs) : joining(node, texts, inputs),
  );
  return sizeChecked(p, step);
}

function naming(interp: Interpreter, texts: readonly string[], inputs: readonly Input[]): Getter {
  const first = inputs[0];
  const second = inputs[1];
  if (inputs.length === 2 && texts.join("|") === "|,|") {
    const pairs = interp.state(Pairs);
    return (frame) => pairs.of(first.get(frame), second.get(frame));
  }
  const names = new Names(texts);
  if (inputs.length === 1) return (frame) => names.withOne(first.get(frame));
  return (frame) => names.withTwo(first.get(frame), second.get(frame));
}

function joining(
  node: CommandNode | undefined,
  texts: readonly string[],
  inputs: readonly Input[],
): Getter {
  return (frame) => {
    let text = texts[0];
    for (let index = 0; index < inputs.length; index++) {
      const value = inputs[index].get(frame);
      frame.site = node;
      text = text + asString(value) + texts[index + 1];
    }
    return text;
  };
}

/** Has a step fail if its value breaks the size limit. */
export function sizeChecked({ premises, node }: Planner, step: Step): Step {
  if (!premises.limitsSize) return step;
  return holdOne(step, (frame) => {
    frame.site = node;
    return checked(frame.interp, frame.held as Value);
  });
}

/** Passes a value on unless it breaks the size limit. */
export function checked(interp: Interpreter, value: Value): Value {
  interp.checkSize(sizeOf(value));
  return interp.memory === undefined ? value : interp.memory.adopt(value);
}
