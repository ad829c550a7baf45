import type { Value } from "@tclts/core";
import type { Frame } from "../runtime/frame.ts";
import type { Getter, Step } from "../runtime/step.ts";
import { readLocal } from "../runtime/variables/access.ts";
import type { Variable } from "../runtime/variables/variable.ts";
import type { CommandNode } from "../syntax/tree.ts";

/** What stands in the place of a slot. */
const CONSTANT = -1;
const COMPUTED = -2;
const HELD = -3;

/** An operand that cannot be interrupted. The commonest kinds are got without calling a closure. */
export class Input {
  private constructor(
    private readonly slot: number,
    private readonly value: Value,
    private readonly compute: Step,
    private readonly node: CommandNode | undefined,
  ) {}

  static constant(value: Value): Input {
    return new Input(CONSTANT, value, NOTHING, undefined);
  }

  /** @param node - The command to blame if the local cannot be read. */
  static local(slot: number, node: CommandNode | undefined): Input {
    return new Input(slot, "", NOTHING, node);
  }

  static computed(compute: Step): Input {
    return new Input(COMPUTED, "", compute, undefined);
  }

  /** The one operand that the frame holds. */
  static held(): Input {
    return new Input(HELD, "", NOTHING, undefined);
  }

  get(frame: Frame): Value {
    const { slot } = this;
    if (slot >= 0) return (frame.locals[slot] as Value) ?? readCell(frame, slot, this.node);
    if (slot === CONSTANT) return this.value;
    return (slot === HELD ? frame.held : this.compute(frame)) as Value;
  }
}

/** Reads a local whose slot holds no plain value. */
export function readCell(frame: Frame, slot: number, node: CommandNode | undefined): Value {
  const value = (frame.locals[slot + 1] as Variable | undefined)?.value;
  if (value !== undefined) return value;
  frame.site = node;
  return readLocal(frame.scope, slot);
}

export const NOTHING: Getter = () => "";

/** A new array of the inputs' values. An array that grows from nothing gets room for sixteen more. */
export function gather(frame: Frame, inputs: readonly Input[]): Value[] {
  const { length } = inputs;
  if (length === 0) return NO_VALUES;
  const a = inputs[0].get(frame);
  if (length === 1) return [a];
  const b = inputs[1].get(frame);
  if (length === 2) return [a, b];
  const c = inputs[2].get(frame);
  if (length === 3) return [a, b, c];
  const d = inputs[3].get(frame);
  if (length === 4) return [a, b, c, d];
  const values = [a, b, c, d];
  for (let index = 4; index < length; index++) values.push(inputs[index].get(frame));
  return values;
}

/** Commands do not change their arguments, so they can be given the same ones again. */
const NO_VALUES: Value[] = [];
