export { TclError, type Value } from "@tclts/core";
export { createInterp, type Interp, type InterpOptions } from "./api/interp.ts";
export type { Host } from "./host/host.ts";
