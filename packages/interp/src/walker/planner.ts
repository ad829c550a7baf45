import type { Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import type { Frame } from "../runtime/frame.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import { type Getter, later, type Step } from "../runtime/step.ts";
import type { Layout } from "../runtime/variables/layout.ts";
import type { CommandNode, Expression } from "../syntax/tree.ts";
import { planOperand } from "./expression.ts";
import { Input } from "./input.ts";
import { pinning } from "./pinning.ts";
import { Premises } from "./premises.ts";

/** An operand: something written in the script, or something that needs a plan of its own. */
export type Operand = Expression | { readonly kind: "custom"; plan(p: Planner): Step };

/** An operand whose value passes through a function, which may throw. */
export function converted(operand: Operand, convert: (value: Value) => Value): Operand {
  return { kind: "custom", plan: (p) => planFunction(p, convert, [operand]) };
}

/** Plans a function of one to three operands, which may throw. */
export function planFunction(
  p: Planner,
  meaning: (a: Value, b: Value, c: Value) => Value,
  operands: readonly Operand[],
): Step {
  const { node } = p;
  return p.using(operands, (inputs) => applying(node, meaning, inputs));
}

function applying(
  node: CommandNode | undefined,
  meaning: (a: Value, b: Value, c: Value) => Value,
  inputs: readonly Input[],
): Getter {
  const a = inputs[0];
  const b = inputs.length > 1 ? inputs[1] : undefined;
  const c = inputs.length > 2 ? inputs[2] : undefined;
  return (frame) => {
    const first = a.get(frame);
    const second = b === undefined ? "" : b.get(frame);
    const third = c === undefined ? "" : c.get(frame);
    frame.site = node;
    return meaning(first, second, third);
  };
}

/** Makes the step for one statement. It runs in frames of the same kind as the one it is made in. */
export class Planner {
  readonly interp: Interpreter;
  readonly namespace: Namespace;
  /** The locals that the statement sees, if it runs with those of a procedure. */
  readonly layout: Layout | undefined;
  /** Whether the statement is directly in a procedure's body. */
  readonly inProcedure: boolean;
  readonly premises: Premises;
  /** How many commands the statement runs. */
  commands = 0;
  /** How many operands it has, which its memory is in proportion to. */
  operands = 0;
  /** How many steps so far may give no value. An operand that adds none is a {@link Input}. */
  interruptions = 0;
  /** Set while the variables of an expression stand for held operands, by their numbers. */
  readsHeld = false;

  /** @param node - The command being planned, which is to blame for errors. */
  constructor(
    frame: Frame,
    public node: CommandNode | undefined,
  ) {
    this.interp = frame.interp;
    this.namespace = frame.namespace;
    this.layout = frame.scope.procedure?.layout;
    this.inProcedure = frame.procedure !== undefined;
    this.premises = new Premises(frame.interp);
  }

  /** Notes that a step may give no value. */
  interruptible(step: Step): Step {
    this.interruptions++;
    return step;
  }

  /**
   * Plans operands, and the step that `make` builds from their inputs. Those up to the last that
   * may be interrupted are evaluated first and held in the frame, so that no other step has to know
   * how to resume among its operands.
   */
  using(operands: readonly Operand[], make: (inputs: Input[]) => Step): Step {
    const { memory } = this.interp;
    budget.spend(operands.length / 16);
    this.operands += operands.length;
    const inputs: Input[] = [];
    const steps: (Step | undefined)[] = [];
    let end = 0;
    for (let index = 0; index < operands.length; index++) {
      const operand = operands[index];
      const before = this.interruptions;
      const slot = memory === undefined ? this.slotOf(operand) : -1;
      let step: Step | undefined;
      if (operand.kind === "constant") inputs.push(Input.constant(operand.value));
      else if (slot >= 0) inputs.push(Input.local(slot, this.node));
      else {
        step = planOperand(this, operand);
        if (memory) step = pinning(memory, this.node, step);
        inputs.push(Input.computed(step));
      }
      if (this.interruptions !== before) end = index + 1;
      steps.push(step);
    }
    if (end === 0) return make(inputs);
    const early: Step[] = [];
    for (let index = 0; index < end; index++) {
      if (operands[index].kind === "constant") continue;
      const step = steps[index] ?? planOperand(this, operands[index]);
      const position = early.push(step) - 1;
      inputs[index] =
        position === 0 && index === end - 1 ? Input.held() : Input.computed(heldAt(position));
    }
    const rest = make(inputs);
    return early.length === 1 ? holdOne(early[0], rest) : holdAll(early, rest);
  }

  /** The slot of the local that a variable's name means, or -1. */
  slotFor(name: string): number {
    return this.layout === undefined ? -1 : this.layout.slotFor(name);
  }

  /** The slot of the local that an operand just reads, or -1. */
  private slotOf(operand: Operand): number {
    const isScalar = operand.kind === "variable" && operand.index === undefined && !this.readsHeld;
    return isScalar ? this.slotFor(operand.name) : -1;
  }
}

/** Reads the one operand that a frame holds. */
export const HELD: Getter = (frame) => frame.held as Value;

export function heldAt(position: number): Getter {
  return (frame) => (frame.held as Value[])[position];
}

function runHolding(frame: Frame, value: Value, rest: Step): Value | undefined {
  frame.held = value;
  return rest(frame);
}

export function holdOne(first: Step, rest: Step): Step {
  return (frame) => {
    const value = first(frame);
    if (value === undefined) return later(frame, runHolding, rest);
    frame.held = value;
    return rest(frame);
  };
}

function holdAll(steps: readonly Step[], rest: Step): Step {
  const gather = (frame: Frame, held: Value[]): Value | undefined => {
    for (let index = held.length; index < steps.length; index++) {
      const value = steps[index](frame);
      if (value === undefined) return later(frame, resume, held);
      held.push(value);
    }
    frame.held = held;
    return rest(frame);
  };
  const resume = (frame: Frame, value: Value, held: Value[]): Value | undefined => {
    held.push(value);
    return gather(frame, held);
  };
  return (frame) => gather(frame, []);
}

export function always(value: Value): Getter {
  return () => value;
}
