import { MOST_TRANSACTIONS } from "../../../common/mining/maximal-itemsets.ts";
import { RESTARTS } from "../../../common/mining/parameters.ts";
import type { Parameters, ParameterValues } from "../../../common/search/parameters.ts";

export const PARAMETERS = {
  populationSize: { integer: true, min: 2, max: 200, default: 25, help: "survivors in each subpopulation (mu)" },
  generationSize: { integer: true, min: 1, max: 200, default: 40, help: "offspring between selections (lambda)" },
  eliteCount: { integer: true, min: 0, max: 200, default: 4, help: "individuals that diversity cannot displace" },
  closeCount: { integer: true, min: 1, max: 50, default: 5, help: "nearest individuals that measure diversity" },
  neighbours: { integer: true, min: 1, max: 100, default: 20, help: "neighbours in the granular search" },
  feasibleShare: { min: 0, max: 1, default: 0.2, help: "share of feasible offspring that the penalties aim at" },
  repairChance: { min: 0, max: 1, default: 0.5, help: "chance of repairing an infeasible offspring" },
  idleIterations: { integer: true, min: 1, max: 1e9, default: 20000, help: "idle iterations before a restart" },
  restarts: RESTARTS,
  eliteSize: {
    integer: true,
    min: 2,
    max: MOST_TRANSACTIONS,
    default: "auto",
    help: "solutions kept for mining (alpha); auto: 10 from 201 to 400 nodes, else 5",
  },
  patterns: { integer: true, min: 1, max: 100, default: 5, help: "patterns mined (beta)" },
  support: { min: 0, max: 1, default: 0.8, help: "share of the elite set that holds a pattern (gamma)" },
  stability: {
    min: 0,
    max: 1,
    default: 0.05,
    help: "share of all restarts that the elite set must stay the same (delta)",
  },
  initialFactor: {
    integer: true,
    min: 1,
    max: 10,
    default: "auto",
    help: "initial individuals per survivor (epsilon); auto: 1, or 4 without mining",
  },
  randomShare: {
    min: 0,
    max: 1,
    default: "auto",
    help: "share of random initial individuals (eta); auto: 0.1 to 200 nodes, 0.8 to 400, else 0.2; 1 without mining",
  },
} satisfies Parameters;

export type PaperParameters = Record<keyof typeof PARAMETERS, number>;

/** Fills in the thesis's values for the instance's size (Appendix E, Table 2), or plain HGS's. */
export function withThesisValues(
  given: ParameterValues<typeof PARAMETERS>,
  nodes: number,
  mines: boolean,
): PaperParameters {
  const [eliteSize, randomShare] = nodes <= 200 ? [5, 0.1] : nodes <= 400 ? [10, 0.8] : [5, 0.2];
  return {
    ...given,
    eliteSize: given.eliteSize ?? eliteSize,
    initialFactor: given.initialFactor ?? (mines ? 1 : 4),
    randomShare: given.randomShare ?? (mines ? randomShare : 1),
  };
}
