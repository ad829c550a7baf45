import { createRequire } from "node:module";

interface Builtins {
  child_process: typeof import("node:child_process");
  dns: typeof import("node:dns");
  net: typeof import("node:net");
  os: typeof import("node:os");
  tty: typeof import("node:tty");
}

/** Loads one of Node's modules when it is first needed, since each slows start-up. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const id = `node:${name}`;
  // Node has had the quicker way since 20.16.
  return (process.getBuiltinModule?.(id) ?? createRequire(process.execPath)(id)) as Builtins[Name];
}
