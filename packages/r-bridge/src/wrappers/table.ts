/** Makes a function of each row in a table from names to Tcl words. */
export function fromTable<Name extends string, Wrapper>(
  table: Readonly<Record<Name, string>>,
  wrap: (words: string) => Wrapper,
): Record<Name, Wrapper> {
  const rows = Object.entries<string>(table).map(([name, words]) => [name, wrap(words)]);
  return Object.fromEntries(rows);
}
