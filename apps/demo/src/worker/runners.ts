import type { LanguageId } from "../languages.ts";
import { HOME } from "./failures.ts";
import { whileLoading } from "./page.ts";
import type { Runner } from "./runner.ts";

/** A runner that is downloaded when a program first needs it. */
function deferred(what: string, load: () => Promise<{ run: Runner }>): Runner {
  return async (...args) => (await whileLoading(what, load)).run(...args);
}

export const runners: Record<LanguageId, Runner> = {
  tcl: (tcl, { name }) => tcl.callAsync("source", HOME + name),
  typescript: deferred("TypeScript", () => import("./typescript.ts")),
  python: deferred("Python", () => import("./python.ts")),
  r: deferred("R", () => import("./r.ts")),
};
