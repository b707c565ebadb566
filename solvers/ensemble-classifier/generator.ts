// A table of mostly missing probabilities, with some features that tell the class and one that shows Simpson's paradox.
import { UserError } from "../../common/basics/errors.ts";
import { MOST_CELLS } from "../../common/formats/text/workbook.ts";
import { between, type InstanceGenerator } from "../../common/generating/generator.ts";
import type { Parameters } from "../../common/search/parameters.ts";

const PARAMETERS = {
  features: { integer: true, min: 1, max: 1e6, default: 200, help: "features in all" },
  missing: { min: 0, max: 1, default: 0.9, help: "share of the other features' values that is missing" },
  signals: {
    integer: true,
    min: 0,
    max: 1e6,
    default: 5,
    help: "features that tell the class, named signal1 and so on",
  },
  paradox: {
    integer: true,
    min: 0,
    max: 1,
    default: 1,
    help: "1 for a feature `exposure` that `confounder` reverses",
  },
} satisfies Parameters;

/** The chance of class 1, by confounder and exposure. Exposure lowers it, but mostly comes with the confounder. */
const CHANCE_OF_CLASS = [
  [0.3, 0.05],
  [0.95, 0.7],
];
const CHANCE_OF_EXPOSURE = [0.15, 0.85];
/** The chance that a signal is there, in the class that it tells against and in the one that it tells for. */
const CHANCE_OF_SIGNAL = [0.1, 0.45];

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: 1e6,
  parameters: PARAMETERS,
  *lines(size, { features, missing, signals, paradox }, random) {
    const planted = signals + 2 * paradox;
    if (planted > features) throw new UserError(`${planted} planted features are more than all ${features}`);
    if ((size + 1) * (features + 2) > MOST_CELLS)
      throw new UserError(`${size} rows of ${features} features are above the limit of ${MOST_CELLS} cells`);
    const named = (stem: string, count: number) => Array.from({ length: count }, (_, index) => `${stem}${index + 1}`);
    const [signalNames, noiseNames] = [named("signal", signals), named("noise", features - planted)];
    yield ["id", ...signalNames, ...(paradox ? ["exposure", "confounder"] : []), ...noiseNames, "class"].join(",");
    const likely = (isThere: boolean | number) => (isThere ? between(700, 999, random) / 1000 : 0);
    for (let row = 1; row <= size; row++) {
      const confounder = random.below(2);
      const exposure = Number(random.chance(CHANCE_OF_EXPOSURE[confounder]));
      const label = Number(random.chance(CHANCE_OF_CLASS[confounder][exposure]));
      const signalValues = signalNames.map((_, index) => likely(random.chance(CHANCE_OF_SIGNAL[(index + label) % 2])));
      const noise = noiseNames.map(() => (random.chance(missing) ? 0 : between(150, 999, random) / 1000));
      yield [
        `row${row}`,
        ...signalValues,
        ...(paradox ? [likely(exposure), likely(confounder)] : []),
        ...noise,
        label,
      ].join(",");
    }
  },
};
