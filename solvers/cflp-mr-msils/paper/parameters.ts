import { miningParameters, RESTARTS } from "../../../common/mining/parameters.ts";
import { type Parameters, type ParameterValues, SHARE } from "../../../common/search/parameters.ts";

export const PARAMETERS = {
  restarts: RESTARTS,
  alpha: { ...SHARE, default: "auto", help: "share of the run without a change that makes the elite set stable" },
  delta: { ...SHARE, default: "auto", help: "how far above its best solution a search may go on" },
  kappa: { integer: true, min: 0, max: 1e9, default: "auto", help: "idle perturbations that end a search" },
  randomOpening: {
    integer: true,
    min: 0,
    max: 1,
    default: "auto",
    help: "1 to open facilities by roulette, 0 greedily",
  },
  ...miningParameters({ eliteSize: "auto", support: "auto", patterns: "auto" }),
  restartShare: {
    min: 0.001,
    max: 1,
    default: 0.05,
    help: "share of the budget after which a search perturbs no more",
  },
} satisfies Parameters;

export type PaperParameters = Record<keyof typeof PARAMETERS, number>;

/** Table 1 of the thesis's Appendix C. */
const TUNED = [
  { upTo: 150, alpha: 0.07, patterns: 10, support: 0.4, delta: 0.01, randomOpening: 1, eliteSize: 5, kappa: 100 },
  { upTo: 600, alpha: 0.03, patterns: 6, support: 0.9, delta: 0.01, randomOpening: 0, eliteSize: 10, kappa: 200 },
  { upTo: 1400, alpha: 0.04, patterns: 6, support: 0.8, delta: 0.05, randomOpening: 0, eliteSize: 5, kappa: 100 },
  { upTo: 2000, alpha: 0.03, patterns: 6, support: 0.8, delta: 0.05, randomOpening: 0, eliteSize: 5, kappa: 100 },
  { upTo: Infinity, alpha: 0.04, patterns: 1, support: 1, delta: 0.02, randomOpening: 0, eliteSize: 5, kappa: 200 },
];

export function withThesisValues(given: ParameterValues<typeof PARAMETERS>, facilities: number): PaperParameters {
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...TUNED.find(({ upTo }) => facilities <= upTo), ...Object.fromEntries(chosen) } as PaperParameters;
}
