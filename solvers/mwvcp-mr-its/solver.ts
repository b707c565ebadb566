import { mwvcp } from "../../common/formats/graphs/mwvcp.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import { adoptCover } from "./given-covers.ts";
import type { Cover } from "./graph.ts";
import { type CoverInstance, createInstance, feasibleCost } from "./instance.ts";
import { COVER_OUTPUTS } from "./outputs.ts";
import { paper } from "./paper/search.ts";

export const solver: Solver<typeof mwvcp, CoverInstance, Cover> = {
  problem: mwvcp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  createInstance: ({ name, data, options }) => createInstance(data, options.complement, name),
  feasibleCost,
  hasIntegerCosts: ({ graph }) => graph.weight.every(Number.isInteger),
  smallestCost: ({ graph }) =>
    graph.weight.reduce((least, weight) => (weight > 0 ? Math.min(least, weight) : least), 1),
  adopt: adoptCover,
  ...COVER_OUTPUTS,
};
