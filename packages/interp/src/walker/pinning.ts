// Under a limit on memory, the operands of a running command must be found when memory is counted.
import type { Value } from "@tclts/core";
import type { Frame } from "../runtime/frame.ts";
import type { Memory } from "../runtime/memory/memory.ts";
import { andThen, type Step } from "../runtime/step.ts";
import type { CommandNode } from "../syntax/tree.ts";

/** Has the value of an operand count until its command ends. */
export function pinning(memory: Memory, command: CommandNode | undefined, operand: Step): Step {
  const pin = (frame: Frame, value: Value): Value => {
    memory.pin(frame, command, operand, value);
    return value;
  };
  return (frame) => andThen(frame, operand(frame), pin, undefined);
}

/** Lets go of a command's operands once it has its result. */
export function releasing(memory: Memory, command: CommandNode, step: Step): Step {
  const release = (frame: Frame, value: Value): Value => {
    memory.release(frame, command);
    return value;
  };
  return (frame) => andThen(frame, step(frame), release, undefined);
}
