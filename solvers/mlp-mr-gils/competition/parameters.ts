import { planParameters, REDUCED_TEMPERATURE } from "../../../common/mining/annealing-plan.ts";
import { type Parameters, type ParameterValues, SHARE } from "../../../common/search/parameters.ts";
import type { Mining } from "../../../common/search/preset.ts";

export const PARAMETERS = {
  ...planParameters({
    restarts: 0,
    initialTemperature: 1.5,
    reheatTemperature: 0.5,
    refiningTemperature: 0.15,
    finalTemperature: 0.04,
    annealShare: "auto",
    reducedLength: 0.4,
    refiningLength: 0.25,
    exploration: "auto",
    freshShare: 0.1,
    eliteSize: 6,
    leastDifference: 0.06,
    support: 0.3,
    patterns: 8,
  }),
  reducedTemperature: { ...REDUCED_TEMPERATURE, default: 2 },
  leastLeft: { min: 0, max: 1, default: 0.25, help: "share of the nodes that a reduction leaves at least" },
  leastKicks: {
    min: 0.01,
    max: 1e6,
    default: 2,
    help: "kicks for each node in the shortest anneal from a new tour",
  },
  regionSize: { integer: true, min: 10, max: 1e6, default: 500, help: "nodes in a region of a large instance" },
  opening: { ...SHARE, default: 0.06, help: "share of the run after which a large instance gets long anneals" },
} satisfies Parameters;

export type CompetitionParameters = Record<keyof typeof PARAMETERS, number>;

/** Without an elite set to fill, fewer and longer anneals are better. */
export function withAutomaticValues(given: ParameterValues<typeof PARAMETERS>, mining: Mining): CompetitionParameters {
  const [annealShare, exploration] = mining === "off" ? [0.2, 0.6] : [0.07, 0.3];
  return { ...given, annealShare: given.annealShare ?? annealShare, exploration: given.exploration ?? exploration };
}
