// `--keep`: each vehicle of the given plan becomes a type of its own, and its stops may go on no other.

import { typeFinder } from "../../common/formats/vrp/model.ts";
import { Stop } from "../../common/routing/constraints/stop.ts";
import { customersOf, isDriven, lossOf, type Plan, type Route, withLeftOut } from "../../common/routing/plan.ts";
import { subproblemOf } from "../../common/routing/regions/subproblem.ts";
import { searchPlans } from "../../common/routing/search/search.ts";
import { Budget, type Limits } from "../../common/search/budget.ts";
import { Incumbent } from "../../common/search/incumbent.ts";
import type { Parameters } from "../../common/search/parameters.ts";
import type { SearchOptions } from "../../common/search/preset.ts";
import { Random } from "../../common/search/random.ts";
import { createRun, type Run, runWithin } from "../../common/search/run.ts";
import type { Steps } from "../../common/search/steps.ts";
import { Trace } from "../../common/search/trace.ts";
import type { GivenRoute } from "./given-plans.ts";
import type { VrpInstance } from "./instance.ts";

/** For a first try at each route that no longer fits as it was, and at most for a second. */
const REFITTING_WORK = { first: 3, second: 50 };
/** The second tries delay the first plan, so together they get about a fifth of the limit. */
const SECOND_TRIES = { perSecond: 20, perWork: 0.2, most: 500 };

/** As many of these jobs as one vehicle can serve, in any order. Its own random numbers make all threads agree on them. */
function refitted(whole: VrpInstance, type: number, routes: Plan, work: number): Route | undefined {
  const types = whole.types.map((each, index) => ({ ...each, count: Number(index === type) }));
  const { instance, start, expand } = subproblemOf({ ...whole, types, minimisesRoutes: false }, { routes }, 1);
  const budget = new Budget({ work });
  const objective = {
    feasibleCost: () => 0,
    hasIntegerCosts: () => true,
    ranks: (_: unknown, plan: Plan) => [lossOf(instance, plan)],
  };
  const best = new Incumbent(objective, instance);
  const run = createRun(new Random(1), budget, best, new Trace(budget));
  for (const _ of searchPlans(instance, run, { parameters: {}, mining: "off", initial: start }))
    if (budget.exhausted || best.solution?.every(isDriven)) break;
  return expand(best.solution?.filter(isDriven) ?? start).find(isDriven);
}

/** For each vehicle of the given plan, the route of the stops that can stay on it. */
function keptRoutes(
  instance: VrpInstance,
  given: GivenRoute[],
  { seconds = Infinity, work: limit = Infinity }: Limits,
): Plan {
  const typeOf = typeFinder(instance.model);
  const routesOf = new Map<number, Plan>();
  for (const { vehicle, ...route } of given)
    if (vehicle !== undefined && !routesOf.get(vehicle)?.push(route)) routesOf.set(vehicle, [route]);
  const drivers = [...routesOf].map(([vehicle, routes]) => {
    const type = instance.listedTypes.findIndex((indexes) => indexes.includes(typeOf(vehicle)));
    const route = routes.every(isDriven) ? routes[0] : refitted(instance, type, routes, REFITTING_WORK.first);
    return {
      type,
      routes,
      route,
      isWhole: route?.customers.length === routes.flatMap(({ customers }) => customers).length,
    };
  });
  const total = Math.min(SECOND_TRIES.most, SECOND_TRIES.perSecond * seconds, SECOND_TRIES.perWork * limit);
  const work = Math.min(REFITTING_WORK.second, total / drivers.filter(({ isWhole }) => !isWhole).length);
  return drivers.flatMap(
    ({ type, routes, route, isWhole }) =>
      (isWhole || work <= REFITTING_WORK.first ? route : refitted(instance, type, routes, work)) ?? [],
  );
}

export function keepingSearch(
  whole: VrpInstance,
  run: Run<Plan>,
  options: SearchOptions<Plan, Parameters> & { initial: Plan },
): Steps {
  const { constraints } = whole;
  const kept = keptRoutes(whole, options.initial, run.budget.limits);
  const firstKeeper = whole.types.length;
  const usualType = [...whole.types.keys(), ...kept.map(({ type }) => type)];
  const stops = [...constraints.stops];
  const types = usualType.map((type, index) => ({ ...whole.types[type], ...(index >= firstKeeper && { count: 1 }) }));
  for (const [index, customers] of customersOf(kept).entries()) {
    types[kept[index].type].count--;
    for (const node of customers) stops[node] = new Stop({ ...stops[node], keeper: firstKeeper + index });
  }
  const vehicles = usualType.map((usual, type) => ({ ...constraints.vehicles[usual], type }));
  const instance = { ...whole, types, constraints: { ...constraints, stops, vehicles } };

  const onKeepers = (plan: Plan) =>
    plan.map((route) =>
      isDriven(route)
        ? { ...route, type: Math.max(route.type, ...route.customers.map((node) => stops[node].keeper)) }
        : route,
    );
  const expand = (plan: Plan) =>
    plan.map((route) => (isDriven(route) ? { ...route, type: usualType[route.type] } : route));
  const initial = withLeftOut(instance, onKeepers(kept));
  return searchPlans(instance, runWithin(run, { fixedCost: 0, expand, project: onKeepers }), { ...options, initial });
}
