// Where two solutions differ, their arcs form alternating cycles: the AB-cycles of edge assembly crossover (Nagata and
// Kobayashi, 1997). Exchanging one's arcs changes the length by a fixed amount, but may leave a route broken until others
// follow. So two solutions can be combined where they have no part of whole routes in common.

import type { Budget } from "../search/budget.ts";
import { DEPOT, isRouteFeasible, type Routes, type RoutingInstance } from "./instance.ts";

/** An AB-cycle, or an alternating path that ends in arcs at the depot. */
interface Cycle {
  /** The customers whose successor it changes, and those whose predecessor it does. */
  tails: number[];
  heads: number[];
  /** What exchanging its arcs would add. */
  length: number;
  routes: number;
  /** It is in the E-set that is being grown, or was already tried with it. */
  isBarred: boolean;
}

/** A route that breaks a limit, or a loop that misses the depot. */
interface BrokenRoute {
  /** Any one of its customers. */
  customer: number;
  /** Those that would change it. */
  cycles: Cycle[];
}

const LEAST_GAIN = 1e-7;
const TICKS_PER_STOP = 12;
/** One call checks no more stops than this, so that signals do not wait. Few gains come later. */
const MOST_STOPS = 1e5;

const byLength = (first: Cycle, second: Cycle) => first.length - second.length;

/** The cycles that may still mend one of these routes, the cheapest first. It is the route with the least choice. */
function fewestRepairs(broken: BrokenRoute[]): Cycle[] {
  let fewest: Cycle[] | undefined;
  for (const { cycles } of broken) {
    const repairs = cycles.filter(({ isBarred }) => !isBarred);
    if (repairs.length < (fewest?.length ?? Infinity)) fewest = repairs;
  }
  return fewest?.sort(byLength) ?? [];
}

/** Each customer's two neighbours in one solution. */
class Chains {
  readonly next: Int32Array;
  readonly previous: Int32Array;

  constructor(size: number) {
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  follow(routes: Routes): void {
    for (const route of routes) {
      for (const [place, customer] of route.entries()) {
        this.previous[customer] = place > 0 ? route[place - 1] : DEPOT;
        this.next[customer] = place + 1 < route.length ? route[place + 1] : DEPOT;
      }
    }
  }

  /** The customer's route, or the loop that it is on. */
  through(customer: number): number[] {
    const { next, previous } = this;
    let start = customer;
    while (previous[start] !== DEPOT && previous[start] !== customer) start = previous[start];
    const stops = [start];
    for (let stop = next[start]; stop !== DEPOT && stop !== start; stop = next[stop]) stops.push(stop);
    return stops;
  }
}

function exchangeLinks(customers: number[], links: Int32Array, otherLinks: Int32Array): void {
  for (const customer of customers) {
    const link = links[customer];
    links[customer] = otherLinks[customer];
    otherLinks[customer] = link;
  }
}

/** Arcs count with their direction, so this suits routes that cannot be turned round. */
export class EdgeAssembly {
  private readonly child: Chains;
  /** The arcs that the child does not have at the moment. */
  private readonly spare: Chains;
  private readonly cycleLeaving: (Cycle | undefined)[];
  private readonly cycleEntering: (Cycle | undefined)[];
  private readonly checkedAt: Float64Array;
  private readonly left = { vehicles: 0, checks: 0, stops: 0 };
  private checks = 0;

  /** `mostChecks` bounds the E-sets that are tried for each cycle that would gain. */
  constructor(
    private readonly instance: RoutingInstance,
    private readonly budget: Budget,
    private readonly mostChecks: number,
  ) {
    const { size } = instance.metric;
    this.child = new Chains(size);
    this.spare = new Chains(size);
    this.cycleLeaving = new Array(size).fill(undefined);
    this.cycleEntering = new Array(size).fill(undefined);
    this.checkedAt = new Float64Array(size);
  }

  /** Shortens feasible routes by the arcs of a donor that serves the same customers. If it cannot, it returns them. */
  improve(routes: Routes, donor: Routes, mostRoutes: number): Routes {
    const { child, left } = this;
    const customers = routes.flat();
    child.follow(routes);
    this.spare.follow(donor);
    Object.assign(left, { vehicles: mostRoutes - routes.length, stops: MOST_STOPS });
    let hasGained = false;
    for (const cycle of this.findCycles(customers).sort(byLength)) {
      left.checks = this.mostChecks;
      if (this.extend([], cycle, 0)) hasGained = true;
    }
    this.budget.spend(TICKS_PER_STOP * (customers.length + MOST_STOPS - left.stops));
    if (!hasGained) return routes;
    return customers.filter((customer) => child.previous[customer] === DEPOT).map((start) => child.through(start));
  }

  private findCycles(customers: number[]): Cycle[] {
    const { child, spare, cycleLeaving, cycleEntering } = this;
    const { distance } = this.instance.metric;

    function addTail(cycle: Cycle, tail: number): void {
      if (tail === DEPOT || cycleLeaving[tail]) return;
      cycleLeaving[tail] = cycle;
      cycle.tails.push(tail);
      cycle.length += distance(tail, spare.next[tail]) - distance(tail, child.next[tail]);
    }

    function addHead(cycle: Cycle, head: number): void {
      if (head === DEPOT || cycleEntering[head]) return;
      cycleEntering[head] = cycle;
      cycle.heads.push(head);
      const opened = Number(spare.previous[head] === DEPOT) - Number(child.previous[head] === DEPOT);
      cycle.routes += opened;
      cycle.length += opened * distance(DEPOT, head);
      addTail(cycle, child.previous[head]);
      addTail(cycle, spare.previous[head]);
    }

    for (const customer of customers) cycleLeaving[customer] = cycleEntering[customer] = undefined;
    const cycles: Cycle[] = [];
    for (const customer of customers) {
      if (child.next[customer] === spare.next[customer] || cycleLeaving[customer]) continue;
      const cycle: Cycle = { tails: [], heads: [], length: 0, routes: 0, isBarred: false };
      addTail(cycle, customer);
      for (const tail of cycle.tails) {
        addHead(cycle, child.next[tail]);
        addHead(cycle, spare.next[tail]);
      }
      cycles.push(cycle);
    }
    return cycles;
  }

  private exchange(cycle: Cycle): void {
    exchangeLinks(cycle.tails, this.child.next, this.spare.next);
    exchangeLinks(cycle.heads, this.child.previous, this.spare.previous);
    this.left.vehicles -= cycle.routes;
    cycle.length = -cycle.length;
    cycle.routes = -cycle.routes;
  }

  /**
   * Adds a cycle to the E-set that has left these routes broken, and then others until none is, as long as the set is
   * ahead. Tells if it stays.
   */
  private extend(brokenBefore: BrokenRoute[], cycle: Cycle, lengthSoFar: number): boolean {
    const length = lengthSoFar + cycle.length;
    if (length > -LEAST_GAIN || this.left.checks-- <= 0 || this.left.stops <= 0) return false;
    if (this.budget.isCalledOff) return false;
    this.exchange(cycle);
    cycle.isBarred = true;
    const broken = this.brokenAfter(cycle, brokenBefore);
    const repairs = fewestRepairs(broken);
    let isFeasible = broken.length === 0 && this.left.vehicles >= 0;
    for (const repair of repairs) {
      isFeasible ||= this.extend(broken, repair, length);
      repair.isBarred = true;
    }
    for (const tried of [cycle, ...repairs]) tried.isBarred = false;
    if (!isFeasible) this.exchange(cycle);
    return isFeasible;
  }

  /** Checks only the routes that the cycle has changed. */
  private brokenAfter({ tails, heads }: Cycle, brokenBefore: BrokenRoute[]): BrokenRoute[] {
    const { child, checkedAt } = this;
    const check = ++this.checks;
    const broken: BrokenRoute[] = [];
    for (const customer of tails.concat(heads)) {
      if (checkedAt[customer] === check) continue;
      const stops = child.through(customer);
      this.left.stops -= stops.length;
      for (const stop of stops) checkedAt[stop] = check;
      if (child.previous[stops[0]] === DEPOT && isRouteFeasible(this.instance, stops)) continue;
      broken.push({ customer, cycles: this.cyclesAlong(stops) });
    }
    return brokenBefore.filter(({ customer }) => checkedAt[customer] !== check).concat(broken);
  }

  private cyclesAlong(stops: number[]): Cycle[] {
    const cycles: Cycle[] = [];
    const meet = (cycle: Cycle | undefined) => {
      if (cycle && !cycles.includes(cycle)) cycles.push(cycle);
    };
    meet(this.cycleEntering[stops[0]]);
    for (const stop of stops) meet(this.cycleLeaving[stop]);
    return cycles;
  }
}
