import { geometricallyBetween } from "../../search/anneal.ts";
import type { Random } from "../../search/random.ts";

const CLASSES = 5;
/** Gains are rare, so a class is judged on about this many of its latest regions. */
const MEMORY = 60;
/** This share of the effort is spread evenly, so that no class is written off. */
const EXPLORATION = 0.4;

/** Draws the sizes of regions. Each class of sizes gets effort in proportion to what it has lately gained a step. */
export class RegionSizes {
  private readonly classes: { size: number; gain: number; steps: number }[];

  constructor(smallest: number, largest: number) {
    this.classes = Array.from({ length: CLASSES }, (_, rank) => {
      return { size: Math.round(geometricallyBetween(smallest, largest, rank / (CLASSES - 1))), gain: 0, steps: 1 };
    });
  }

  draw(random: Random) {
    const rates = this.classes.map(({ gain, steps }) => Math.max(0, gain) / steps);
    const total = rates.reduce((sum, rate) => sum + rate) || 1;
    const weights = this.classes.map(
      ({ size }, rank) => (EXPLORATION / CLASSES + ((1 - EXPLORATION) * rates[rank]) / total) / size,
    );
    const drawn = this.classes[random.weighted(weights)];
    return {
      size: drawn.size,
      report(gain: number, steps: number): void {
        drawn.gain += (gain - drawn.gain) / MEMORY;
        drawn.steps += (steps - drawn.steps) / MEMORY;
      },
    };
  }
}
