import { allCustomers, DEPOT, type RoutingInstance } from "../../../common/routing/instance.ts";
import type { Individual, Penalties } from "./individual.ts";

// The values of Vidal's HGS.
const PERIOD = 100;
const RAISE = 1.2;
const LOWER = 0.85;
/** The share of feasible offspring may be this far from its aim. */
const TOLERANCE = 0.05;
/** A penalty stays within this factor of its first value. */
const REACH = 1e4;

/** Steers each penalty so that a set share of the offspring keeps its limit. */
export class PenaltyControl {
  readonly penalties: Penalties;
  private readonly initial: Penalties;
  private kept = { load: 0, duration: 0 };
  private observed = 0;

  constructor(
    instance: RoutingInstance,
    private readonly feasibleShare: number,
  ) {
    const { metric, demand } = instance;
    const farthest = allCustomers(instance).reduce((most, node) => Math.max(most, metric.distance(DEPOT, node)), 0);
    const largestDemand = demand.reduce((most, amount) => Math.max(most, amount));
    this.initial = { load: (2 * farthest || 1) / (largestDemand || 1), duration: 1 };
    this.penalties = { ...this.initial };
  }

  /** Returns whether the penalties were revised. */
  observe(offspring: Individual): boolean {
    if (offspring.excessLoad === 0) this.kept.load++;
    if (offspring.excessDuration === 0) this.kept.duration++;
    if (++this.observed < PERIOD) return false;
    for (const limit of ["load", "duration"] as const) {
      const surplus = this.kept[limit] / PERIOD - this.feasibleShare;
      const factor = surplus < -TOLERANCE ? RAISE : surplus > TOLERANCE ? LOWER : 1;
      const initial = this.initial[limit];
      this.penalties[limit] = Math.min(initial * REACH, Math.max(initial / REACH, this.penalties[limit] * factor));
    }
    this.kept = { load: 0, duration: 0 };
    this.observed = 0;
    return true;
  }
}
