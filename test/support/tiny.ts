// Tiny random instances of every problem, as the library's arrays, each with its optimum by enumeration. They have tight
// fleets, missing roads, and costs from 0 to a billion.

import { createContext, Script } from "node:vm";
import { readOptions } from "../../common/basics/options.ts";
import { vrp } from "../../common/formats/vrp/vrp.ts";
import { Budget } from "../../common/search/budget.ts";
import { Incumbent } from "../../common/search/incumbent.ts";
import { Random } from "../../common/search/random.ts";
import { Trace } from "../../common/search/trace.ts";
import { settingsOf, solveOptions } from "../../common/solving/settings.ts";
import { solve } from "../../common/solving/solve.ts";
import { checkParts } from "../../validators/check-stream.ts";
import { SAMPLES } from "./samples.ts";
import { anyDay, bestOfDay } from "./tiny-days.ts";

const each = (length, make) => Array.from({ length }, (_, index) => make(index));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const bitsOf = (set, size) => each(size, (bit) => bit).filter((bit) => set & (1 << bit));

function anyCost(random, usual) {
  return random.pick([0, 1e6, 1e9, ...each(6, () => random.below(usual))]);
}

function anyRoads(random, size) {
  const missingShare = random.pick([0, 0, 0.15, 0.35]);
  const longest = random.pick([3, 30, 30, 1e9]);
  const points = each(size, () => [random.below(100), random.below(100)]);
  const isPlanar = random.chance(0.4);
  const lengthOf = ([x, y], [otherX, otherY]) =>
    isPlanar ? Math.round(Math.hypot(x - otherX, y - otherY)) : random.below(longest);
  return points.map((from) =>
    points.map((to) => (from === to ? 0 : random.chance(missingShare) ? null : lengthOf(from, to))),
  );
}

/** The demands of the depot and the customers, and the loads of some way to share them out. */
function anyDemands(random, customers) {
  const most = random.pick([2, 10, 40]);
  const demands = [0, ...each(customers, () => random.below(most + 1))];
  const loads = each(1 + random.below(4), () => 0);
  for (const demand of demands) loads[random.below(loads.length)] += demand;
  return { demands, loads: loads.map((load) => load + random.pick([0, 0, 1, most])) };
}

/** For each set of customers, the length of the shortest route that keeps the windows. */
function shortestRoutes({ distances, ready, due, service }, isOpen) {
  const customers = distances.length - 1;
  const shortest = each(2 ** customers, () => Infinity);
  function extend(set, from, length, time) {
    for (let to = 0; to <= customers; to++) {
      const arc = to === 0 && isOpen ? 0 : distances[from][to];
      if (arc === null || (to > 0 && set & (1 << (to - 1)))) continue;
      if (due && time + arc > due[to] && !(to === 0 && isOpen)) continue;
      if (to === 0) shortest[set] = Math.min(shortest[set], length + arc);
      else extend(set | (1 << (to - 1)), to, length + arc, due && Math.max(time + arc, ready[to]) + service[to]);
    }
  }
  extend(0, 0, 0, 0);
  return shortest;
}

function cheapestRoutes(arrays, types, isOpen) {
  const lengths = shortestRoutes(arrays, isOpen);
  const loads = lengths.map((_, set) => sum(bitsOf(set, 31).map((bit) => arrays.demands[bit + 1])));
  let cheapest = lengths.map((_, set) => (set === 0 ? 0 : Infinity));
  for (const { capacity, fixedCost = 0, unitCost = 1 } of types.flatMap((type) => each(type.count, () => type))) {
    cheapest = cheapest.map((without, set, before) => {
      let least = without;
      for (let part = set; part > 0; part = (part - 1) & set) {
        if (loads[part] <= capacity && lengths[part] < Infinity)
          least = Math.min(least, before[set ^ part] + fixedCost + unitCost * lengths[part]);
      }
      return least;
    });
  }
  return cheapest.at(-1);
}

function uniformFleet(random, customers) {
  const { demands, loads } = anyDemands(random, customers);
  const vehicles = random.chance(0.7) ? loads.length : customers;
  return { distances: anyRoads(random, customers + 1), demands, capacity: Math.max(...loads), vehicles };
}

function cheapestShipments({ capacities, fixedCosts, demands, unitCosts, incompatible }) {
  const room = [...capacities];
  const served = capacities.map(() => []);
  const clashes = (customer, facility) =>
    incompatible.some(
      (pair) =>
        pair.includes(customer + 1) && served[facility].some((other) => other !== customer && pair.includes(other + 1)),
    );
  const units = demands.flatMap((demand, customer) => each(demand, () => customer));
  let least = Infinity;
  function extend(unit, cost, previous) {
    if (cost >= least) return;
    if (unit === units.length) least = cost;
    const customer = units[unit];
    for (
      let facility = units[unit - 1] === customer ? previous : 0;
      unit < units.length && facility < room.length;
      facility++
    ) {
      if (room[facility] === 0 || clashes(customer, facility)) continue;
      const added = unitCosts[customer][facility] + (served[facility].length === 0 ? fixedCosts[facility] : 0);
      room[facility]--;
      served[facility].push(customer);
      extend(unit + 1, cost + added, facility);
      served[facility].pop();
      room[facility]++;
    }
  }
  extend(0, 0, 0);
  return least;
}

const TINY = {
  cvrp(random) {
    const arrays = uniformFleet(random, 1 + random.below(7));
    const options = { open: random.chance(0.2) };
    return { arrays, options, optimum: cheapestRoutes(arrays, [{ ...arrays, count: arrays.vehicles }], options.open) };
  },
  hfvrp(random) {
    const customers = 1 + random.below(7);
    const { demands, loads } = anyDemands(random, customers);
    const types = [...loads, ...each(random.below(3), () => random.below(50))].map((capacity) => ({
      capacity,
      count: random.pick([0, 1, 1, 1, 1, 2, 3]),
      fixedCost: anyCost(random, 100),
      unitCost: random.pick([0, 0.2, 1, 1, 2.8, 1000]),
    }));
    const arrays = { distances: anyRoads(random, customers + 1), demands, types };
    const options = { open: random.chance(0.2) };
    return { arrays, options, optimum: cheapestRoutes(arrays, types, options.open) };
  },
  vrptw(random) {
    const customers = 1 + random.below(7);
    const fleet = uniformFleet(random, customers);
    const day = random.pick([2, 4, 8]) * Math.max(...fleet.distances.flat());
    const ready = each(customers + 1, (node) => node && random.below(day / 4) * 2);
    const due = ready.map((time, node) =>
      random.chance(0.2) ? Infinity : time + (node ? random.below(day / 8) * 4 : day),
    );
    const arrays = { ...fleet, ready, due, service: ready.map((_, node) => node && random.below(10)) };
    const options = { open: random.chance(0.2), objective: random.pick(["distance", "vehicles"]) };
    const costs = each(arrays.vehicles, (fewer) =>
      cheapestRoutes(arrays, [{ ...arrays, count: fewer + 1 }], options.open),
    );
    const optimum = options.objective === "vehicles" ? (costs.find(Number.isFinite) ?? Infinity) : costs.at(-1);
    return { arrays, options, optimum, routes: costs.findIndex(Number.isFinite) + 1 };
  },
  vrp(random, features) {
    const arrays = anyDay(random, 1 + random.below(5), features);
    const options = { objective: random.pick(["distance", "distance", "vehicles"]) };
    const data = vrp.createData(arrays, options);
    const [priority, tasks, routes, optimum] = bestOfDay({ data, options });
    return { arrays, options, optimum, routes, ranks: [priority, tasks, routes] };
  },
  mlp(random) {
    const size = 1 + random.below(12);
    const distances = anyRoads(random, size);
    const options = { path: random.chance(0.3) };
    // An arc delays every arrival that is still to come.
    const known = new Map();
    function rest(from, set, toCome) {
      if (set === 2 ** size - 1) return options.path ? 0 : (distances[from][0] ?? Infinity);
      const onward = (to) =>
        set & (1 << to) || distances[from][to] === null
          ? Infinity
          : toCome * distances[from][to] + rest(to, set | (1 << to), toCome - 1);
      if (!known.has(set * size + from)) known.set(set * size + from, Math.min(...each(size, onward)));
      return known.get(set * size + from);
    }
    return { arrays: { distances }, options, optimum: rest(0, 1, size - Number(options.path)) };
  },
  mwvcp(random) {
    const size = 1 + random.below(11);
    const weights = each(size, () => anyCost(random, 100));
    const edges = each(random.below(3 * size), () => [1 + random.below(size), 1 + random.below(size)]);
    const weightOf = (set) =>
      edges.every((ends) => ends.some((end) => set & (1 << (end - 1))))
        ? sum(bitsOf(set, size).map((vertex) => weights[vertex]))
        : Infinity;
    return { arrays: { weights, edges }, optimum: Math.min(...each(2 ** size, weightOf)) };
  },
  cflp(random) {
    const [facilities, customers] = [1 + random.below(4), 1 + random.below(9)];
    const demands = each(customers, () => random.below(customers > 5 ? 3 : 5));
    const capacities = each(facilities, () => random.pick([0, 0, 1, 2, 20]));
    for (let units = sum(demands); units > 0; units--) capacities[random.below(facilities)]++;
    const pairShare = random.pick([0, 0.1, 0.3]);
    const hasDearArcs = random.chance(0.3);
    const arrays = {
      capacities,
      demands,
      fixedCosts: each(facilities, () => anyCost(random, 100)),
      unitCosts: demands.map(() => each(facilities, () => (hasDearArcs ? anyCost(random, 40) : random.below(40)))),
      incompatible: each(customers, (high) => each(high, (low) => [low + 1, high + 1]))
        .flat()
        .filter(() => random.chance(pairShare)),
    };
    return { arrays, optimum: cheapestShipments(arrays) };
  },
};

export const TINY_PROBLEMS = Object.keys(TINY);

/** Far more than any step takes, on any machine. */
const HANG_MILLISECONDS = 30_000;
const BATCHES_PER_WORK = 1000;
/** Steps go in batches, since a watchdog takes longer to start than many a step. */
const NEXT_STEPS = new Script("Array.from({ length: 20 }).some(() => steps.next().done)");
const context = createContext({});

/** The same search, which throws if a step never ends, or if its steps never use up the work. */
function watched(preset, work) {
  function* search(...given) {
    const steps = preset.search(...given);
    try {
      for (let count = 0; count < BATCHES_PER_WORK * work; count++) {
        if (NEXT_STEPS.runInContext(Object.assign(context, { steps }), { timeout: HANG_MILLISECONDS })) return;
        yield;
      }
      throw new Error("the search goes on without spending work");
    } finally {
      steps.return();
    }
  }
  return { ...preset, search };
}

/** What is wrong with a run on the problem's tiny instance of this seed, if anything. */
export async function faultOnTiny(
  name,
  seed,
  { preset = "competition", work = 300, mining = undefined, features = undefined } = {},
) {
  const { solver, validator } = SAMPLES.find(({ problem }) => problem === name);
  const { arrays, options: given = {}, optimum, routes, ranks } = TINY[name](new Random(`${name} ${seed}`), features);
  const options = readOptions(solver.problem.options, given);
  const file = { name, options, data: solver.problem.createData(arrays, options) };
  const instance = solver.createInstance(file);
  const proof = solver.proveInfeasible?.(instance);
  if (proof) return optimum < Infinity ? `false claim: ${proof}` : undefined;

  const isRanked = given.objective === "vehicles" || ranks;
  const hasBestRank = (solution) =>
    ranks ? String(solver.ranks(instance, solution)) === String(ranks) : solution.length === routes;
  const asked = { seed, preset, mining, workLimit: optimum < Infinity ? work : 5 };
  const settings = settingsOf(
    solver,
    readOptions(solveOptions(Object.keys(solver.presets), solver.miningModes), asked),
    [],
  );
  const budget = new Budget(settings.limits);
  const incumbent = new Incumbent(solver, instance);
  const isOptimal = () =>
    incumbent.cost <= optimum * (1 + 1e-9) + 1e-6 && (!isRanked || hasBestRank(incumbent.solution));
  // The search goes on a little past the optimum, so that its bounds are tried too.
  const afterStep = () => budget.work >= 2 && incumbent.solution && isOptimal() && budget.stop("target reached");
  const presets = { [preset]: watched(solver.presets[preset], work) };
  await solve({ ...solver, presets }, instance, settings, {
    budget,
    trace: new Trace(budget),
    incumbent,
    thread: 0,
    afterStep,
  });

  if (!incumbent.solution) return optimum < Infinity ? "unsolved" : undefined;
  const { violations } = checkParts(validator, file, {
    ...solver.partsOf(instance, incumbent.solution),
    cost: incumbent.cost,
  });
  if (violations.length > 0) return `invalid: ${violations[0]}`;
  if (incumbent.bound > optimum || incumbent.leastRank > routes)
    return `false claim: the bound ${incumbent.bound ?? incumbent.leastRank}`;
  if (incumbent.cost < optimum * (1 - 1e-9) - 1e-6 && (!isRanked || hasBestRank(incumbent.solution)))
    return `false claim: ${incumbent.cost} is below ${optimum}`;
  return isOptimal()
    ? undefined
    : `not optimal: ${incumbent.cost} is above ${optimum}, or ranks below ${ranks ?? routes}`;
}
