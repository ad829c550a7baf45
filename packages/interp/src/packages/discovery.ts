import type { Interpreter } from "../runtime/interpreter.ts";
import type { Outcome } from "../runtime/outcome.ts";
import { offerToDescendants } from "./inherited.ts";
import { type PackageFault, Packages } from "./registry.ts";

/** Packages that take some work to find. */
export interface Discovered<Install> {
  /** Of two with one name and version, the later counts. A `reserve` never displaces another. */
  readonly offers: readonly { name: string; version: string; install: Install; reserve: boolean }[];
  readonly folders: readonly string[];
  readonly faults: readonly PackageFault[];
}

/** Has an interpreter, and those below it that are not safe, call `find` when they first want a package. */
export function discoverLater<Install>(
  interp: Interpreter,
  find: () => Discovered<Install>,
  load: (target: Interpreter, install: Install) => Outcome,
): void {
  let found: Discovered<Install> | undefined;
  function prepare(member: Interpreter): void {
    const packages = member.state(Packages);
    packages.discoveries.push(() => {
      found ??= find();
      for (const { name, version, install, reserve } of found.offers) {
        if (reserve && packages.offersOf(name).some((other) => other.version === version)) continue;
        const lend = (target: Interpreter): Outcome => load(target, install);
        packages.offer(name, version, () => lend(member), lend);
      }
      packages.folders.push(...found.folders);
      packages.faults.push(...found.faults);
    });
  }
  prepare(interp);
  offerToDescendants(interp, prepare);
}
