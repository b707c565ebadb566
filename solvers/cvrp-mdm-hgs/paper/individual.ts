import { DEPOT, type Routes, type RoutingInstance, routeLength, routeLoad } from "../../../common/routing/instance.ts";

/** The price of one unit above a route's limit. */
export interface Penalties {
  load: number;
  duration: number;
}

/** A solution that may break the capacity and duration limits, but not the fleet's. */
export class Individual {
  readonly giantTour: number[];
  readonly length: number = 0;
  readonly excessLoad: number = 0;
  readonly excessDuration: number = 0;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(
    instance: RoutingInstance,
    readonly routes: Routes,
  ) {
    this.giantTour = [];
    this.next = new Int32Array(instance.metric.size);
    this.previous = new Int32Array(instance.metric.size);
    for (const route of routes) {
      const length = routeLength(instance, route);
      this.length += length;
      this.excessLoad += Math.max(0, routeLoad(instance, route) - instance.capacity);
      this.excessDuration += Math.max(0, length + instance.serviceTime * route.length - instance.durationLimit);
      let before = DEPOT;
      for (const customer of route) {
        this.giantTour.push(customer);
        this.previous[customer] = before;
        this.next[before] = customer;
        before = customer;
      }
    }
  }

  get isFeasible(): boolean {
    return this.excessLoad === 0 && this.excessDuration === 0;
  }

  penalisedCost(penalties: Penalties): number {
    return this.length + penalties.load * this.excessLoad + penalties.duration * this.excessDuration;
  }

  /** The number of this individual's edges that the other lacks. */
  brokenPairs(other: Individual): number {
    const { next, previous } = this;
    const { next: otherNext, previous: otherPrevious } = other;
    let broken = 0;
    for (let customer = 1; customer < next.length; customer++) {
      const after = next[customer];
      if (after !== otherNext[customer] && after !== otherPrevious[customer]) broken++;
      if (previous[customer] === DEPOT && otherPrevious[customer] !== DEPOT && otherNext[customer] !== DEPOT) broken++;
    }
    return broken;
  }
}
