import { type Links, linksOf } from "../../../common/routing/arc-items.ts";
import { DEPOT, type Routes, type RoutingInstance, routeLength, routeLoad } from "../../../common/routing/instance.ts";

/** The price of one unit above a route's limit. */
export interface Penalties {
  load: number;
  duration: number;
}

/** A solution that may break the capacity and duration limits, but not the fleet's. */
export class Individual {
  readonly length: number = 0;
  readonly excessLoad: number = 0;
  readonly excessDuration: number = 0;
  private readonly links: Links;

  constructor(
    instance: RoutingInstance,
    readonly routes: Routes,
  ) {
    this.links = linksOf(instance.metric.size, routes);
    for (const route of routes) {
      const length = routeLength(instance, route);
      this.length += length;
      this.excessLoad += Math.max(0, routeLoad(instance, route) - instance.capacity);
      this.excessDuration += Math.max(0, length + instance.serviceTime * route.length - instance.durationLimit);
    }
  }

  get giantTour(): number[] {
    const tour: number[] = [];
    for (const route of this.routes) {
      for (const customer of route) tour.push(customer);
    }
    return tour;
  }

  get isFeasible(): boolean {
    return this.excessLoad === 0 && this.excessDuration === 0;
  }

  penalisedCost(penalties: Penalties): number {
    return this.length + penalties.load * this.excessLoad + penalties.duration * this.excessDuration;
  }

  /** The number of this individual's edges that the other lacks. */
  brokenPairs(other: Individual): number {
    const { next, previous } = this.links;
    const { next: otherNext, previous: otherPrevious } = other.links;
    let broken = 0;
    for (let customer = 1; customer < next.length; customer++) {
      const after = next[customer];
      if (after !== otherNext[customer] && after !== otherPrevious[customer]) broken++;
      if (previous[customer] === DEPOT && otherPrevious[customer] !== DEPOT && otherNext[customer] !== DEPOT) broken++;
    }
    return broken;
  }
}
