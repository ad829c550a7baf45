import type { Value } from "@tclts/core";
import type { Frame } from "../runtime/frame.ts";
import type { Getter, Step } from "../runtime/step.ts";

const CONSTANT_OR_COMPUTED = -1;
const HELD_SLOT = -2;

/** An operand that cannot be interrupted. The commonest kinds are got without calling a closure. */
export class Input {
  private constructor(
    private readonly slot: number,
    private readonly value: Value | undefined,
    private readonly compute: Step,
  ) {}

  static constant(value: Value): Input {
    return new Input(CONSTANT_OR_COMPUTED, value, NOTHING);
  }

  /** @param read - For when the slot holds no plain value. */
  static local(slot: number, read: Step): Input {
    return new Input(slot, undefined, read);
  }

  static computed(compute: Step): Input {
    return new Input(CONSTANT_OR_COMPUTED, undefined, compute);
  }

  /** The one operand that the frame holds. */
  static held(): Input {
    return new Input(HELD_SLOT, undefined, NOTHING);
  }

  get(frame: Frame): Value {
    const { slot } = this;
    const value = slot >= 0 ? frame.locals[slot] : slot === HELD_SLOT ? frame.held : this.value;
    return (value !== undefined ? value : this.compute(frame)) as Value;
  }
}

export const NOTHING: Getter = () => "";

/** Gives a new array of the inputs' values. */
export type Gatherer = (frame: Frame) => Value[];

export function gatherer(inputs: readonly Input[]): Gatherer {
  const a = inputs[0];
  const b = inputs[1];
  const c = inputs[2];
  const d = inputs[3];
  switch (inputs.length) {
    case 1:
      return (frame) => [a.get(frame)];
    case 2:
      return (frame) => [a.get(frame), b.get(frame)];
    case 3:
      return (frame) => [a.get(frame), b.get(frame), c.get(frame)];
    case 4:
      return (frame) => [a.get(frame), b.get(frame), c.get(frame), d.get(frame)];
    default:
      return (frame) => {
        const values: Value[] = [];
        for (let index = 0; index < inputs.length; index++) values.push(inputs[index].get(frame));
        return values;
      };
  }
}
