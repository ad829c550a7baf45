/** Pads one row of a table: the first cell to the left, the others to the right. */
export function formatRow(cells: readonly (string | number)[], widths: readonly number[]): string {
  return cells
    .map(String)
    .map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i] ?? 0)))
    .join("  ")
    .trimEnd();
}
