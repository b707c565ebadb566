export interface TimedCost {
  time: number;
  cost: number;
}

/** DIMACS charges this gap until a better solution arrives. */
const STARTING_GAP = 10;

/** The percentage above the best known cost. */
export function gap(cost: number, bestKnownCost: number): number {
  return (100 * (cost - bestKnownCost)) / bestKnownCost;
}

/** The mean gap over the time limit, by the rules of the 12th DIMACS challenge. Later solutions do not count. */
export function primalIntegral(history: readonly TimedCost[], bestKnownCost: number, timeLimit: number): number {
  let standing = { time: 0, gap: STARTING_GAP };
  let area = 0;
  for (const { time, cost } of history) {
    const solution = { time, gap: gap(cost, bestKnownCost) };
    if (time > timeLimit || solution.gap >= standing.gap) continue;
    area += standing.gap * (time - standing.time);
    standing = solution;
  }
  area += standing.gap * (timeLimit - standing.time);
  return area / timeLimit;
}
