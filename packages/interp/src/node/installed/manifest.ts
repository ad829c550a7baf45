// Reads the `tclts` field of a package.json.
import { statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { isVersion } from "../../packages/version.ts";

/** What npm packages declare, each part with the name of the one that it is `from`. */
export interface InstalledPackages {
  /** Tcl packages written in JavaScript. The interface `stack-1.0` is the package `interfaces::stack-1.0`. */
  readonly modules: {
    name: string;
    version: string;
    file: string;
    /** For an interface: the name under which the module exports it. */
    definition?: string;
    from: string;
  }[];
  /** Folders of pure Tcl. */
  readonly folders: { path: string; from: string }[];
  /** What is wrong with the rest. `name` is that of the Tcl package, if it could be read. */
  readonly faults: { name?: string; message: string; from: string }[];
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Adds what a field declares. Unknown keys are passed over, since a later release may know them. */
export function readField(
  field: unknown,
  folder: string,
  from: string,
  found: InstalledPackages,
): void {
  const fault = (problem: string, name?: string): void => {
    found.faults.push({ name, from, message: `npm package "${from}" is broken: ${problem}` });
  };

  function readModules(key: "packages" | "interfaces", table: unknown): void {
    if (table === undefined) return;
    if (!isRecord(table)) {
      fault(`"tclts.${key}" must be an object`);
      return;
    }
    for (const [given, entries] of Object.entries(table)) {
      for (const entry of [entries].flat()) {
        const fields: Record<string, unknown> = isRecord(entry) ? entry : {};
        const { version, module } = fields;
        const definition = key === "packages" ? undefined : String(fields.export ?? "default");
        const name = key === "packages" ? given : `interfaces::${given}-${version}`;
        if (typeof version !== "string" || !isVersion(version))
          fault(`"tclts.${key}.${given}" needs a "version" such as "1.2"`, name);
        else if (typeof module !== "string" || module === "")
          fault(`"tclts.${key}.${given}" needs a "module" such as "./index.js"`, name);
        else found.modules.push({ name, version, file: resolve(folder, module), definition, from });
      }
    }
  }

  if (!isRecord(field)) {
    fault(`"tclts" must be an object`);
    return;
  }
  readModules("packages", field.packages);
  readModules("interfaces", field.interfaces);
  if (field.path === undefined) return;
  const path = typeof field.path === "string" && resolve(folder, field.path);
  if (path && isFolder(path)) found.folders.push({ path: path.replaceAll(sep, "/"), from });
  else fault(`"tclts.path" must name a folder, not ${JSON.stringify(field.path)}`);
}
