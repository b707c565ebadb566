// Tiny random days with any mix of the routing model's features, and their optima. Every route is tried, and the validator
// says what it costs.

import { reviewPlan } from "../../validators/vrp/review.ts";

const each = (length, make) => Array.from({ length }, (_, index) => make(index));
const DAY = 400;

export const FEATURES = (
  "depots open loads pickups shipments groups windows severalWindows shifts depotHours setups releases skills priorities " +
  "prizes breaks reloads limits costs profiles missingRoads backhauls"
).split(" ");

/** A day with at most so many tasks, as the library's arrays. Without `features`, it has a random few. */
export function anyDay(random, mostTasks, features = undefined) {
  const share = random.pick([0.15, 0.3, 0.6]);
  const chosen = features ?? FEATURES.filter(() => random.chance(share));
  const has = Object.fromEntries(chosen.map((feature) => [feature, true]));
  const often = (feature, fields) => (has[feature] && random.chance(0.6) ? fields() : {});
  const size = mostTasks + 2;
  const points = each(size, () => [random.below(60), random.below(60)]);
  const matrix = (factor) =>
    points.map((from) =>
      points.map((to) => Math.ceil(factor * Math.hypot(from[0] - to[0], from[1] - to[1]) + (from === to ? 0 : 1))),
    );
  const distances = matrix(1).map((row) =>
    row.map((arc) => (arc > 0 && has.missingRoads && random.chance(0.1) ? null : arc)),
  );
  const measures = has.loads ? 2 : 1;
  const amounts = (most) => each(measures, () => random.below(most + 1));
  const window = (width) => [random.below(DAY / 2)].flatMap((ready) => [ready, ready + random.below(width)]);
  const depot = () => (has.depots ? random.below(2) : 0);
  const task = () => ({
    place: 2 + random.below(mostTasks),
    service: random.below(15),
    ...often("windows", () => ({ windows: [window(150)] })),
    ...often("severalWindows", () => ({ windows: [window(30), window(30)] })),
    ...often("setups", () => ({ setup: random.below(30) })),
    ...often("releases", () => ({ release: random.below(DAY / 3) })),
  });
  const loads = () => {
    const kind = has.backhauls || has.pickups ? random.pick(["delivery", "delivery", "pickup"]) : "delivery";
    return { ...often("pickups", () => (has.backhauls ? {} : { pickup: amounts(4) })), [kind]: amounts(6) };
  };
  const job = () => ({
    ...often("skills", () => ({ skills: [random.pick(["ice", "crane"])] })),
    ...often("priorities", () => ({ priority: random.below(3) })),
    ...often("prizes", () => ({ prize: random.below(120) })),
  });
  const day = { jobs: [], shipments: [], groups: [] };
  for (let left = mostTasks - random.below(Math.ceil(mostTasks / 2)); left > 0; left--) {
    if (left > 1 && has.shipments && random.chance(0.5) && left--)
      day.shipments.push({ ...job(), pickup: task(), delivery: task(), amount: amounts(6) });
    else if (left > 1 && has.groups && random.chance(0.4) && left--)
      day.groups.push({ ...job(), tasks: each(2, () => ({ ...task(), ...loads() })) });
    else day.jobs.push({ ...job(), ...task(), ...loads() });
  }
  const aBreak = (index) => ({
    ...{
      windows: each(1 + random.below(2), () => window(60).map((time) => Math.floor(time / 2) + 130 * index)),
      service: random.below(30),
      isOnlyOnDuty: random.chance(0.5),
    },
    ...(random.chance(0.2) && { maxLoad: amounts(8) }),
  });
  const limit = (field, most) => (random.chance(0.3) ? { [field]: Math.ceil(most / 4) + random.below(most) } : {});
  const vehicleTypes = each(1 + random.below(2), () => ({
    ...{ count: 1 + random.below(Math.ceil(mostTasks / 3)), start: depot(), end: depot() },
    capacity: amounts(10).map((amount) => amount + 4),
    ...often("open", () => ({ [random.pick(["start", "end"])]: undefined })),
    ...often("shifts", () => ({ shift: [random.below(80), DAY - random.below(200)] })),
    ...often("skills", () => ({ skills: ["ice", "crane"].filter(() => random.chance(0.7)) })),
    ...often("breaks", () => ({
      breaks: each(random.pick([1, 1, 2]), aBreak),
    })),
    ...often("reloads", () => ({ reloadAt: [depot()], maxReloads: random.pick([1, 9]) })),
    ...often("limits", () => ({
      ...limit("maxDuration", 250),
      ...limit("maxDriving", 150),
      ...limit("maxDistance", 150),
      ...limit("maxTasks", 4),
    })),
    ...often("costs", () => ({
      fixedCost: random.below(80),
      distanceCost: random.below(3),
      [random.pick(["drivingCost", "serviceCost", "durationCost"])]: 1,
    })),
    ...often("profiles", () => ({ profile: 1, speedFactor: random.pick([0.5, 1, 2]) })),
  }));
  return {
    ...{ ...day, distances, vehicleTypes, hasBackhauls: has.backhauls === true },
    ...(has.profiles && { profiles: [{}, { distances: matrix(1.3), durations: matrix(0.7) }] }),
    depots: has.depotHours
      ? [0, 1].map((place) => ({ place, window: [random.below(40), DAY], service: random.below(20) }))
      : [],
  };
}

/** For each set of jobs, as bits, the cost of the vehicle's cheapest route through them. */
function cheapestRoutes(file, vehicle, { reloadDepots }) {
  const { jobs, depots } = file.data;
  const cheapest = new Map();
  const bitOf = new Map(jobs.flatMap(({ tasks }, job) => tasks.map(({ number }) => [number, 1 << job])));
  const deliveryOf = new Map(
    jobs.flatMap(({ kind, tasks }) => (kind === "shipment" ? [[tasks[0].number, tasks[1].number]] : [])),
  );
  const firsts = [...bitOf.keys()].filter((number) => ![...deliveryOf.values()].includes(number));
  function extend(visits, set, aboard) {
    if (aboard.length === 0 && set > 0) {
      const { faults, costs } = reviewPlan({ routes: [{ vehicle, visits }], unassigned: [] }, file);
      if (faults.length === 0) cheapest.set(set, Math.min(costs[0], cheapest.get(set) ?? Infinity));
    }
    for (const number of aboard)
      extend(
        [...visits, number],
        set,
        aboard.filter((other) => other !== number),
      );
    const reloads = aboard.length === 0 && set > 0 ? reloadDepots.map((depot) => [depots[depot].number]) : [];
    for (const number of firsts.filter((each) => !(set & bitOf.get(each))))
      for (const reload of [[], ...reloads])
        extend(
          [...visits, ...reload, number],
          set | bitOf.get(number),
          [...aboard, deliveryOf.get(number) ?? []].flat(),
        );
  }
  extend([], 0, []);
  return cheapest;
}

const compare = (one, other) =>
  one.map((value, rank) => value - other[rank]).find((difference) => Math.abs(difference) > 1e-6) ?? 0;

/** The best plan's priority and tasks left out, routes if they count, and cost. */
export function bestOfDay(file) {
  const { jobs, vehicleTypes } = file.data;
  const perRoute = Number(file.options.objective === "vehicles");
  let best = new Map([[0, [0, 0]]]);
  let first = 1;
  for (const type of vehicleTypes) {
    const routes = cheapestRoutes(file, first, type);
    for (const last = first + type.count; first < last; first++) {
      const before = best;
      best = new Map(before);
      for (const [set, [count, cost]] of before) {
        for (const [more, added] of [...routes].filter(([some]) => !(some & set))) {
          const tried = [count + perRoute, cost + added];
          if (compare(tried, best.get(set | more) ?? [Infinity]) < 0) best.set(set | more, tried);
        }
      }
    }
  }
  const ranked = [...best].map(([set, [count, cost]]) => {
    const left = jobs.filter((_, job) => !(set & (1 << job)));
    const sum = (amountOf) => left.reduce((total, job) => total + amountOf(job), 0);
    const tasks = ({ kind, prize }) => (prize === undefined ? (kind === "shipment" ? 2 : 1) : 0);
    return [sum((job) => job.priority * tasks(job)), sum(tasks), count, cost + sum(({ prize = 0 }) => prize)];
  });
  return ranked.sort(compare)[0];
}
