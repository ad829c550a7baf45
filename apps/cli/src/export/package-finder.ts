import { dirname } from "node:path";
import { createInterp, type Interp, toJs } from "@tclts/interp";
import { nodeHost, offerInstalledPackages } from "@tclts/interp/node";

export interface FoundPackage {
  readonly version: string;
  /** Its `package ifneeded` script. */
  readonly script: string;
  /** A `.tm` file, or else the folder with its `pkgIndex.tcl`. */
  readonly path: string;
  readonly isModule: boolean;
}

/** Finds packages as `package require` would, by reading the indexes. It loads none. */
export class PackageFinder {
  private readonly machine: Interp = createInterp({
    host: { ...nodeHost(), processes: undefined, sockets: undefined },
  });
  private readonly page: Interp = createInterp();
  /** The index that declared each version of each package. */
  private readonly indexes = new Map<string, string>();

  /** @param file - The program, which may be in an npm project. */
  constructor(file: string) {
    const { machine } = this;
    offerInstalledPackages(machine, file);
    machine.define("noteIndex", (command) => {
      const [, subcommand, name, version, script] = toJs(command, ["string"]);
      if (subcommand !== "ifneeded" || script === undefined) return;
      this.indexes.set(`${name} ${version}`, String(machine.call("info", "script")));
    });
    machine.eval("trace add execution package enter noteIndex");
    // Some indexes declare nothing unless Tk is there.
    machine.call("package", "provide", "Tk", "8.6.13");
  }

  /** Whether a page has the package without any file. */
  isBuiltIn(name: string): boolean {
    return (
      ["Tk", "Ttk", "tile", "interface"].includes(name) ||
      this.page.call("catch", ["package", "require", name]) === 0
    );
  }

  /** The latest version that meets the requirements, which are those of `package require`. */
  find(name: string, requirements: readonly string[]): FoundPackage | undefined {
    const { machine } = this;
    const version = this.search(name, requirements);
    if (version === undefined) return undefined;
    const script = String(machine.call("package", "ifneeded", name, version));
    const index = this.indexes.get(`${name} ${version}`);
    if (index) return { version, script, path: dirname(index), isModule: false };
    const path = toJs(script, ["string"]).at(-1);
    return path?.endsWith(".tm") ? { version, script, path, isModule: true } : undefined;
  }

  satisfies(version: string, requirements: readonly string[]): boolean {
    return (
      requirements.length === 0 ||
      this.page.call("package", "vsatisfies", version, ...requirements) === 1
    );
  }

  dispose(): void {
    this.machine.dispose();
    this.page.dispose();
  }

  private search(name: string, requirements: readonly string[]): string | undefined {
    const ask = this.machine.proc("package", ["string"]);
    const latest = (): string | undefined =>
      ask("versions", name)
        .filter((version) => this.satisfies(version, requirements))
        .sort((a, b) => Number(ask("vcompare", a, b)[0]))
        .at(-1);
    if (latest() === undefined)
      this.machine.call(...(ask("unknown") as [string]), name, ...requirements);
    return latest();
  }
}
