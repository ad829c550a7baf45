import { globMatch } from "@tclts/core";
import { listChoices } from "./choices.ts";
import type { InterfaceDefinition } from "./definition/define.ts";
import type { Report } from "./report/report.ts";
import type { TestSettings } from "./testing/plan.ts";
import { testInterface } from "./testing/test-interface.ts";
import { compareVersions, fullName, parseFullName } from "./versions.ts";

/**
 * Interfaces by name. `stack-1.0` names one version, and `stack` the latest.
 * An unknown name or version is an error that lists the known ones.
 */
export interface Registry<Testable = object> {
  /** @throws if that version of the interface is defined already. */
  add(definition: InterfaceDefinition): void;
  /** The full names that match a glob pattern, in order of name and version. */
  list(pattern?: string): string[];
  /** The versions of an interface, oldest first; none if it is unknown. */
  versions(name: string): string[];
  /** An interface's documentation, as TMML. */
  doc(name: string): Promise<string>;
  test(name: string, object: Testable, settings?: TestSettings): Promise<Report>;
}

export function listMatching(known: Iterable<string>, pattern = "*"): string[] {
  const idOf = (name: string) => parseFullName(name) ?? { name, version: "0" };
  return [...known]
    .filter((name) => globMatch(pattern, name))
    .sort((left, right) => {
      const [a, b] = [idOf(left), idOf(right)];
      return a.name === b.name ? compareVersions(a.version, b.version) : a.name < b.name ? -1 : 1;
    });
}

export function versionsAmong(known: Iterable<string>, name: string): string[] {
  return listMatching(known).flatMap((full) => {
    const id = parseFullName(full);
    return id?.name === name ? [id.version] : [];
  });
}

/** The full name that `name` stands for. */
export function resolveName(known: readonly string[], name: string): string {
  if (known.includes(name)) return name;
  const version = versionsAmong(known, name).at(-1);
  if (version !== undefined) return fullName({ name, version });

  const bareName = (full: string): string => parseFullName(full)?.name ?? full;
  const all = listMatching(known);
  const otherVersions = all.filter((full) => bareName(full) === bareName(name));
  const choices = otherVersions.length > 0 ? otherVersions : [...new Set(all.map(bareName))];
  throw new RangeError(
    `interface "${name}" not found${choices.length > 0 ? `: must be ${listChoices(choices)}` : ""}`,
  );
}

export const alreadyDefined = (name: string): Error =>
  new Error(`interface "${name}" is already defined`);

/** A registry that needs no interpreter. `installInterfaces` gives one that Tcl shares. */
export function createRegistry(...definitions: readonly InterfaceDefinition[]): Registry {
  const known = new Map<string, InterfaceDefinition>();
  const find = (name: string) =>
    known.get(resolveName([...known.keys()], name)) as InterfaceDefinition;
  const registry: Registry = {
    add(definition) {
      const name = fullName(definition);
      if (known.has(name)) throw alreadyDefined(name);
      known.set(name, definition);
    },
    list: (pattern) => listMatching(known.keys(), pattern),
    versions: (name) => versionsAmong(known.keys(), name),
    doc: async (name) => find(name).doc,
    test: async (name, object, settings) => testInterface(find(name), object, settings),
  };
  for (const definition of definitions) registry.add(definition);
  return registry;
}
