import { isRouteFeasible, routeLength, routeLoad } from "../../common/routing/instance.ts";
import { Budget } from "../../common/search/budget.ts";
import { Incumbent } from "../../common/search/incumbent.ts";
import { resolveParameters } from "../../common/search/parameters.ts";
import { Random } from "../../common/search/random.ts";
import { createRun } from "../../common/search/run.ts";
import { Trace } from "../../common/search/trace.ts";
import { solver as cvrp } from "../../solvers/cvrp-mdm-hgs/solver.ts";

export function runOn(instance, { seed = 1, work = 1e6, target, clock, problem = cvrp } = {}) {
  const budget = new Budget({ work }, clock);
  const incumbent = new Incumbent(problem, instance, target);
  const events = [];
  const trace = new Trace(budget);
  trace.record = (event, fields) => events.push({ event, ...fields });
  return { run: createRun(new Random(seed), budget, incumbent, trace), incumbent, events };
}

export function solve(preset, instance, { mining = "mdm", set = [], initial, ...options } = {}) {
  const { run, incumbent, events } = runOn(instance, options);
  const parameters = resolveParameters(
    preset.parameters,
    set.map((text) => text.split("=")),
  );
  for (const _ of preset.search(instance, run, { parameters, mining, initial })) {
    if (run.budget.exhausted) break;
  }
  return { cost: incumbent.cost, solution: incumbent.solution, events };
}

/** The optimum by trying every route, then every partition into routes; Infinity if there is none. */
export function bruteForce(instance) {
  const customers = instance.metric.size - 1;
  const cheapestRoute = new Array(2 ** customers).fill(Infinity);
  const extend = (route, set) => {
    if (isRouteFeasible(instance, route))
      cheapestRoute[set] = Math.min(cheapestRoute[set], routeLength(instance, route));
    for (let bit = 0; bit < customers; bit++) {
      if (!(set & (1 << bit))) extend([...route, bit + 1], set | (1 << bit));
    }
  };
  extend([], 0);
  const cheapestCover = (set, vehicles) => {
    if (set === 0) return 0;
    let least = Infinity;
    for (let part = set; part > 0 && vehicles > 0; part = (part - 1) & set) {
      if (part & set & -set) least = Math.min(least, cheapestRoute[part] + cheapestCover(set ^ part, vehicles - 1));
    }
    return least;
  };
  return cheapestCover(2 ** customers - 1, instance.vehicles);
}

export function penalisedCost(instance, routes, penalties, steepness = 0) {
  return routes.reduce((cost, route) => {
    const length = routeLength(instance, route);
    const overload = Math.max(0, routeLoad(instance, route) - instance.capacity);
    const overtime = Math.max(0, length + instance.serviceTime * route.length - instance.durationLimit);
    const burden = overload * (1 + (steepness * overload) / instance.capacity);
    return cost + length + penalties.load * burden + penalties.duration * overtime;
  }, 0);
}

export const sorted = (numbers) => [...numbers].sort((first, second) => first - second);
