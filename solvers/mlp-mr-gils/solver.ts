import { mlp } from "../../common/formats/routing/mlp.ts";
import { formatTourFile } from "../../common/formats/routing/tour-lines.ts";
import { planOutputs } from "../../common/plans/simple-outputs.ts";
import { DEPOT } from "../../common/routing/instance.ts";
import { followsRoads } from "../../common/routing/metric.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import { adoptTour } from "./initial-tour.ts";
import { createInstance, feasibleCost, type LatencyInstance, type Tour } from "./instance.ts";
import { paper } from "./paper/search.ts";

function partsOf({ fileId, names, stopIds }: LatencyInstance, tour: Tour) {
  const looked = <Value>(values: Value[]) => [DEPOT, ...tour].map((node) => values[node]);
  return { tour: looked(fileId), ...(names && { names: looked(names) }), ...(stopIds && { ids: looked(stopIds) }) };
}

export const solver: Solver<typeof mlp, LatencyInstance, Tour> = {
  problem: mlp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  createInstance: ({ data, options }) => createInstance(data, !options.path, options.rounding),
  feasibleCost: (instance, tour) =>
    followsRoads(instance.metric, tour, !instance.isOpen) ? feasibleCost(instance, tour) : Infinity,
  hasIntegerCosts: ({ metric }) => metric.isIntegral,
  adopt: adoptTour,
  ...planOutputs(partsOf, (_, tour) => ({ routes: tour.length > 0 ? [tour] : [] })),
  formatFile: ({ tour }, cost, { weight }) =>
    formatTourFile(tour, `latency ${cost}, ${weight[DEPOT] ? "with" : "without"} the return`),
};
