import type { Budget } from "../run/budget.ts";
import { gap, primalIntegral, type TimedCost } from "../run/score.ts";

interface Best {
  readonly printedCost: string | undefined;
  readonly cost: number;
}

export function runStatus(budget: Budget, { printedCost }: Best): string {
  const effort = `time ${budget.seconds.toFixed(2)} s, work ${budget.work}`;
  return printedCost ? `cost ${printedCost}, ${effort}` : effort;
}

export function runSummary(budget: Budget, best: Best, history: TimedCost[], bestKnownCost?: number): string {
  const parts = [runStatus(budget, best)];
  if (bestKnownCost !== undefined) {
    const integral = primalIntegral(history, bestKnownCost, budget.limits.seconds ?? budget.seconds);
    parts.push(`gap ${gap(best.cost, bestKnownCost).toFixed(3)}%`, `primal integral ${integral.toFixed(4)}`);
  }
  return `${parts.join(", ")} (${budget.stopReason})`;
}
