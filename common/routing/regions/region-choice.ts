// Which routes are searched together. Clusters of routes around a point are after Santini and others (2023).
import type { Random } from "../../search/random.ts";
import { allCustomers, DEPOT, type RoutingInstance, routeLoad } from "../instance.ts";
import { isDriven, type Plan, type Route, stopsOf } from "../plan.ts";
import { PlaneIndex } from "../plane-index.ts";
import type { WorkingSolution } from "./working-solution.ts";

export interface Region {
  routes: Plan;
  /** The customers that may move, where not all may. The stretches of the others stay as they are. */
  free?: Set<number>;
}

export function freeCustomers(instance: RoutingInstance, { routes, free }: Region): number[] {
  return free ? [...free] : routes.flatMap((route) => stopsOf(instance, route));
}

/** A route's factor on its distance from a region's centre. With Infinity it is in no region. */
export type RouteWeight = (route: Route) => number;

/** Up to this size, ranking all customers takes a small share of the shortest anneal. */
const LARGEST_WITHOUT_INDEX = 5000;
/** Routes are chosen among those of this many times as many customers as are wanted. */
const CANDIDATE_FACTOR = 3;
/** With fewer routes than this there is little to exchange, so segments of more are taken instead. */
const FEWEST_WHOLE_ROUTES = 4;
/** This share of the regions reach toward the depot, since routes pass by customers there and can take them. */
const RADIAL_SHARE = 0.25;
/** A region of segments has no plane, so its distances must be in a table. */
export const MOST_SEGMENT_STOPS = 1200;

export class RegionChoice {
  private index: PlaneIndex | undefined;

  constructor(
    private readonly search: { current: WorkingSolution },
    private readonly random: Random,
    /** No region has more stops than this. */
    private readonly mostStops: number,
  ) {}

  private get solution(): WorkingSolution {
    return this.search.current;
  }

  /** About `size` customers around the centre: whole routes, or segments where routes are too long for that. */
  around(centre: number, size: number, weightOf: RouteWeight = () => 1): Region {
    const { solution } = this;
    if (size >= solution.instance.metric.size - 1) return { routes: solution.routes };
    const near = this.candidates(centre, size, weightOf);
    const routes = this.wholeRoutes(centre, near, size, weightOf);
    const isEnough = routes.filter(isDriven).length >= Math.min(FEWEST_WHOLE_ROUTES, solution.routeCount);
    return isEnough ? { routes } : this.segments(near.slice(0, size));
  }

  wholeAround(centre: number, size: number, weightOf: RouteWeight = () => 1): Plan {
    const { instance, routes } = this.solution;
    if (instance.metric.size - 1 <= Math.min(size, this.mostStops))
      return routes.filter((route) => weightOf(route) < Infinity);
    return this.wholeRoutes(centre, this.candidates(centre, size, weightOf), size, weightOf);
  }

  /** The routes with the most room, wherever they are. */
  lightest(size: number): Region {
    const { routes, instance } = this.solution;
    const loads = new Map(routes.map((route) => [route, routeLoad(instance, route.customers)]));
    return { routes: this.firstFew(routes, size, (route) => loads.get(route) as number) };
  }

  private candidates(centre: number, size: number, weightOf: RouteWeight): number[] {
    return this.nearest(centre, CANDIDATE_FACTOR * size).filter(
      (customer) => weightOf(this.solution.routeOf[customer]) < Infinity,
    );
  }

  /** Routes are ranked by their nearest customer or by their mean one, which gives regions of different outlines. */
  private wholeRoutes(centre: number, near: number[], size: number, weightOf: RouteWeight): Plan {
    const { routeOf, instance } = this.solution;
    const { distance } = instance.metric;
    const byMean = this.random.chance(0.5);
    const remoteness = new Map<Route, number>();
    for (const [rank, customer] of near.entries()) {
      const route = routeOf[customer];
      if (remoteness.has(route) || !isDriven(route)) continue;
      const { customers } = route;
      const mean = () => customers.reduce((sum, other) => sum + distance(centre, other), 0) / customers.length;
      remoteness.set(route, route === routeOf[centre] ? -1 : weightOf(route) * (byMean ? mean() : Math.sqrt(rank)));
    }
    const leftOut = this.solution.routesServing(near.slice(0, size)).filter((route) => !isDriven(route));
    const room = size - this.solution.stopCount(leftOut);
    return [...this.firstFew([...remoteness.keys()], room, (route) => remoteness.get(route) as number), ...leftOut];
  }

  private firstFew(routes: Plan, size: number, key: (route: Route) => number): Plan {
    const taken: Plan = [];
    let total = 0;
    for (const route of routes.sort((first, second) => key(first) - key(second))) {
      const { length } = stopsOf(this.solution.instance, route);
      if (total >= size || total + length > Math.min(this.mostStops, size + MOST_SEGMENT_STOPS)) break;
      taken.push(route);
      total += length;
    }
    return taken;
  }

  /** Each stretch that stays takes up to two stops, so the farthest customers are given up until all fit. */
  private segments(customers: number[]): Region {
    const free = new Set(customers);
    const routes = this.solution.routesServing(customers);
    let stops = free.size;
    for (const { customers: route } of routes) {
      for (let place = 0; place < route.length; place++) {
        if (!free.has(route[place]) && (place === 0 || free.has(route[place - 1]))) stops += 2;
      }
    }
    return stops <= Math.min(this.mostStops, MOST_SEGMENT_STOPS)
      ? { routes, free }
      : this.segments(customers.slice(0, Math.floor(0.9 * customers.length)));
  }

  /** Nearest first, and so starting with the centre. */
  private nearest(centre: number, count: number): number[] {
    const { instance } = this.solution;
    const { size, distance, plane } = instance.metric;
    const others = (nodes: number[]) => [centre, ...nodes.filter((node) => node !== centre && node !== DEPOT)];
    if (plane && size > LARGEST_WITHOUT_INDEX) {
      this.index ??= new PlaneIndex(plane);
      return others(this.index.nearest(centre, Math.ceil(count)));
    }
    const pull = this.random.chance(RADIAL_SHARE) ? this.random.fraction() : 0;
    const gap = instance.demand.map(
      (_, node) => (distance(centre, node) + distance(node, centre)) / 2 + pull * distance(DEPOT, node),
    );
    const farthest = gap.toSorted()[Math.min(size - 1, Math.ceil(count))];
    return others(
      allCustomers(instance)
        .filter((customer) => gap[customer] <= farthest)
        .sort((first, second) => gap[first] - gap[second]),
    );
  }
}
