import type { SharedFile } from "../formats/share-link.ts";

/** A name from a link may be any text, but must serve as a file's. */
export function plainName(name: string): string {
  const plain = name.replace(/[\p{C}\p{Zl}\p{Zp}/\\]/gu, "_").slice(-60);
  return /^\.*$/.test(plain) ? "shared.tcl" : plain;
}

/** The plain form of `wanted`, with a number if that is taken. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const [, stem, extension = ""] = /^(.+?)(\.[^.]*)?$/.exec(plainName(wanted)) as string[];
  let name = stem + extension;
  for (let copy = 2; taken.includes(name); copy++) name = `${stem}-${copy}${extension}`;
  return name;
}

/** Those of `others` that `main` names, directly or through one another. */
export function filesNamedBy(main: SharedFile, others: readonly SharedFile[]): SharedFile[] {
  const found = new Set([main]);
  // A set's iterator reaches what is added on the way.
  for (const { text } of found) {
    for (const other of others) if (mentions(text, other.name)) found.add(other);
  }
  return [...found].slice(1);
}

function mentions(text: string, name: string): boolean {
  const literal = name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  return new RegExp(`(?<![\\p{L}\\p{N}_.-])${literal}(?![\\p{L}\\p{N}_.-])`, "u").test(text);
}
