import type TTest from "@stdlib/stats-ttest";
import { ranksOf, rounded } from "./ranks.ts";

/** The two-sided p-value of Wilcoxon's signed-rank test, exact also with ties. Differences of 0 are left out. */
export function wilcoxon(differences: number[]): number {
  const signed = differences.map(rounded).filter((difference) => difference !== 0);
  const doubledRanks = ranksOf(signed.map(Math.abs)).map((rank) => 2 * rank);
  const above = doubledRanks.reduce((sum, rank, index) => sum + (signed[index] > 0 ? rank : 0), 0);
  const lesser = Math.min(above, signed.length * (signed.length + 1) - above);
  const chanceOfSum = new Float64Array(lesser + 1);
  chanceOfSum[0] = 1;
  for (const rank of doubledRanks) {
    for (let sum = lesser; sum >= 0; sum--)
      chanceOfSum[sum] = (chanceOfSum[sum] + (sum >= rank ? chanceOfSum[sum - rank] : 0)) / 2;
  }
  return Math.min(1, 2 * chanceOfSum.reduce((total, chance) => total + chance));
}

/** The two-sided p-value of the paired t-test; NaN where the differences do not vary. */
export function pairedT(differences: number[]): number {
  if (new Set(differences.map(rounded)).size < 2) return Number.NaN;
  const ttest: typeof TTest = require("@stdlib/stats-ttest");
  return ttest(differences).pValue;
}

/** `draws` of `size` items were drawn without replacement, and `found` of the `marked` ones were among them. */
export interface Draw {
  size: number;
  marked: number;
  draws: number;
  found: number;
}

/** The hypergeometric chance of finding each number of marked items. */
function chancesOfFinding({ size, marked, draws }: Draw): Float64Array {
  const logs = new Float64Array(Math.min(marked, draws) + 1).fill(-Infinity);
  const fewest = Math.max(0, draws + marked - size);
  logs[fewest] = 0;
  for (let found = fewest; found + 1 < logs.length; found++) {
    const ratio = ((marked - found) * (draws - found)) / ((found + 1) * (size - marked - draws + found + 1));
    logs[found + 1] = logs[found] + Math.log(ratio);
  }
  const greatest = logs.reduce((most, log) => Math.max(most, log));
  const weights = logs.map((log) => Math.exp(log - greatest));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** The chance of finding at most so many in two draws together: Birch's exact form of the Mantel-Haenszel test. */
export function stratifiedFisher(first: Draw, second: Draw): number {
  const found = first.found + second.found;
  const atMost = chancesOfFinding(second);
  for (let count = 1; count < atMost.length; count++) atMost[count] += atMost[count - 1];
  const possible = chancesOfFinding(first).subarray(0, found + 1);
  return possible.reduce((sum, chance, own) => sum + chance * atMost[Math.min(found - own, atMost.length - 1)], 0);
}
