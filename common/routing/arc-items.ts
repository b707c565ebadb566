// Solutions as sets of items for mining. An item is an arc between two customers, undirected in a symmetric metric.
import type { Random } from "../search/random.ts";
import { DEPOT, type Routes } from "./instance.ts";
import type { Metric } from "./metric.ts";

export function arcItems({ size, isSymmetric }: Metric, routes: Routes): Float64Array {
  const items = new Float64Array(routes.reduce((arcs, route) => arcs + route.length - 1, 0));
  let count = 0;
  for (const route of routes) {
    for (let place = 1; place < route.length; place++) {
      const from = route[place - 1];
      const to = route[place];
      items[count++] = isSymmetric && to < from ? to * size + from : from * size + to;
    }
  }
  return items;
}

export function arcLength({ size, distance }: Metric, item: number): number {
  return distance(Math.floor(item / size), item % size);
}

/** Up to `most` of the arcs, mostly the short ones: it is at long arcs that good solutions can be cut and rejoined. */
export function shortestArcs(metric: Metric, items: number[], most: number, random: Random): number[] {
  if (items.length <= most) return items;
  return items
    .map((item) => ({ item, rank: arcLength(metric, item) * (0.5 + random.exponential()) }))
    .sort((first, second) => first.rank - second.rank)
    .slice(0, most)
    .map(({ item }) => item);
}

/** The paths that some of one solution's arcs form. */
export function pathsOf({ size, isSymmetric }: Metric, items: Iterable<number>): Routes {
  const left = new Int32Array(size);
  const right = new Int32Array(size);
  for (const item of items) {
    const from = Math.floor(item / size);
    const to = item - from * size;
    (right[from] === DEPOT ? right : left)[from] = to;
    (left[to] === DEPOT ? left : right)[to] = from;
  }
  return tracePaths(left, right, isSymmetric).filter((path) => path.length > 1);
}

/**
 * The paths given by each customer's two neighbours, where the depot stands for none.
 * In a directed graph `left` comes before the customer; in an undirected one the two may be either way round.
 */
export function tracePaths(left: Int32Array, right: Int32Array, isUndirected: boolean): Routes {
  const paths: Routes = [];
  const isTraced = new Uint8Array(left.length);
  for (let start = 1; start < left.length; start++) {
    const canStart = left[start] === DEPOT || (isUndirected && right[start] === DEPOT);
    if (!canStart || isTraced[start]) continue;
    const path: number[] = [];
    for (let before = DEPOT, customer = start; customer !== DEPOT; ) {
      path.push(customer);
      isTraced[customer] = 1;
      const after = left[customer] === before ? right[customer] : left[customer];
      before = customer;
      customer = after;
    }
    paths.push(path);
  }
  return paths;
}

/** Each customer's neighbours on its route or path. */
export interface Links {
  previous: Int32Array;
  next: Int32Array;
}

export function linksOf(size: number, paths: Routes): Links {
  const previous = new Int32Array(size);
  const next = new Int32Array(size);
  for (const path of paths) {
    for (let place = 1; place < path.length; place++) {
      previous[path[place]] = path[place - 1];
      next[path[place - 1]] = path[place];
    }
  }
  return { previous, next };
}

/** The paths that the items form, each in the direction in which these routes, which hold them all, follow it. */
export function pathsAlong(metric: Metric, routes: Routes, items: Iterable<number>): Routes {
  const { next } = linksOf(metric.size, routes);
  return pathsOf(metric, items).map((path) => (next[path[0]] === path[1] ? path : path.reverse()));
}
