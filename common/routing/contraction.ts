import type { Reduction } from "../mining/method.ts";
import type { MinedPattern } from "../mining/pattern-miner.ts";
import { pathsAlong } from "./arc-items.ts";
import { canJoin, constraintsOfPaths } from "./constraints/joining.ts";
import { allCustomers, DEPOT, type Routes, type RoutingInstance, routeLoad } from "./instance.ts";
import type { Distance, Metric } from "./metric.ts";
import { customersOf, type Plan, renumbered } from "./plan.ts";

export interface Contraction<Instance> extends Reduction<Instance, Routes> {
  /** Routes of the whole instance that follow every path in its direction, as routes of the reduced one. */
  shrink(routes: Routes): Routes;
}

/** Contracts a pattern's paths. The start is the best solution that holds the pattern. */
export function contractPattern(whole: RoutingInstance, { items, holders: [best] }: MinedPattern<Routes>) {
  const contraction = contractPaths(whole, joinable(whole, pathsAlong(whole.metric, best, items)));
  return { ...contraction, start: contraction.shrink(best) };
}

/** The same for plans. */
export function contractPlan(whole: RoutingInstance, { items, holders: [best] }: MinedPattern<Plan>) {
  const { instance, fixedCost, expand, shrink } = contractPattern(whole, { items, holders: [customersOf(best)] });
  return { instance, fixedCost, expand: (plan: Plan) => renumbered(plan, expand), start: renumbered(best, shrink) };
}

/** Cuts the paths wherever the constraints keep two stops from becoming one. */
export function joinable({ constraints }: RoutingInstance, paths: Routes): Routes {
  if (!constraints) return paths;
  return paths.flatMap((path) => {
    const starts = [...path.keys()].filter((at) => at === 0 || !canJoin(constraints, path[at - 1], path[at]));
    return starts.map((start, index) => path.slice(start, starts[index + 1]));
  });
}

export type ContractedPattern = ReturnType<typeof contractPattern>;
export type ContractedPlan = ReturnType<typeof contractPlan>;

function innerLength({ distance }: Metric, path: number[]): number {
  return path.reduce((length, node, place) => (place > 0 ? length + distance(path[place - 1], node) : 0), 0);
}

/** Makes each path into one customer, and keeps the customers that are on none. */
export function contractPaths<Instance extends RoutingInstance>(whole: Instance, paths: Routes): Contraction<Instance> {
  const pathFrom = new Map(paths.map((path) => [path[0], path]));
  const absorbed = new Set(paths.flatMap((path) => path.slice(1)));
  const heads = allCustomers(whole).filter((customer) => !absorbed.has(customer));
  return instanceOfPaths(
    whole,
    heads.map((head) => pathFrom.get(head) ?? [head]),
  );
}

/**
 * The instance whose customers are these paths, and no others. A path is entered at its first node and left at its last,
 * so the instance is asymmetric unless all are single customers.
 */
function instanceOfPaths<Instance extends RoutingInstance>(whole: Instance, paths: Routes): Contraction<Instance> {
  const { metric, serviceTime } = whole;
  const members = [[DEPOT], ...paths];
  const entry = Int32Array.from(members, (path) => path[0]);
  const exit = Int32Array.from(members, (path) => path[path.length - 1]);
  const absorbed = paths.reduce((count, path) => count + path.length - 1, 0);
  const lengths = Float64Array.from(members, (path) => innerLength(metric, path));
  // Where a route's length has a limit or a price of its own, each arc out of a path bears the path's length, and the
  // service of all its customers but one. The fixed cost makes up the difference.
  const isBorne = whole.durationLimit < Infinity || whole.types !== undefined;
  const borne = lengths.map((length, stop) => (isBorne ? length + serviceTime * (members[stop].length - 1) : 0));
  const distance: Distance = (from, to) => (from === to ? 0 : borne[from] + metric.distance(exit[from], entry[to]));
  const middles = (axis: Float64Array) => Float64Array.from(entry, (node, stop) => (axis[node] + axis[exit[stop]]) / 2);
  const reduced: Metric = {
    size: members.length,
    distance,
    origin: absorbed === 0 ? { distance: metric.distance, nodes: entry } : undefined,
    plane: metric.plane && { x: middles(metric.plane.x), y: middles(metric.plane.y) },
    isSymmetric: metric.isSymmetric && absorbed === 0,
    hasTwoWayArcs: metric.hasTwoWayArcs && absorbed === 0,
    isIntegral: metric.isIntegral && Number.isInteger(serviceTime),
    noRoad: metric.noRoad,
  };
  let stopEnteredAt: Map<number, number> | undefined;
  return {
    instance: {
      ...whole,
      metric: reduced,
      sequencing: whole.sequencing?.ofPaths(members, reduced),
      constraints: whole.constraints && constraintsOfPaths(whole.constraints, members),
      demand: Float64Array.from(members, (path) => routeLoad(whole, path)),
    },
    fixedCost: isBorne ? -serviceTime * absorbed : lengths.reduce((sum, length) => sum + length),
    expand: (routes) => routes.map((route) => route.flatMap((stop) => members[stop])),
    shrink(routes) {
      stopEnteredAt ??= new Map(members.map((path, stop) => [path[0], stop]));
      return routes.map((route) => route.flatMap((node) => stopEnteredAt?.get(node) ?? []));
    },
  };
}

/** The instance of these paths in which a search can do most: that of their ends, where they may be turned round. */
export function instanceOfSegments(whole: RoutingInstance, paths: Routes): Contraction<RoutingInstance> {
  const canTurn = whole.metric.isSymmetric && whole.durationLimit === Infinity && !whole.types;
  return (canTurn && paths.some((path) => path.length > 1) ? instanceOfEnds : instanceOfPaths)(whole, paths);
}

/** The instance of these customers alone. */
export function instanceOfCustomers<Instance extends RoutingInstance>(whole: Instance, customers: number[]) {
  return instanceOfPaths(
    whole,
    customers.map((customer) => [customer]),
  );
}

/**
 * As `instanceOfPaths`, for a symmetric metric with no limit on a route's length, and symmetric itself. A longer path
 * has a second stop for its last node, after all the first ones. The arc between the two is worth more than any
 * solution costs, so a search keeps it.
 */
function instanceOfEnds<Instance extends RoutingInstance>(whole: Instance, paths: Routes): Contraction<Instance> {
  const { metric } = whole;
  const members = [[DEPOT], ...paths];
  const otherEnd = members.map((_, stop) => stop);
  for (const [index, path] of paths.entries()) {
    if (path.length === 1) continue;
    otherEnd[index + 1] = members.push(path.toReversed()) - 1;
    otherEnd.push(index + 1);
  }
  const node = Int32Array.from(members, (path) => path[0]);
  const fixedArc = -2 * Math.ceil(1 + members.reduce((sum, [end]) => sum + metric.distance(DEPOT, end), 0));
  const distance: Distance = (from, to) =>
    from !== to && otherEnd[from] === to ? fixedArc : metric.distance(node[from], node[to]);
  const demand = Float64Array.from(members, (path, stop) => (stop <= paths.length ? routeLoad(whole, path) : 0));
  const stopAt = new Map(members.map(([end], stop) => [end, stop]));
  const pathAt = (stop: number, before: number) =>
    stop > paths.length ? [] : members[before === otherEnd[stop] ? before : stop];
  return {
    instance: {
      ...whole,
      demand,
      metric: { size: members.length, distance, isSymmetric: true, isIntegral: metric.isIntegral },
    },
    fixedCost: paths.reduce((sum, path) => sum + (path.length > 1 ? innerLength(metric, path) - fixedArc : 0), 0),
    expand: (routes) =>
      routes
        .map((route) => route.flatMap((stop, place) => pathAt(stop, route[place - 1])))
        .filter((route) => route.length > 0),
    shrink: (routes) => routes.map((route) => route.flatMap((customer) => stopAt.get(customer) ?? [])),
  };
}
