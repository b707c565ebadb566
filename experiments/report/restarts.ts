import type { TraceEvent } from "../../common/search/trace.ts";
import { readJsonLines } from "../results.ts";

export interface Restart {
  /** After its first phase and after its last; null without a feasible solution. */
  startCost: number | null;
  cost: number | null;
  seconds: number;
  /** Whether patterns had been mined when it ended. */
  isAfterMining: boolean;
}

export function readRestarts(tracePath: string): Restart[] {
  const threadsThatMined = new Set<unknown>();
  return readJsonLines<TraceEvent>(tracePath).flatMap(({ value: { event, thread, patterns, phases } }) => {
    if (event === "mine" && patterns) threadsThatMined.add(thread);
    if (event !== "iteration" || !Array.isArray(phases) || phases.length === 0) return [];
    return {
      startCost: phases[0].cost,
      cost: phases[phases.length - 1].cost,
      seconds: phases.reduce((total, { seconds }) => total + seconds, 0),
      isAfterMining: threadsThatMined.has(thread),
    };
  });
}
