/** The rows of a table, sorted by name. */
export function alphabetical<Table extends object>(table: Table): Table {
  const order = (name: string): string => name.toLowerCase();
  const rows = Object.entries(table).sort(([a], [b]) => (order(a) < order(b) ? -1 : 1));
  return Object.fromEntries(rows) as Table;
}
