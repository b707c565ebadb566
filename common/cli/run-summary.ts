import type { Budget } from "../search/budget.ts";
import { rounded } from "../statistics/ranks.ts";
import { gap, primalIntegral, type TimedCost } from "../statistics/score.ts";

interface Best {
  readonly printedCost: string | undefined;
  readonly cost: number;
  readonly printedBound?: string;
  readonly isOptimal: boolean;
}

/** How far from optimal the best solution can be, rounded up. Nothing without a bound above 0. */
export function optimality({ cost, printedBound, isOptimal }: Best): string | undefined {
  const bound = Number(printedBound);
  if (isOptimal) return "optimal";
  if (!(bound > 0)) return undefined;
  const percent = gap(cost, bound);
  const decimals = Math.max(1, -Math.floor(Math.log10(percent)));
  return `at most ${(Math.ceil(rounded(percent * 10 ** decimals)) / 10 ** decimals).toFixed(decimals)}% above the optimum`;
}

export function runStatus(budget: Budget, { printedCost }: Best): string {
  return printedCost ? `cost ${printedCost}, ${budget.effort}` : budget.effort;
}

export function boundSummary(best: Best): string | undefined {
  const distance = optimality(best);
  return distance && `${distance} (lower bound ${best.printedBound})`;
}

export function runSummary(budget: Budget, best: Best, history: TimedCost[], bestKnownCost?: number): string {
  const parts = [runStatus(budget, best)];
  if (bestKnownCost !== undefined) {
    const integral = primalIntegral(history, bestKnownCost, budget.limits.seconds ?? budget.seconds);
    parts.push(`gap ${gap(best.cost, bestKnownCost).toFixed(3)}%`, `primal integral ${integral.toFixed(4)}`);
  }
  return `${parts.join(", ")} (${budget.stopReason})`;
}
