// Findings as tables.
import type { Dataset } from "../data/dataset.ts";
import { scoredClasses } from "../evaluation/scores.ts";
import type { Contrast } from "../explanation/associations.ts";
import { type Finding, type Scope, shownParadoxes } from "../explanation/findings.ts";
import { barChart } from "./charts.ts";
import type { Section } from "./result.ts";

/** For each feature, in the terminal and on the page; JSON has them all. */
const MOST_TABLES = 3;

type Valued = Pick<Finding, "value" | "above">;

function percentage(part: number, whole: number): string {
  return whole > 0 ? `${((100 * part) / whole).toFixed(1)}%` : "-";
}

function share(part: number, whole: number): string {
  return `${part} (${percentage(part, whole)})`;
}

function stateOf(name: string, { value, above }: Valued, isPresent: boolean): string {
  if (above !== undefined) return `${name} ${isPresent ? "" : "not "}${value}`;
  return value === "yes" ? `${name} = ${isPresent ? "yes" : "no"}` : `${name} ${isPresent ? "=" : "≠"} ${value}`;
}

function titleOf(finding: Finding): string {
  return finding.value === "yes" ? finding.name : stateOf(finding.name, finding, true);
}

export function rankingSection(heading: string, findings: Finding[], classes: string[]): Section {
  // More classes leave no room for the counts.
  const cellOf = classes.length > 2 ? percentage : share;
  const rows = findings.map((finding, index) => [
    String(index + 1),
    titleOf(finding),
    finding.importance.toPrecision(3),
    finding.direction ?? "neither",
    ...finding.counts.map((count) => cellOf(count.rows, count.of)),
  ]);
  const bars = findings.map((finding) => {
    const { importance, direction } = finding;
    return {
      name: titleOf(finding),
      value: Math.max(0, importance),
      group: Math.max(0, classes.indexOf(direction ?? "")),
      note: direction === null ? "" : `points to ${direction}`,
    };
  });
  const header = [
    "rank",
    "feature",
    "importance",
    "points to",
    ...classes.map((label) => `in ${classes.length > 2 ? "" : "class "}${label}`),
  ];
  return { heading, chart: barChart(bars), table: [header, ...rows] };
}

export function coefficientSections(findings: Finding[], { classes, positive }: Dataset): Section[] {
  const rows = findings.flatMap((finding) => {
    const name = finding.above === undefined ? titleOf(finding) : `${finding.name}, per unit`;
    return finding.coefficients ? [[name, ...finding.coefficients.map((own) => own.toPrecision(3))]] : [];
  });
  const header = ["feature", ...scoredClasses(classes.length, positive).map((label) => `for class ${classes[label]}`)];
  return rows.length > 0 ? [{ heading: "Coefficients, in log-odds", table: [header, ...rows] }] : [];
}

function paradoxTables(finding: Finding, scope: Scope): Section[] {
  const cellsOf = (contrast: Contrast) => contrast.flatMap(({ rows, hits }) => [String(rows), share(hits, rows)]);
  const shown = shownParadoxes(finding.paradoxes, scope);
  return shown.slice(0, MOST_TABLES).map((paradox, index) => ({
    heading: `Simpson's paradox: ${finding.name}, reversed by ${paradox.confounder}`,
    table: [
      ["", ...[false, true].flatMap((has) => [stateOf(finding.name, finding, has), `of class ${paradox.label}`])],
      ["all rows", ...cellsOf(paradox.all)],
      [stateOf(paradox.confounder, paradox, false), ...cellsOf(paradox.without)],
      [stateOf(paradox.confounder, paradox, true), ...cellsOf(paradox.with)],
    ],
    notes: [
      `p = ${paradox.pValue.toPrecision(2)}, allowing for the number of confounders tried.`,
      ...(index === MOST_TABLES - 1 && shown.length > MOST_TABLES
        ? [`--json has ${shown.length - MOST_TABLES} more.`]
        : []),
    ],
  }));
}

export function paradoxSections(findings: Finding[], scope: Scope): Section[] {
  const tables = findings.flatMap((finding) => paradoxTables(finding, scope));
  const all = findings.flatMap(({ paradoxes }) => paradoxes);
  const hidden = all.length - shownParadoxes(all, scope).length;
  const notes = [
    ...(tables.length === 0
      ? [`No listed feature is reversed by a confounder${hidden > 0 ? " beyond chance" : ""}.`]
      : []),
    ...(hidden > 0 ? [`Reversals that chance could give are left out: ${hidden}; --paradoxes all shows them.`] : []),
  ];
  return notes.length > 0 ? [...tables, { heading: "Confounders", notes }] : tables;
}
