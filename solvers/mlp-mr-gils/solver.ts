import { mlp } from "../../common/formats/routing/mlp.ts";
import { formatTourFile } from "../../common/formats/routing/tour-lines.ts";
import { DEPOT } from "../../common/routing/instance.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import { adoptTour } from "./initial-tour.ts";
import { createInstance, feasibleCost, type LatencyInstance, type Tour } from "./instance.ts";
import { paper } from "./paper/search.ts";

export const solver: Solver<typeof mlp, LatencyInstance, Tour> = {
  problem: mlp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  createInstance: ({ data, options }) => createInstance(data, !options.path),
  feasibleCost,
  hasIntegerCosts: ({ metric }) => metric.isIntegral,
  adopt: adoptTour,
  partsOf: ({ fileId }, tour) => ({ tour: [DEPOT, ...tour].map((node) => fileId[node]) }),
  formatFile: ({ tour }, cost, { weight }) =>
    formatTourFile(tour, `latency ${cost}, ${weight[DEPOT] ? "with" : "without"} the return`),
};
