import type { Budget } from "../search/budget.ts";
import { gap, primalIntegral, type TimedCost } from "../statistics/score.ts";

interface Best {
  readonly printedCost: string | undefined;
  readonly cost: number;
}

export function runStatus(budget: Budget, { printedCost }: Best): string {
  return printedCost ? `cost ${printedCost}, ${budget.effort}` : budget.effort;
}

export function runSummary(budget: Budget, best: Best, history: TimedCost[], bestKnownCost?: number): string {
  const parts = [runStatus(budget, best)];
  if (bestKnownCost !== undefined) {
    const integral = primalIntegral(history, bestKnownCost, budget.limits.seconds ?? budget.seconds);
    parts.push(`gap ${gap(best.cost, bestKnownCost).toFixed(3)}%`, `primal integral ${integral.toFixed(4)}`);
  }
  return `${parts.join(", ")} (${budget.stopReason})`;
}
