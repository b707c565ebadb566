import { miningParameters, restartParameters } from "../../../common/mining/parameters.ts";
import type { Parameters, ParameterValues } from "../../../common/run/parameters.ts";
import type { Mining } from "../../../common/run/solver.ts";

export const PARAMETERS = {
  ...restartParameters(100, 0.04),
  beta: {
    min: 0,
    max: 1000,
    default: 5,
    meaning: "a search ends after one idle perturbation a customer, and this many a vehicle",
  },
  ...miningParameters({ eliteSize: 10, support: "auto", patterns: "auto" }),
  stableAfter: {
    integer: true,
    min: 0,
    max: 1000,
    default: 3,
    meaning: "restarts without a change that make the elite set stable",
  },
} satisfies Parameters;

export type PaperParameters = Record<keyof typeof PARAMETERS, number>;

export function withThesisValues(given: ParameterValues<typeof PARAMETERS>, mining: Mining): PaperParameters {
  const [support, patterns] = mining === "mdm" ? [0.7, 9] : [0.2, 6];
  return { ...given, support: given.support ?? support, patterns: given.patterns ?? patterns };
}
