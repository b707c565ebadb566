import type { Steps } from "../../common/search/steps.ts";
import { type Cover, componentsOf, type Graph, INSIDE, isPauseAt, OUTSIDE } from "./graph.ts";

/** With fractional weights, a smaller share of the cost than this may be a rounding error. */
const LEAST_GAIN = 1e-13;

export function isLighter(cost: number, other: number): boolean {
  return cost < other * (1 - LEAST_GAIN);
}

export function weightOf({ size, weight }: Graph, cover: Cover): number {
  let total = 0;
  for (let vertex = 0; vertex < size; vertex++) total += cover[vertex] === INSIDE ? weight[vertex] : 0;
  return total;
}

export function verticesIn(cover: Cover, state = INSIDE): number[] {
  const vertices: number[] = [];
  for (let vertex = 0; vertex < cover.length; vertex++) {
    if (cover[vertex] === state) vertices.push(vertex);
  }
  return vertices;
}

/** The states of some vertices, in their order. */
export function partOf(cover: Cover, vertices: ArrayLike<number>): Cover {
  const part = new Uint8Array(vertices.length);
  for (let place = 0; place < part.length; place++) part[place] = cover[vertices[place]];
  return part;
}

export function overwrite(cover: Cover, vertices: ArrayLike<number>, part: Cover): Cover {
  for (let place = 0; place < part.length; place++) cover[vertices[place]] = part[place];
  return cover;
}

/** Whether all its neighbours are in the cover. */
export function isEnclosed({ start, neighbours }: Graph, cover: Cover, vertex: number): boolean {
  for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
    if (cover[neighbours[arc]] !== INSIDE) return false;
  }
  return true;
}

/** Takes each vertex that is not needed out of the cover. */
export function dropRedundant(graph: Graph, cover: Cover): Cover {
  for (let vertex = 0; vertex < graph.size; vertex++) {
    if (cover[vertex] === INSIDE && isEnclosed(graph, cover, vertex)) cover[vertex] = OUTSIDE;
  }
  return cover;
}

export function wholeCover({ size }: Graph): Cover {
  return new Uint8Array(size).fill(INSIDE);
}

/** In each of these passes, a vertex leaves if it weighs this share of its neighbours. That spares a sort. */
const GREEDY_SHARES = [1, 0.5, 0.3, 0.2, 0.12, 0.06, 0.02, 0];

export function* greedyCover(graph: Graph): Steps<Cover> {
  const { size, weight, start, neighbours } = graph;
  const around = new Float64Array(size);
  for (let vertex = 0; vertex < size; vertex++) {
    if (isPauseAt(vertex)) yield;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) around[vertex] += weight[neighbours[arc]];
  }
  const cover = wholeCover(graph);
  const isNeeded = new Uint8Array(size);
  for (const share of GREEDY_SHARES) {
    for (let vertex = 0; vertex < size; vertex++) {
      if (isPauseAt(vertex)) yield;
      if (isNeeded[vertex] || cover[vertex] === OUTSIDE || weight[vertex] < share * around[vertex]) continue;
      cover[vertex] = OUTSIDE;
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) isNeeded[neighbours[arc]] = 1;
    }
  }
  return cover;
}

/** Where two covers differ in separate places, takes the lighter in each place. */
export function merged(graph: Graph, cover: Cover, other: Cover): Cover {
  const result = cover.slice();
  for (const place of componentsOf(
    graph,
    cover.map((state, vertex) => state ^ other[vertex]),
  )) {
    let change = 0;
    for (const vertex of place) change += graph.weight[vertex] * (other[vertex] - cover[vertex]);
    if (change < 0) for (const vertex of place) result[vertex] = other[vertex];
  }
  return result;
}
