// Adds the packages that a program requires. Its text is searched, since running it could do anything.
import { realpathSync } from "node:fs";
import { basename } from "node:path";
import type { InstalledPackages } from "@tclts/interp/node";
import type { PageBundle } from "./bundle.mjs";
import type { Contents } from "./contents.ts";
import { type ModuleGroup, moduleGroups } from "./modules.ts";
import { type FoundPackage, PackageFinder } from "./package-finder.ts";
import { type Bundle, MODULE_FOLDER, PACKAGE_FOLDER } from "./program.ts";

const REQUIRE =
  /\bpackage[ \t]+require[ \t]+(-exact[ \t]+)?["{]?([^\s;"{}\]]+)["}]?((?:[ \t]+\d[\d.ab-]*)*)/g;
/** The same in a string of Tcl, or as the arguments of a call. */
const REQUIRE_IN_CODE = /\bpackage(?:[ \t]+|["'`],["'`])require(?:[ \t]+|["'`],["'`])([\w:]+)/g;
const PROVIDE = /\bpackage[ \t]+(?:provide|ifneeded)[ \t]+["{]?([^\s;"{}\]]+)["}]?[ \t]+[^\s\]]/g;
const VERSION_RANGE = /^\d+([.ab]\d+)*(-(\d+([.ab]\d+)*)?)?$/;
const SCRIPT_NAME = /(\.(tcl|tk|tm)|\/tclIndex)$/i;

export interface PackageReport {
  /** A line for each package that was added. */
  readonly included: string[];
  readonly warnings: string[];
  /** Of two that offer the same, the later counts. */
  readonly bundles: Bundle[];
}

interface Request {
  readonly group: ModuleGroup;
  /** Which of its offers. */
  readonly index: number;
  warn(fault: string): void;
}

/** A script without its comments. Names are ASCII, which reads the same in any encoding once UTF-16's nulls are gone. */
function searchable(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replaceAll("\0", "")
    .replace(/^[ \t]*#.*/gm, "");
}

class Collector {
  readonly report: PackageReport = { included: [], warnings: [], bundles: [] };
  /** What is required of the packages written in JavaScript. It grows as they are added. */
  private readonly requests: Request[] = [];
  private readonly seen = new Set<string>();
  /** Where each package folder lies in the site. */
  private readonly places = new Map<string, string>();

  constructor(
    private readonly contents: Contents,
    private readonly ownPackages: ReadonlySet<string>,
    private readonly finder: PackageFinder,
    private readonly groups: readonly ModuleGroup[],
  ) {}

  /** Bundles the packages written in JavaScript that have been asked for. */
  async addModules(): Promise<void> {
    const made = new Map<ModuleGroup, PageBundle>();
    const added = new Map<ModuleGroup, Bundle>();
    for (const { group, index, warn } of this.requests) {
      const { code, faults } = made.get(group) ?? (await group.bundle());
      made.set(group, { code, faults });
      const fault = faults[index];
      const { name, version } = group.offers[index];
      if (fault) warn(fault);
      else if (this.isNew(`${name} ${version} in ${group.from}`))
        this.report.included.push(`${name} ${version}, from ${group.from}`);
      if (fault || added.has(group)) continue;
      added.set(group, {
        code,
        offers: group.offers.map((offer, at) => (faults[at] ? null : offer)),
      });
      this.followCode(code, name);
    }
    this.report.bundles.push(
      ...this.groups.toReversed().flatMap((group) => added.get(group) ?? []),
    );
  }

  /** JavaScript may mention a package in a message, so only what is there to be had is followed. */
  private followCode(code: string, user: string): void {
    for (const [, name] of code.matchAll(REQUIRE_IN_CODE)) {
      const exists = this.offering(name, []).length > 0 || this.finder.find(name, []);
      if (exists) this.follow(`package require ${name}`, user);
    }
  }

  /** The modules that could answer `package require`. */
  private offering(name: string, requirements: readonly string[]): Omit<Request, "warn">[] {
    for (const group of this.groups) {
      const found = group.offers.flatMap((offer, index) =>
        offer.name === name && this.finder.satisfies(offer.version, requirements)
          ? { group, index }
          : [],
      );
      if (found.length > 0) return found;
    }
    return [];
  }

  /** @param user - The package that the script belongs to, if any. */
  follow(script: string, user?: string): void {
    for (const [, exact, name, versions] of script.matchAll(REQUIRE)) {
      const ranges = versions.split(/\s+/).filter((range) => VERSION_RANGE.test(range));
      const requirements = exact
        ? ranges.map((version) => version.replace(/^[^-]+$/, "$&-$&"))
        : ranges;
      if (this.isNew([name, ...requirements].join(" "))) this.require(name, requirements, user);
    }
  }

  private isNew(key: string): boolean {
    return !this.seen.has(key) && Boolean(this.seen.add(key));
  }

  private require(name: string, requirements: string[], user?: string): void {
    const warn = (fault: string): void => {
      const wanted = [name, ...requirements].join(" ") + (user ? `, which ${user} may use` : "");
      const warning = `left out package ${wanted}: ${fault}`;
      if (this.isNew(warning)) this.report.warnings.push(warning);
    };
    const modules = this.offering(name, requirements);
    // A script names an interface only as an argument, so all that are installed go along.
    if (name === "interface") {
      for (const offer of this.groups.flatMap(({ offers }) => offers))
        if (offer.definition !== undefined) this.require(offer.name, []);
    }
    if (/[$[]/.test(name)) {
      warn("its name is known only when the program runs");
    } else if (modules.length > 0) {
      this.requests.push(...modules.map((module) => ({ ...module, warn })));
    } else if (!this.ownPackages.has(name) && !this.finder.isBuiltIn(name)) {
      const found = this.finder.find(name, requirements);
      if (!found) warn("it was not found");
      else if (/(^|[\s;[{])load\s/.test(found.script)) warn("it is not pure Tcl");
      else if (this.isNew(`${name} ${found.version} in ${found.path}`)) this.add(name, found);
    }
  }

  private add(name: string, { version, script, path, isModule }: FoundPackage): void {
    this.report.included.push(`${name} ${version}, from ${path}`);
    if (isModule) {
      const place = [MODULE_FOLDER, ...name.split("::").slice(0, -1), basename(path)].join("/");
      this.contents.addFile(path, place);
      this.follow(searchable(this.contents.files.get(place) as Buffer), name);
    } else this.followWithin(this.placeFolder(realpathSync(path)), script, name);
  }

  private placeFolder(folder: string): string {
    let place = this.places.get(folder);
    if (place !== undefined) return place;
    place = `${PACKAGE_FOLDER}/${basename(folder).replace(/^\./, "_")}`;
    while (this.contents.folders.includes(place)) place += "_";
    this.places.set(folder, place);
    this.contents.addFolder(folder, place);
    return place;
  }

  /** A folder may hold many packages, so only the scripts that this one names are searched. */
  private followWithin(place: string, script: string, user: string): void {
    this.follow(script, user);
    const names = new Set(["tclIndex", ...(script.match(/[\w.+-]+/g) ?? [])]);
    for (const [path, bytes] of [...this.contents.files]) {
      const isNamed = path.startsWith(`${place}/`) && names.has(basename(path));
      const isScript = SCRIPT_NAME.test(path) && basename(path) !== "pkgIndex.tcl";
      if (isNamed && isScript && this.isNew(path))
        this.followWithin(place, searchable(bytes), user);
    }
  }
}

/** Adds what the scripts already in `contents` require, and what that requires in turn. */
export async function addPackages(
  contents: Contents,
  main: string,
  file: string,
  installed: InstalledPackages,
): Promise<PackageReport> {
  const own = [...contents.files].filter(([path]) => path === main || SCRIPT_NAME.test(path));
  const scripts = own.map(([, bytes]) => searchable(bytes));
  const provided = scripts.flatMap((script) =>
    [...script.matchAll(PROVIDE)].map(([, name]) => name),
  );
  const modules = own.flatMap(([path]) => /([^/]+)-\d[^/]*\.tm$/.exec(path)?.[1] ?? []);
  const finder = new PackageFinder(file);
  const collector = new Collector(
    contents,
    new Set([...provided, ...modules]),
    finder,
    moduleGroups(installed),
  );
  collector.report.warnings.push(...installed.faults.map(({ message }) => message));
  try {
    for (const script of scripts) collector.follow(script);
    await collector.addModules();
    return collector.report;
  } finally {
    finder.dispose();
  }
}
