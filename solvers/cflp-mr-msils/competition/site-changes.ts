import type { Random } from "../../../common/search/random.ts";
import type { Flow } from "./flow.ts";
import type { Network } from "./network.ts";

/** Enough to trade one large facility for a few small ones. */
const MOST_CHANGED = 4;
/** A draw is cheap beside the repair that follows, so many may be rejected. */
const DRAWS = 30;
/** Of the single changes that would do, this share go alone. */
const SINGLE_SHARE = 0.3;
/** The share of the later draws that need not be near the earlier ones: prices carry capacity a long way. */
const FAR_SHARE = 0.15;
/** The reduced cost that a draw tolerates on average, in the scale's units. */
const TOLERATED_REDUCED_COST = 0.7;
/** The share of a customer's arcs that count as near. */
const NEAR = 0.4;
/** The idle capacity that a change may add on average, in mean capacities. */
const WASTE = 0.15;

/** Draws a few facilities to open or close together. They keep enough capacity open, and the relaxation is in doubt about them. */
export class SiteChanges {
  private readonly meanCapacity: number;

  constructor(
    private readonly network: Network,
    private readonly reducedCost: Float64Array,
    private readonly unit: number,
    private readonly random: Random,
  ) {
    const { facilities, instance } = network;
    this.meanCapacity = facilities.reduce((sum, facility) => sum + instance.capacity[facility], 0) / facilities.length;
  }

  /** None if the draw fails. */
  draw(flow: Flow): number[] {
    const { random, meanCapacity } = this;
    const { facilities, instance } = this.network;
    const { capacity } = instance;
    const changed: number[] = [];
    // Prices mislead where whole facilities count for much, and among so few, any change can be tried.
    const isBlind = random.chance(1 / facilities.length);
    const mostSpare = isBlind ? Infinity : flow.spare + WASTE * meanCapacity * random.exponential();
    let { spare } = flow;
    while (changed.length < MOST_CHANGED) {
      const isOpen = changed.length === 0 || isBlind ? random.chance(0.5) : spare >= 0;
      const tolerance = isBlind ? Infinity : TOLERATED_REDUCED_COST * this.unit * random.exponential();
      const facility = this.drawOne(flow, changed, isOpen, tolerance);
      if (facility === undefined) break;
      changed.push(facility);
      spare += flow.isOpen(facility) ? -capacity[facility] : capacity[facility];
      if (spare >= 0 && spare <= mostSpare && (changed.length > 1 || random.chance(SINGLE_SHARE))) return changed;
    }
    return [];
  }

  private drawOne(flow: Flow, changed: number[], isOpen: boolean, tolerance: number): number | undefined {
    const { random, network } = this;
    const isFar = changed.length === 0 || random.chance(FAR_SHARE);
    for (let draw = 0; draw < DRAWS; draw++) {
      const facility = isFar ? random.pick(network.facilities) : this.neighbourOf(random.pick(changed));
      if (flow.isOpen(facility) !== isOpen || changed.includes(facility)) continue;
      if ((isOpen ? -1 : 1) * this.reducedCost[facility] <= tolerance) return facility;
    }
    return undefined;
  }

  /** One of the nearer facilities of one of its customers. */
  private neighbourOf(facility: number): number {
    const { random } = this;
    const { arcsAt, customerOf, firstArc, facilityOf } = this.network;
    const customer =
      customerOf[
        arcsAt.items[arcsAt.first[facility] + random.below(arcsAt.first[facility + 1] - arcsAt.first[facility])]
      ];
    return facilityOf[firstArc[customer] + random.below(NEAR * (firstArc[customer + 1] - firstArc[customer]))];
  }
}
