// What an anneal makes of the required jobs that are left out. Breaking limits for a while lets a search find far better
// routes, but never ends if all the jobs cannot fit. So an anneal is either strict, and lets all jobs compete for the room, or
// must serve the jobs that are served now, and perhaps some more.

import type { Random } from "../../search/random.ts";
import { NO_ROAD, obstacleTo } from "../constraints/serving.ts";
import type { Constraints } from "../constraints/vehicle.ts";
import type { RoutingInstance } from "../instance.ts";
import { isDriven, type Plan, type Route } from "../plan.ts";
import { SuccessRate } from "./route-count.ts";

/** The chance of a strict anneal where some missing job could be served, and where none could. Limits may be too tight to cross. */
const STRICT_CHANCE = { hopeful: 0.5, otherwise: 0.05 };

export class Admission {
  private readonly forcing = new SuccessRate(0.7);
  private readonly isServable = new Map<number, boolean>();

  constructor(
    private readonly instance: RoutingInstance,
    private readonly random: Random,
  ) {}

  isMissing = (route: Route) => !isDriven(route) && !this.instance.constraints?.stops[route.customers[0]].isOptional;

  /** The routes for an anneal, and whether it is strict. `report` hears whether it served more. */
  choose(
    routes: Plan,
    mayForce: boolean,
    isWide: boolean,
  ): { routes: Plan; isStrict?: boolean; servesMore?: boolean; report?(hasPaid: boolean): void } {
    const { random, forcing } = this;
    if (!this.instance.constraints) return { routes };
    const missing = routes.filter(this.isMissing);
    const hopeful = missing.filter((route) => this.couldServe(route));
    const isHopeful = hopeful.length > 0;
    if (isWide ? isHopeful : random.chance(STRICT_CHANCE[isHopeful ? "hopeful" : "otherwise"]))
      return { routes, isStrict: true, servesMore: missing.length > 0 };
    const served = routes.filter((route) => !this.isMissing(route));
    if (!mayForce || !isHopeful || !forcing.favourTrying(random)) return { routes: served };
    const [first, share] = [random.pick(hopeful), random.pick([0, 0.5, 1])];
    const forced = hopeful.filter((route) => route === first || random.chance(share));
    return { routes: [...served, ...forced], servesMore: true, report: (hasPaid) => forcing.report(hasPaid) };
  }

  /** Whether a plan leaves out a required job that some vehicle could serve. */
  lacksRoom(plan: Plan): boolean {
    return plan.some((route) => this.isMissing(route) && this.couldServe(route));
  }

  private couldServe({ customers: [stop] }: Route): boolean {
    const { isServable } = this;
    // Where there is no direct road, other stops may lead the way.
    if (!isServable.has(stop))
      isServable.set(stop, [undefined, NO_ROAD].includes(obstacleTo(this.instance.constraints as Constraints, stop)));
    return isServable.get(stop) as boolean;
  }
}
