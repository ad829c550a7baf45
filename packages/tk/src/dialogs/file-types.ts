import { asList, asString } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";

/** Reads `-filetypes` as extensions by type name. Entries of one name are merged. */
export function readFileTypes(given: string): Map<string, string[]> {
  const types = new Map<string, string[]>();
  for (const entry of asList(given)) {
    const [name, extensions, macTypes = "", ...rest] = asList(entry).map(asString);
    if (extensions === undefined || rest.length > 0) {
      const form = "typeName {extension ?extensions ...?} ?{macType ?macTypes ...?}?";
      const message = `bad file type "${asString(entry)}", should be "${form}"`;
      throw tclError(message, "TK", "VALUE", "FILE_TYPE");
    }
    const wrong = asList(macTypes)
      .map(asString)
      .find((type) => type.length !== 4);
    if (wrong !== undefined)
      throw tclError(`bad Macintosh file type "${wrong}"`, "TK", "VALUE", "MAC_TYPE");
    const all = [...(types.get(name) ?? []), ...asList(extensions).map(asString)];
    if (all.length > 0) types.set(name, [...new Set(all)]);
  }
  return types;
}

export function toPattern(extension: string): string {
  return extension.replace(/^(?!\*|$)/, "*");
}

/** Whether an extension has no wildcards, and so can be added to a name. */
export function isPlain(extension: string): boolean {
  return /^\.[^*?[]+$/.test(extension);
}
