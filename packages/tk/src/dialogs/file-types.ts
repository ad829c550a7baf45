import { asList, asString, TclList } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import { helper } from "../core/helper.ts";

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

/** How long a description may get before further patterns are left out of it. */
const LABEL_ROOM = 40;

/** Each type's description and patterns, for file dialogs that are written in Tcl. */
export const describeFileTypes = helper("string", (_, given) => {
  const types = readFileTypes(given);
  const names = new Set(asList(given).map((entry) => asString(asList(entry)[0])));
  const rows = [...names].map((name) => {
    const patterns = (types.get(name) ?? []).filter(Boolean).map(toPattern);
    const shown: string[] = [];
    for (const pattern of patterns) {
      const isFull = shown.length > 0 && `${name} (${shown}`.length > LABEL_ROOM;
      shown.push(isFull ? "..." : pattern);
      if (isFull) break;
    }
    return new TclList([`${name} (${shown})`, new TclList(patterns)]);
  });
  return new TclList(rows);
});
