import type { Value } from "@tclts/core";
import type { Command } from "./command.ts";

/** Stands for all that a command name may resolve to, until any command of that name changes. */
export class NameGuard {
  valid = true;
  /** Whether compiled code has put a command's meaning in the place of this name. */
  inlined = false;
}

const NEVER_VALID = new NameGuard();
NEVER_VALID.valid = false;

/** What a command name resolved to at one place in a script. */
export class Binding {
  boundName: Value = "";
  /** The `lookupScope` of the namespace in which it was resolved. */
  boundScope: object | undefined = undefined;
  guard: NameGuard = NEVER_VALID;
  command: Command | undefined = undefined;
}
