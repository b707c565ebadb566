export interface TimedCost {
  time: number;
  cost: number;
}

/** DIMACS charges this multiple of the best known cost until a better solution arrives. */
const STARTING_RATIO = 1.1;

/** The percentage above the best known cost. */
export function gap(cost: number, bestKnownCost: number): number {
  return (100 * (cost - bestKnownCost)) / bestKnownCost;
}

/** The mean gap over the time limit, by the rules of the 12th DIMACS challenge. Later solutions do not count. */
export function primalIntegral(history: readonly TimedCost[], bestKnownCost: number, timeLimit: number): number {
  let standing: TimedCost = { time: 0, cost: STARTING_RATIO * bestKnownCost };
  let area = 0;
  for (const solution of history) {
    if (solution.time > timeLimit || solution.cost >= standing.cost) continue;
    area += standing.cost * (solution.time - standing.time);
    standing = solution;
  }
  area += standing.cost * (timeLimit - standing.time);
  return gap(area / timeLimit, bestKnownCost);
}
