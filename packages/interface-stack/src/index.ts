export { createStack } from "./array-stack.ts";
export { type Stack, stackInterface } from "./definition.ts";
