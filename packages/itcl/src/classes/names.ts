// Qualified names.

export function tailOf(name: string): string {
  const separator = name.lastIndexOf("::");
  return separator < 0 ? name : name.slice(separator + 2);
}

/** All before the last `::`. That is `::` for a name in the global namespace, and empty for a simple one. */
export function qualifiersOf(name: string): string {
  const separator = name.lastIndexOf("::");
  return separator < 0 ? "" : name.slice(0, separator).replace(/:+$/, "") || "::";
}

/** The absolute form of a name that is taken from a namespace. */
export function qualify(namespace: string, name: string): string {
  return (name.startsWith("::") ? name : `${namespace}::${name}`).replace(/:{3,}/g, "::");
}

/** All ways to write an absolute name, shortest first: `c`, `b::c`, `a::b::c`, `::a::b::c`. */
export function spellings(fullName: string): string[] {
  const parts = fullName.split("::");
  return parts.map((_, index) => parts.slice(-1 - index).join("::"));
}
