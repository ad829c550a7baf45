// For packages that add commands which run scripts, wait or take part in the event loop.
export { type Budget, budget } from "@tclts/core/internal";
export type { CommandHandle, Engine, ServeOptions } from "./api/engine.ts";
export { engineOf } from "./api/engines.ts";
export type { Method, MethodSpec } from "./api/method.ts";
export type { ObjectHandle, ObjectKit, ObjectSpec } from "./api/object-kit.ts";
export type { ChannelLayer } from "./channels/drivers/stream-layer.ts";
export { zlib } from "./compression/whole.ts";
export { compileRegex } from "./regex/index.ts";
export { choose, findChoice, listChoices } from "./runtime/choice.ts";
export { type CommandSpec, type CommandTable, wrongArgs } from "./runtime/command.ts";
export type { Job, Scheduled } from "./runtime/event-loop.ts";
export { hashOrder } from "./runtime/hash-order.ts";
export type { Aliases } from "./runtime/namespace.ts";
export {
  BREAK,
  CONTINUE,
  type Completion,
  Jump,
  type Outcome,
  type Task,
} from "./runtime/outcome.ts";
export { subcommands } from "./runtime/subcommands.ts";
export { addErrorInfo, tclError } from "./runtime/unwinding.ts";
export type { VariableTrace } from "./runtime/variables/traces.ts";
export { concatBytes } from "./text/bytes.ts";
