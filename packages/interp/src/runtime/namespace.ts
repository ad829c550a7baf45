import type { Value } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import type { Command } from "./command.ts";
import { Table } from "./table.ts";
import { VariableTable } from "./variables/variable.ts";

/** Splits a qualified name at each run of colons. An absolute name starts with an empty part. */
export function splitName(name: string): readonly string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = name.indexOf("::"); at >= 0; at = name.indexOf("::", start)) {
    parts.push(name.slice(start, at));
    for (start = at + 2; start < name.length && name.charCodeAt(start) === 58; ) start++;
  }
  parts.push(name.slice(start));
  return parts;
}

export function isAbsolute(name: string): boolean {
  return name.length > 1 && name.charCodeAt(0) === 58 && name.charCodeAt(1) === 58;
}

/** The last part of a qualified name. */
export function tailOf(name: string): string {
  const separator = name.lastIndexOf("::");
  return separator < 0 ? name : name.slice(separator + 2);
}

/** Shared, and so never added to: every object has a namespace, and few have children. */
const NO_CHILDREN = new Table<string, Namespace>();
const NONE: readonly never[] = [];

const MAX_LOCATIONS = 4000;
/** What an empty one takes. */
const NAMESPACE_BYTES = 800;

export interface Location {
  readonly home: Namespace;
  readonly tail: string;
}

/** Relative names that stand for absolute ones, for code that runs in one namespace. */
export interface Aliases {
  /** The namespace's own commands go before these. */
  readonly commands?: ReadonlyMap<string, string>;
  /** These go before the namespace's own variables. Procedures see only those that are qualified. */
  readonly variables?: ReadonlyMap<string, string>;
}

export class Namespace {
  readonly fullName: string;
  readonly root: Namespace;
  children = NO_CHILDREN;
  private readonly table = new Table<string, Command>();
  /** Work that fills it, put off until somebody looks. Most scripts use few of Tcl's namespaces. */
  private filler: (() => void) | undefined = undefined;
  readonly variables: VariableTable = new VariableTable(this);
  path: readonly Namespace[] = NONE;
  exports: readonly string[] = NONE;
  unknownHandler: Value | undefined = undefined;
  aliases: Aliases | undefined = undefined;
  /**
   * Namespaces that resolve all command names alike may share this, and with it their caches and
   * compiled code. Objects do. A sharing namespace's own commands are never cached; it gets a scope
   * of its own as soon as a script changes its commands or path.
   */
  lookupScope: object = this;
  /** The object whose namespace this is, if any. */
  owner: unknown = undefined;
  /** Deleted namespaces linger, without a name, while code runs in them. */
  deleted = false;
  /** Whether paths skip it, as they do once deletion starts. Unset if no script put it on one. */
  offPath: boolean | undefined = undefined;
  /** For the root: how many namespaces have lost their names while their contents linger. */
  departures = 0;
  /** For the root: where absolute names have led. */
  private locations: Map<string, Location> | undefined = undefined;
  private named: Table<string, Namespace> | undefined = undefined;
  /** Called when deletion starts. */
  onDelete: (() => void)[] | undefined = undefined;

  constructor(
    readonly name: string,
    readonly parent: Namespace | undefined,
  ) {
    budget.allocate(NAMESPACE_BYTES);
    this.root = parent ? parent.root : this;
    this.fullName = parent ? parent.qualify(name) : "::";
    if (parent?.children === NO_CHILDREN) parent.children = new Table();
    parent?.children.set(name, this);
  }

  /** Change it only through the interpreter's `commands`, which keeps caches in step. */
  get commands(): Table<string, Command> {
    if (this.filler !== undefined) this.fill();
    return this.table;
  }

  get isFilled(): boolean {
    return this.filler === undefined;
  }

  fillLater(work: () => void): void {
    const earlier = this.filler;
    this.filler = () => {
      earlier?.();
      work();
    };
  }

  /** Does the work that was put off, which may also set exports and variables. */
  fill(): void {
    const { filler } = this;
    this.filler = undefined;
    filler?.();
  }

  qualify(tail: string): string {
    return `${this.parent ? this.fullName : ""}::${tail}`;
  }

  /** Follows the parts of a split name, but for the last `skip`, down from here or from the root. */
  descend(parts: readonly string[], skip: number, create = false): Namespace | undefined {
    const absolute = parts.length > 1 && parts[0] === "";
    let namespace: Namespace | undefined = absolute ? this.root : this;
    for (let index = 0; namespace && index < parts.length - skip; index++) {
      const part = parts[index];
      if (part === "") continue;
      const child: Namespace | undefined = namespace.children.get(part);
      if (child?.filler !== undefined && (!create || index < parts.length - 1)) child.fill();
      namespace = child ?? (create ? new Namespace(part, namespace) : undefined);
    }
    return namespace;
  }

  /** Where a qualified name leads from here, if all but its last part exist. */
  locate(name: string): Location | undefined {
    const { root } = this;
    const known = root.locations?.get(name);
    if (known !== undefined && !known.home.deleted) return known;
    const location = this.split(name);
    if (location && isAbsolute(name)) {
      if (!root.locations || root.locations.size > MAX_LOCATIONS) root.locations = new Map();
      root.locations.set(name, location);
    }
    return location;
  }

  /** The same, for a name that is unlikely to come again. */
  split(name: string): Location | undefined {
    const separator = isAbsolute(name) ? name.lastIndexOf("::") : -1;
    const named = separator > 0 ? this.root.byFullName(name.slice(0, separator)) : undefined;
    if (named !== undefined) return { home: named, tail: name.slice(separator + 2) };
    const parts = splitName(name);
    const home = this.descend(parts, 1);
    return home && { home, tail: parts[parts.length - 1] };
  }

  /** For the root: the namespace whose name, followed by `::` and a tail, leads into it. */
  byFullName(name: string): Namespace | undefined {
    const known = this.named?.get(name);
    if (known !== undefined) return known;
    const found = isAbsolute(name) ? this.descend(splitName(name), 0) : undefined;
    if (found?.fullName !== name || name.endsWith(":") || name.includes("(")) return undefined;
    this.named ??= new Table();
    this.named.set(name, found);
    return found;
  }

  /** It and all below it, parents first. They may be nested too deeply to recurse into. */
  tree(): Namespace[] {
    const all: Namespace[] = [this];
    for (let at = 0; at < all.length; at++)
      if (all[at].children.size > 0) for (const child of all[at].children.values()) all.push(child);
    return all;
  }

  /** Takes its name away. */
  detach(lingers: boolean): void {
    const { root } = this;
    this.deleted = true;
    this.parent?.children.delete(this.name);
    root.named?.delete(this.fullName);
    if (lingers) root.departures++;
    // Its children are not yet marked as deleted.
    if (this.children.size > 0) root.locations = root.named = undefined;
  }

  /** The namespace that a name means here. */
  find(name: string): Namespace | undefined {
    if (name === "") return this.parent ? undefined : this;
    const named = isAbsolute(name) ? this.root.byFullName(name) : undefined;
    if (named !== undefined) return named;
    return this.descend(splitName(name), 0);
  }

  /** The same, made if need be. */
  ensure(name: string): Namespace {
    const known = name === "::" ? this.root : this.root.named?.get(name);
    return known ?? (this.descend(splitName(name), 0, true) as Namespace);
  }
}
