// What guides the search without binding it: one distance, one demand and one capacity that stand for all the constraints.

import { drive, leg } from "../../common/routing/constraints/legs.ts";
import { NOWHERE, type Stop } from "../../common/routing/constraints/stop.ts";
import type { Vehicle } from "../../common/routing/constraints/vehicle.ts";
import { DEPOT } from "../../common/routing/instance.ts";
import type { Distance } from "../../common/routing/metric.ts";
import { NEVER } from "../../common/routing/windows/visit.ts";

const SAMPLE = 30;
/** Serving one more task is taken to change no more legs than this. */
const MOST_CHANGED_LEGS = 100;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => sum(values) / (values.length || 1);
const most = (values: number[]) => values.reduce((largest, value) => Math.max(largest, value), 0);
const sampled = <Item>(items: Item[]) => items.filter((_, index) => index % Math.ceil(items.length / SAMPLE) === 0);

/** What a leg costs a usual vehicle. Node 0 is whichever start or end is nearest. */
export function usualCosts(stops: Stop[], vehicles: Vehicle[]): Distance {
  if (vehicles.length === 0) return () => 0;
  const [{ roads }] = vehicles;
  const perTime = mean(
    vehicles.map(({ drivingCost, durationCost, timeFactor }) => (drivingCost + durationCost) * timeFactor),
  );
  const perDistance = mean(vehicles.map(({ distanceCost }) => distanceCost)) || Number(perTime === 0 && !roads.cost);
  const { distance, duration, cost } = roads;
  const between: Distance =
    duration || cost
      ? (from, to) =>
          perDistance * distance(from, to) + perTime * (duration ?? distance)(from, to) + (cost?.(from, to) ?? 0)
      : (from, to) => (perDistance + perTime) * distance(from, to);
  const [starts, ends] = (["start", "end"] as const).map((end) =>
    sampled([...new Set(vehicles.map((vehicle) => vehicle[end].entry))]),
  );
  const place = Int32Array.from(stops, ({ entry }) => entry);
  const nearest = (depots: number[], costFor: (depot: number, node: number) => number) =>
    Float64Array.from(stops.keys(), (node) =>
      node === DEPOT ? 0 : Math.min(...depots.map((depot) => (depot === NOWHERE ? 0 : costFor(depot, node)))),
    );
  const outward = nearest(starts, (depot, node) => between(depot, place[node]));
  const homeward = nearest(ends, (depot, node) => between(place[node], depot));
  return (from, to) => (from === DEPOT ? outward[to] : to === DEPOT ? homeward[from] : between(place[from], place[to]));
}

/** The load that is scarcest, and what share of a vehicle a unit of each load is. */
export function usualLoads(stops: Stop[], vehicles: Vehicle[], measures: number) {
  const amountOf = ({ delivery, pickup }: Stop, measure: number) =>
    Math.max(delivery[measure] ?? 0, pickup[measure] ?? 0);
  const totals = Array.from({ length: measures }, (_, measure) => sum(stops.map((stop) => amountOf(stop, measure))));
  const scales = totals.map(
    (total, measure) => 1 / (mean(vehicles.map(({ capacity }) => Math.min(total, capacity[measure]))) || total || 1),
  );
  const shares = totals.map((total, measure) => total * scales[measure]);
  const scarcest = shares.indexOf(most(shares));
  // Only what must be delivered counts, so that the demand bounds the number of routes.
  const demand = Float64Array.from(stops, ({ role, isOptional, delivery }) =>
    role === "task" && !isOptional ? (delivery[scarcest] ?? 0) : 0,
  );
  const total = demand.reduce((all, amount) => all + amount);
  const capacities = vehicles.map(({ capacity, reloadDepots, maxReloads }) =>
    total === 0
      ? 1
      : Math.min(total, capacity[scarcest] * (reloadDepots.length > 0 ? 1 + Math.min(maxReloads, stops.length) : 1)),
  );
  return { scales, demand, capacities };
}

/** What units of time and of distance cost, and more than one more task is likely to, by a sample of the legs. */
export function usualWorths(stops: Stop[], vehicles: Vehicle[], distance: Distance) {
  const nodes = sampled([...stops.keys()].slice(1));
  const sums = { cost: 0, time: 0, distance: 0, dearest: 0 };
  for (const vehicle of sampled(vehicles)) {
    const { start, end, roads, durationCost } = vehicle;
    for (const from of [DEPOT, ...nodes]) {
      for (const to of [DEPOT, ...nodes]) {
        drive(vehicle, from === DEPOT ? start : stops[from], to === DEPOT ? end : stops[to]);
        if (leg.distance >= roads.noRoad) continue;
        sums.dearest = Math.max(
          sums.dearest,
          leg.cost + durationCost * (leg.time + stops[to].service + stops[to].setup),
        );
        sums.cost += distance(from, to);
        sums.time += leg.time;
        sums.distance += leg.distance;
      }
    }
  }
  const horizon = most(stops.flatMap(({ windows, release }) => [release, ...windows.filter((time) => time < NEVER)]));
  const standing = most(vehicles.map(({ fixedCost, durationCost }) => fixedCost + durationCost * horizon));
  const dearest = sums.dearest + standing + most(stops.map(({ prize }) => prize));
  const ratio = (amount: number) => (amount > 0 && sums.cost > 0 ? sums.cost / amount : 1);
  return {
    time: ratio(sums.time),
    distance: ratio(sums.distance),
    taskWorth: Math.ceil(Math.min(MOST_CHANGED_LEGS, 4 * stops.length) * dearest) || 1,
  };
}
