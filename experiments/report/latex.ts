// A report's tables, to be included in a paper. They need no package.

import { standingsIn } from "./analysis.ts";
import type { Contest } from "./contest.ts";
import { answerOf, referenceNote, type Section, sectionsOf } from "./summary.ts";
import { comparisonTable } from "./tables.ts";

const OPENING = "% Written by minereduce report.";

export const LATEX_FILE = {
  noun: "a report in LaTeX",
  signs: [{ test: (start: string) => start.startsWith(OPENING) }],
};

const COMMANDS: Record<string, string> = {
  "\\": "textbackslash",
  "~": "textasciitilde",
  "^": "textasciicircum",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};

/** Braces keep hyphens from joining to a dash, and a bracket or a star from being an argument of the line break before. */
function escaped(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\~^<>|#$%&_{}[*]|-(?=-)/g, (character) => {
    if (character in COMMANDS) return `\\${COMMANDS[character]}{}`;
    return "-[*".includes(character) ? `{${character}}` : `\\${character}`;
  });
}

function tableOf({ heading, note, table: [header, ...rows] }: Section): string {
  const columns = header.map((_, column) => (rows.every((row) => /^[\d.<-]/.test(row[column])) ? "r" : "l"));
  const line = (cells: string[]) => `${cells.map(escaped).join(" & ")} \\\\`;
  const tabular = [
    `\\begin{tabular}{${columns.join("")}}`,
    "\\hline",
    line(header),
    "\\hline",
    ...rows.map(line),
    "\\hline",
    "\\end{tabular}",
  ];
  return [
    "\\begin{table}[htbp]",
    "\\centering\\scriptsize",
    `\\caption{${escaped(`${heading}. ${note}`)}}`,
    ...tabular,
    "\\end{table}\n",
  ].join("\n");
}

export function reportLatex(contest: Contest): string {
  const ofInstances = contest.comparisons.map((comparison) => ({
    heading: comparison.name,
    note: comparison.reference < Infinity ? referenceNote(comparison) : "",
    table: comparisonTable(contest.entrants, comparison, standingsIn(comparison)),
  }));
  return [
    `${OPENING}\n${escaped(answerOf(contest).join(" "))}\n`,
    ...[...sectionsOf(contest), ...ofInstances].map(tableOf),
  ].join("\n");
}
