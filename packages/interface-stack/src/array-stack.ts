import { advertise } from "@tclts/interface";
import { type Stack, stackInterface } from "./definition.ts";

/** An empty stack, held in an array. */
export function createStack(): Stack {
  let values: string[] = [];
  const stack: Stack = {
    push(...added) {
      values.push(...added);
    },
    pop() {
      const top = values.pop();
      if (top === undefined) throw new Error("stack empty");
      return top;
    },
    clear() {
      values = [];
    },
  };
  return advertise(stack, stackInterface);
}
