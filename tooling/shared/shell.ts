import { execFileSync } from "node:child_process";
import { UsageError } from "./command-line.ts";
import { COMMAND, ROOT } from "./paths.ts";

/** A program that runs the Tcl file named after its words. */
export interface Shell {
  readonly words: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

/** Builds the `tclts` command from the current sources and returns it, held to `tier` if given. */
export function buildTclts(tier: string | undefined): Shell {
  if (tier !== undefined && tier !== "walker" && tier !== "compiler") {
    throw new UsageError(`--tier must be walker or compiler, not "${tier}".`);
  }
  try {
    execFileSync(process.execPath, ["apps/cli/build.mjs"], { cwd: ROOT, stdio: "inherit" });
  } catch {
    throw new UsageError("The tclts command could not be built.");
  }
  return { words: [process.execPath, COMMAND], env: tier ? { TCLTS_TIER: tier } : {} };
}

/** A shell given as words separated by spaces, such as `xvfb-run -a wish`. */
export function otherShell(command: string): Shell {
  return { words: command.trim().split(/\s+/), env: {} };
}
