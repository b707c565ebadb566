import { miningParameters, restartParameters } from "../../../common/mining/parameters.ts";
import type { Parameters, ParameterValues } from "../../../common/search/parameters.ts";

export const PARAMETERS = {
  ...restartParameters(10, 0.1),
  idlePerturbations: {
    integer: true,
    min: 0,
    max: 1e9,
    default: 100,
    help: "perturbations in a row without a gain that end a search, or one a stop if that is fewer",
  },
  alpha: {
    min: 0,
    max: 1,
    default: 0.25,
    help: "largest share of the unvisited stops that a construction picks from",
  },
  ...miningParameters({ eliteSize: 10, support: 0.7, patterns: 5 }),
  mineFrom: { min: 0, max: 1, default: 0.5, help: "share of the run before the first mining" },
  reduceFrom: { min: 0, max: 1, default: 0.6, help: "share of the run before patterns reduce rather than seed" },
  contracted: { min: 0, max: 1, default: 2 / 3, help: "share of a pattern's arcs that a reduction contracts" },
} satisfies Parameters;

export type PaperParameters = ParameterValues<typeof PARAMETERS>;
