// Where the routes tell their vehicles, a solver's solutions are routes alone, and the search's are plans all the same.

import { type Run, runWithin } from "../../search/run.ts";
import type { Routes, RoutingInstance } from "../instance.ts";
import { customersOf, type Plan, planOf } from "../plan.ts";

/** A solution that comes back is the one that went out, which spares the search a comparison of all its routes. */
function viewed<Outer extends object, Inner extends object>(
  run: Run<Outer>,
  outward: (inner: Inner) => Outer,
  inward: (outer: Outer) => Inner,
) {
  const known = new WeakMap<Outer, Inner>();
  return runWithin<Outer, Inner>(run, {
    fixedCost: 0,
    expand(inner) {
      const outer = outward(inner);
      known.set(outer, inner);
      return outer;
    },
    project(outer) {
      if (!known.has(outer)) known.set(outer, inward(outer));
      return known.get(outer) as Inner;
    },
  });
}

export function runOfPlans(instance: RoutingInstance, run: Run<Routes>): Run<Plan> {
  return viewed(run, customersOf, (routes) => planOf(instance, routes));
}

export function runOfRoutes(instance: RoutingInstance, run: Run<Plan>): Run<Routes> {
  return viewed(run, (routes) => planOf(instance, routes), customersOf);
}
