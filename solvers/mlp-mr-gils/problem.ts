import { formatTourFile, formatTourLine } from "../../common/formats/tour-lines.ts";
import { DEPOT } from "../../common/routing/instance.ts";
import type { Problem } from "../../common/run/solver.ts";
import { feasibleCost, type LatencyInstance, type Tour } from "./instance.ts";

function idsOf({ fileId }: LatencyInstance, tour: Tour): number[] {
  return [DEPOT, ...tour].map((node) => fileId[node]);
}

export const mlp: Problem<LatencyInstance, Tour> = {
  proveInfeasible: () => undefined,
  feasibleCost,
  hasIntegerCosts: ({ metric }) => metric.isIntegral,
  formatBlock: (instance, tour) => formatTourLine(idsOf(instance, tour)),
  formatFile(instance, tour, cost) {
    const variant = instance.weight[DEPOT] ? "with the return" : "without the return";
    return formatTourFile(idsOf(instance, tour), `latency ${cost}, ${variant}`);
  },
};
