import type { Engine } from "@tclts/interp/extension";
import type { Journal } from "./journal.ts";

/** What the package's commands share in one interpreter. */
export interface Session {
  readonly engine: Engine;
  readonly journal: Journal;
}

/** The version of the Tcl package, and of the `interface` interface. */
export const PACKAGE_VERSION = "1.0";

/** An interface is a command whose name is this, followed by its full name. */
export const DEFINITIONS = "::interfaces::";
