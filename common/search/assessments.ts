// The thesis judges a reduction as a classifier: is what it fixes in the solution part of a known optimum?
import { formatTable } from "../basics/text-table.ts";

export interface ReductionNote<Solution> {
  kind: "exact" | "mined";
  sizeBefore: number;
  sizeAfter: number;
  decided?(): Solution;
}

/** Counts the items that a partial solution fixes, those of the optimum, and those in both. */
export type Assess<Solution> = (partial: Solution) => { fixed: number; optimal: number; shared: number };

interface Assessment {
  removed: number;
  precision: number;
  recall: number;
  fMeasure: number;
}

const MOST_LISTED = 20;
const MEASURES = ["removed", "precision", "recall", "fMeasure"] as const;

function row(label: string, { removed, precision, recall, fMeasure }: Assessment): string[] {
  return [label, removed.toFixed(0), ...[precision, recall, fMeasure].map((share) => share.toFixed(4))];
}

export class Assessments<Solution> {
  private readonly rows = [["reduction", "removed", "precision", "recall", "F-measure"]];
  private readonly minedTotal: Assessment = { removed: 0, precision: 0, recall: 0, fMeasure: 0 };
  private minedCount = 0;

  constructor(private readonly assess: Assess<Solution>) {}

  add({ kind, sizeBefore, sizeAfter, decided }: ReductionNote<Solution>): Assessment | undefined {
    if (!decided) return undefined;
    const { fixed, optimal, shared } = this.assess(decided());
    const precision = fixed === 0 ? 1 : shared / fixed;
    const recall = optimal === 0 ? 1 : shared / optimal;
    const fMeasure = (2 * precision * recall) / (precision + recall || 1);
    const assessment = { removed: sizeBefore - sizeAfter, precision, recall, fMeasure };
    if (kind === "exact") this.rows.push(row(kind, assessment));
    else {
      for (const measure of MEASURES) this.minedTotal[measure] += assessment[measure];
      if (++this.minedCount <= MOST_LISTED) this.rows.push(row(`mined ${this.minedCount}`, assessment));
    }
    return assessment;
  }

  summary(): string {
    const { rows, minedCount } = this;
    if (rows.length === 1) return "no reduction was made\n";
    const mean = { ...this.minedTotal };
    for (const measure of MEASURES) mean[measure] /= minedCount;
    return formatTable(minedCount > 1 ? [...rows, row(`mean of all ${minedCount} mined`, mean)] : rows);
  }
}
