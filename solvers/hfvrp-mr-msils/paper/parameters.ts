import { miningParameters, restartParameters } from "../../../common/mining/parameters.ts";
import type { Parameters, ParameterValues } from "../../../common/search/parameters.ts";
import type { Mining } from "../../../common/search/preset.ts";

export const PARAMETERS = {
  ...restartParameters(100, 0.04),
  beta: {
    min: 0,
    max: 1000,
    default: 5,
    help: "a search ends after one idle perturbation a customer, and this many a vehicle",
  },
  ...miningParameters({ eliteSize: 10, support: "auto", patterns: "auto" }),
  stableAfter: {
    integer: true,
    min: 0,
    max: 1000,
    default: 3,
    help: "restarts without a change that make the elite set stable",
  },
} satisfies Parameters;

export type PaperParameters = Record<keyof typeof PARAMETERS, number>;

export function withThesisValues(given: ParameterValues<typeof PARAMETERS>, mining: Mining): PaperParameters {
  const [support, patterns] = mining === "mdm" ? [0.7, 9] : [0.2, 6];
  return { ...given, support: given.support ?? support, patterns: given.patterns ?? patterns };
}
