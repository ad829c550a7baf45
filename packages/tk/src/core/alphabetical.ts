/** The rows of a table, sorted by name. */
export function alphabetical<Table extends object>(table: Table): Table {
  const order = (name: string): string => name.toLowerCase();
  const rows = Object.entries(table).sort(([a], [b]) => (order(a) < order(b) ? -1 : 1));
  return Object.fromEntries(rows) as Table;
}

/** The rows of a table, with one of them moved to just before another. */
export function moveBefore<Table extends object>(
  table: Table,
  moved: keyof Table,
  next: keyof Table,
): Table {
  const keys = (Object.keys(table) as (keyof Table)[]).filter((key) => key !== moved);
  keys.splice(keys.indexOf(next), 0, moved);
  return Object.fromEntries(keys.map((key) => [key, table[key]])) as Table;
}
