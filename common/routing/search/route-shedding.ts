// Removing routes under constraints, by the absence counters of SISR (Christiaens and Vanden Berghe, 2020). A route's jobs are
// left out, and a job's prize grows for as long as it is, until it is worth pushing easier ones out.

import type { Steps } from "../../search/steps.ts";
import { allCustomers, onTerms } from "../instance.ts";
import { customersOf, isDriven, type Plan } from "../plan.ts";
import type { RegionSearch } from "../regions/region-search.ts";
import { fewestRoutes } from "../regions/route-count.ts";
import { subproblemOf } from "../regions/subproblem.ts";

const STEPS_PER_COUNT = 10;
/** The share of the steps that are made near a job that is left out. The others keep the rest of the routes short. */
const NEAR_SHARE = 0.7;
/** In long arcs. */
const TEMPERATURE = 1;
/** An attempt has so many sweeps, and twice as many after each failure. */
const FIRST_SWEEPS = 50;

export class RouteShedding {
  private sweeps = FIRST_SWEEPS;

  constructor(private readonly search: RegionSearch) {}

  readonly remove = (plan: Plan): Steps<Plan> => this.removeAll(plan);

  private *removeAll(plan: Plan): Steps<Plan> {
    const { search } = this;
    const { current, best, instance, run, parameters } = search;
    if (search.admission.lacksRoom(plan)) return plan;
    const deadline = search.lapEnd - 1 + parameters.removalShare;
    current.replace({ own: current.routes, offered: plan });
    while (search.progress < deadline && current.routeCount > fewestRoutes(instance, customersOf(current.routes))) {
      const region = search.choice.wholeAround(1 + run.random.below(search.customerCount), parameters.regionSize);
      const fewer = yield* this.withRouteLess(region.filter(isDriven), deadline);
      if (search.adopt(fewer ?? []).length === 0) this.sweeps *= 2;
      search.publish();
      yield* search.idle();
    }
    run.trace.endPhase("remove", best.feasibleCost);
    return best.routes;
  }

  private *withRouteLess(routes: Plan, deadline: number): Steps<Plan | undefined> {
    const { search } = this;
    const { engine, annealer, current, run } = search;
    if (routes.length < 2) return undefined;
    const strict = onTerms(current.instanceLeftFor(routes), { isStrict: true });
    const { instance, start, expand, longArc } = subproblemOf(strict, { routes }, routes.length - 1);
    const everyone = Int32Array.from(allCustomers(instance));
    const sizes = start.map(({ customers }) => customers.length * run.random.logUniform(1, 2));
    yield* engine.load(instance);
    annealer.restart(start.toSpliced(sizes.indexOf(Math.min(...sizes)), 1), { load: 1, time: 1 });
    for (let steps = 0; steps < this.sweeps * everyone.length && search.progress < deadline; steps += STEPS_PER_COUNT) {
      const absent = engine.countAbsences?.() ?? [];
      if (absent.length === 0 && engine.state.violations === 0) return expand(engine.currentRoutes());
      const isNear = absent.length > 0 && run.random.chance(NEAR_SHARE);
      engine.advance(STEPS_PER_COUNT, TEMPERATURE * longArc, isNear ? Int32Array.from(absent) : everyone);
      annealer.spendSteps(STEPS_PER_COUNT);
      yield;
    }
    return undefined;
  }
}
