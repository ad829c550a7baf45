import { asString, formatList, type TclError, type Value } from "@tclts/core";
import { environment } from "../files/resolve.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { Jump, type Outcome, type Task } from "../runtime/outcome.ts";
import { addErrorInfo, tclError, toTclError } from "../runtime/unwinding.ts";
import { asVersion, compareVersions, describeRequirements, satisfies } from "./version.ts";

/** What is known under one package name. */
class Package {
  provided: string | undefined;
  /** The version whose script is running. */
  loading: string | undefined;
  /** The scripts of `package ifneeded`, by version. */
  readonly scripts = new Map<string, Value>();
}

/** A package written in TypeScript. */
interface Offer {
  readonly version: string;
  install(): Outcome;
  /** Sets it up in an interpreter below this one, to which `load` lends it. */
  readonly lend?: (child: Interpreter) => Outcome;
}

/** Why a package that was declared cannot be had. Without a name, it may have been any package. */
export interface PackageFault {
  readonly name?: string;
  readonly message: string;
}

const packageError = (message: string, code: string): TclError =>
  tclError(message, "TCL", "PACKAGE", code);

/** An interpreter's packages: those it has, and those it knows how to get. */
export class Packages {
  readonly known = new Map<string, Package>();
  /** Folders of packages and modules that are searched although they are on no path. */
  readonly folders: string[] = [];
  readonly faults: PackageFault[] = [];
  /** Work that adds offers, folders and faults. It waits until a script asks for a package. */
  readonly discoveries: (() => void)[] = [];
  private readonly offers = new Map<string, Offer[]>();
  unknownHandler: Value = "::tcl::tm::UnknownHandler ::tclPkgUnknown";
  private latest = false;

  constructor(private readonly interp: Interpreter) {}

  get prefersLatest(): boolean {
    return this.latest || environment(this.interp, "TCL_PKG_PREFER_LATEST") !== undefined;
  }

  preferLatest(): void {
    this.latest = true;
  }

  /**
   * Offers a package that `install` sets up when a script first requires it. It wins over any
   * package of that name on the path, which may well be the C extension that it stands in for.
   */
  offer(name: string, version: string, install: () => Outcome, lend?: Offer["lend"]): void {
    const offer = { version: asVersion(version), install, lend };
    const others = this.offers.get(name) ?? [];
    const offers = [...others.filter((other) => compareVersions(other.version, version)), offer];
    this.offers.set(
      name,
      offers.sort((a, b) => compareVersions(a.version, b.version)),
    );
    this.entry(name);
  }

  /** What is on offer under a name, oldest first. */
  offersOf(name: string): readonly Offer[] {
    this.discover();
    return this.offers.get(name) ?? [];
  }

  discover(): void {
    for (const work of this.discoveries.splice(0)) work();
  }

  provide(name: string, version: string): void {
    const entry = this.entry(name);
    entry.provided ??= version;
    if (compareVersions(entry.provided, version) === 0) return;
    const message = `conflicting versions provided for package "${name}": ${entry.provided}, then ${version}`;
    throw packageError(message, "VERSIONCONFLICT");
  }

  script(name: string, version: string): Value | undefined {
    return this.known.get(name)?.scripts.get(this.spelling(name, version));
  }

  setScript(name: string, version: string, script: Value): void {
    this.entry(name).scripts.set(this.spelling(name, version), script);
  }

  /** The provided version, which must meet the requirements. */
  present(name: string, requirements: readonly string[]): string | undefined {
    const version = this.known.get(name)?.provided;
    if (version === undefined || satisfies(version, requirements)) return version;
    const need = describeRequirements(requirements);
    const message = `version conflict for package "${name}": have ${version}, need${need}`;
    throw packageError(message, "VERSIONCONFLICT");
  }

  /** The version that `package require` would load, of those that have a script. */
  best(name: string, requirements: readonly string[]): string | undefined {
    return this.choose([...(this.known.get(name)?.scripts.keys() ?? [])], requirements);
  }

  private choose(candidates: string[], requirements: readonly string[]): string | undefined {
    const versions = candidates
      .filter((version) => satisfies(version, requirements))
      .sort(compareVersions);
    const stable = versions.findLast((version) => !/[ab]/.test(version));
    return stable === versions.at(-1) || this.prefersLatest
      ? versions.at(-1)
      : (stable ?? versions.at(-1));
  }

  *require(name: string, requirements: readonly string[]): Task {
    if (!(yield* this.load(name, requirements)) && asString(this.unknownHandler) !== "") {
      const words = formatList([name, ...(requirements.length > 0 ? requirements : ["0-"])]);
      try {
        const ending = yield this.interp.evaluateGlobal(
          `${asString(this.unknownHandler)} ${words}`,
        );
        if (ending instanceof Jump)
          throw packageError(`bad return code: ${ending.code}`, "BADRESULT");
      } catch (thrown) {
        throw addErrorInfo(toTclError(thrown), '("package unknown" script)');
      }
      yield* this.load(name, requirements);
    }
    const version = this.present(name, requirements);
    if (version !== undefined) return version;
    const reasons = this.faults.flatMap((fault) =>
      (fault.name ?? name) === name ? `\n${fault.message}` : [],
    );
    throw packageError(
      `can't find package ${name}${describeRequirements(requirements)}${reasons.join("")}`,
      "UNFOUND",
    );
  }

  /** Loads the best version known. Says whether some version is now provided. */
  private *load(name: string, requirements: readonly string[]): Task<boolean> {
    const { provided, loading } = this.known.get(name) ?? {};
    if (provided !== undefined) return true;
    if (loading !== undefined) {
      const attempt = `attempt to provide ${name} ${loading} requires ${name}`;
      const message = `circular package dependency: ${attempt}${describeRequirements(requirements)}`;
      throw packageError(message, "CIRCULARITY");
    }
    const offers = this.offersOf(name);
    const offered = this.choose(
      offers.map(({ version }) => version),
      requirements,
    );
    const offer = offers.find(({ version }) => version === offered);
    const version = offer?.version ?? this.best(name, requirements);
    if (version === undefined) return false;
    const failure = (reason: string, code: string): TclError =>
      packageError(`attempt to provide package ${name} ${version} failed: ${reason}`, code);
    const entry = this.entry(name);
    entry.loading = version;
    try {
      const ending = yield offer
        ? offer.install()
        : this.interp.evaluateGlobal(this.script(name, version) as Value);
      if (ending instanceof Jump) throw failure(`bad return code: ${ending.code}`, "BADRESULT");
      if (offer) this.provide(name, version);
      const actual = this.known.get(name)?.provided;
      if (actual === undefined)
        throw failure(`no version of package ${name} provided`, "UNPROVIDED");
      if (compareVersions(actual, version) !== 0)
        throw failure(`package ${name} ${actual} provided instead`, "WRONGPROVIDE");
    } catch (thrown) {
      this.entry(name).provided = undefined;
      throw addErrorInfo(toTclError(thrown), `("package ifneeded ${name} ${version}" script)`);
    } finally {
      entry.loading = undefined;
    }
    return true;
  }

  private entry(name: string): Package {
    const entry = this.known.get(name) ?? new Package();
    this.known.set(name, entry);
    return entry;
  }

  /** How an equal version was first written: 1.0 and 1.0.0 share a script. */
  private spelling(name: string, version: string): string {
    const scripts = this.known.get(name)?.scripts;
    if (!scripts?.size || scripts.has(version)) return version;
    return [...scripts.keys()].find((other) => compareVersions(other, version) === 0) ?? version;
  }
}
