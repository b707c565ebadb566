/** Rows of cells as lines of text, in aligned columns. */
export function formatTable(rows: string[][], indent = ""): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  "));
  return lines.map((line) => `${indent}${line.trimEnd()}\n`).join("");
}
