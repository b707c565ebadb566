import type { Reduction } from "../mining/method.ts";
import type { MinedPattern } from "../mining/pattern-miner.ts";
import { pathsAlong } from "./arc-items.ts";
import { allCustomers, DEPOT, type Routes, type RoutingInstance, routeLoad } from "./instance.ts";
import type { Distance } from "./metric.ts";

export interface Contraction<Instance> extends Reduction<Instance, Routes> {
  /** Routes of the whole instance that follow every path in its direction, as routes of the reduced one. */
  shrink(routes: Routes): Routes;
}

/** Contracts a pattern's paths. The start is the best solution that holds the pattern. */
export function contractPattern(whole: RoutingInstance, { items, holders }: MinedPattern<Routes>) {
  const contraction = contractPaths(whole, pathsAlong(whole.metric, holders[0], items));
  return { ...contraction, start: contraction.shrink(holders[0]) };
}

export type ContractedPattern = ReturnType<typeof contractPattern>;

/**
 * Makes each path into one customer, which is entered at its first node and left at its last. Its own length counts in
 * every arc out of it, so the reduced instance is asymmetric. So does the service of all its customers but one, which a
 * negative fixed cost takes back.
 */
export function contractPaths<Instance extends RoutingInstance>(whole: Instance, paths: Routes): Contraction<Instance> {
  const { metric, serviceTime } = whole;
  const pathFrom = new Map(paths.map((path) => [path[0], path]));
  const absorbed = new Set(paths.flatMap((path) => path.slice(1)));
  const members = [DEPOT, ...allCustomers(whole)]
    .filter((node) => !absorbed.has(node))
    .map((node) => pathFrom.get(node) ?? [node]);
  const entry = Int32Array.from(members, (path) => path[0]);
  const exit = Int32Array.from(members, (path) => path[path.length - 1]);
  const ownLength = Float64Array.from(members, (path) => {
    return path.slice(1).reduce((length, node, place) => length + metric.distance(path[place], node) + serviceTime, 0);
  });
  const distance: Distance = (from, to) => (from === to ? 0 : ownLength[from] + metric.distance(exit[from], entry[to]));
  const stopEnteredAt = new Map(members.map((path, stop) => [path[0], stop]));
  const middles = (axis: Float64Array) => Float64Array.from(entry, (node, stop) => (axis[node] + axis[exit[stop]]) / 2);
  const plane = metric.plane && { x: middles(metric.plane.x), y: middles(metric.plane.y) };
  const isIntegral = metric.isIntegral && Number.isInteger(serviceTime);
  return {
    instance: {
      ...whole,
      metric: { size: members.length, distance, plane, isSymmetric: false, isIntegral },
      demand: Float64Array.from(members, (path) => routeLoad(whole, path)),
    },
    fixedCost: -serviceTime * absorbed.size,
    expand: (routes) => routes.map((route) => route.flatMap((stop) => members[stop])),
    shrink: (routes) => routes.map((route) => route.flatMap((node) => stopEnteredAt.get(node) ?? [])),
  };
}
