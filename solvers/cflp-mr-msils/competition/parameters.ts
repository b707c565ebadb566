import { planParameters, REDUCED_TEMPERATURE } from "../../../common/mining/annealing-plan.ts";
import type { Parameters, ParameterValues } from "../../../common/search/parameters.ts";
import type { Mining } from "../../../common/search/preset.ts";

export const PARAMETERS = {
  ...planParameters({
    restarts: 0,
    initialTemperature: 0.1,
    reheatTemperature: 0.1,
    refiningTemperature: 0.05,
    finalTemperature: 0.02,
    annealShare: "auto",
    reducedLength: 0.4,
    refiningLength: 0.4,
    exploration: 0.3,
    freshShare: 0.2,
    eliteSize: 6,
    leastDifference: 0.03,
    support: 0.5,
    patterns: 6,
  }),
  reducedTemperature: { ...REDUCED_TEMPERATURE, default: 0.13 },
  openChoices: { min: 1, max: 1000, default: 9, help: "open facilities that a customer can expect to choose among" },
} satisfies Parameters;

export type CompetitionParameters = Record<keyof typeof PARAMETERS, number>;

/** Without an elite set to fill, fewer and longer anneals are better. */
export function withAutomaticValues(given: ParameterValues<typeof PARAMETERS>, mining: Mining): CompetitionParameters {
  return { ...given, annealShare: given.annealShare ?? (mining === "off" ? 0.2 : 0.07) };
}
