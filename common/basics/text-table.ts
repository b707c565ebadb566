import type WrapAnsi from "wrap-ansi";

const GAP = "  ";

/** A text in lines of at most `width` characters. Only a word longer than that is cut. */
function wrap(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  const wrapAnsi: typeof WrapAnsi = require("wrap-ansi");
  return wrapAnsi(text, width, { hard: true }).split("\n");
}

/** A text as wrapped lines, of which all but the first have the `hanging` indent. */
export function paragraph(text: string, width: number, indent = "", hanging = indent): string {
  const lines = wrap(text, width - hanging.length);
  return lines.map((line, index) => `${index > 0 ? hanging : indent}${line}\n`).join("");
}

/** Narrows the headings, and then the columns that lose least by it, until they fit. Undefined if they cannot. */
function columnWidths(rows: string[][], room: number): number[] | undefined {
  const widest = (lengthOf: (cell: string, row: number) => number) =>
    rows[0].map((_, column) => rows.reduce((most, cells, row) => Math.max(most, lengthOf(cells[column], row)), 0));
  const widths = widest((cell) => cell.length);
  let excess = widths.reduce((sum, width) => sum + GAP.length + width) - room;
  // Any two columns fit, if need be with their words cut.
  const half = Math.floor((room - GAP.length) / 2);
  const longestWord = (cell: string) => Math.min(half, Math.max(...cell.split(" ").map((word) => word.length)));
  for (const wrappedRows of [1, rows.length]) {
    const least = widest((cell, row) => (row < wrappedRows ? longestWord(cell) : cell.length));
    for (; excess > 0 && widths.some((width, column) => width > least[column]); excess--) {
      const slack = widths.map((width, column) => width - least[column]);
      widths[slack.indexOf(Math.max(...slack))]--;
    }
  }
  return excess > 0 ? undefined : widths;
}

/** Rows of cells in aligned columns. To fit the width, cells are wrapped, or the table is halved under its first column. */
export function formatTable(rows: string[][], indent = "", width = Infinity): string {
  const widths = columnWidths(rows, width - indent.length);
  if (!widths) {
    const middle = Math.ceil((rows[0].length + 1) / 2);
    const halves = [rows.map((row) => row.slice(0, middle)), rows.map((row) => [row[0], ...row.slice(middle)])];
    return halves.map((half) => formatTable(half, indent, width)).join("\n");
  }
  const lines = rows.flatMap((row) => {
    const cells = row.map((cell, column) => wrap(cell, widths[column]));
    return Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, line) => {
      return cells.map((cell, column) => (cell[line] ?? "").padEnd(widths[column])).join(GAP);
    });
  });
  return lines.map((line) => `${indent}${line.trimEnd()}\n`).join("");
}
