import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { greedyCover, verticesIn, wholeCover } from "../cover.ts";
import { type Cover, type Graph, neighboursOf, OUTSIDE } from "../graph.ts";

const TICKS_PER_PAIR = 6;
const TICKS_PER_STEP = 1e6;

/**
 * Orders the vertices, and bounds the weight of an independent set among each and those before it. Cliques share out
 * the vertices' weights, and a set takes at most one vertex from each (Tavares, 2016).
 */
function orderByCliques({ size, weight }: Graph, isJoined: Uint8Array, vertices: number[]) {
  const left = vertices.map((vertex) => ({ vertex, weight: weight[vertex] }));
  const ordered: { vertex: number; bound: number }[] = [];
  for (let bound = 0, waiting = left; waiting.length > 0; waiting = waiting.filter((entry) => entry.weight > 0)) {
    const clique: typeof left = [];
    let share = Infinity;
    for (const entry of waiting) {
      if (!clique.every(({ vertex }) => isJoined[vertex * size + entry.vertex])) continue;
      clique.push(entry);
      share = Math.min(share, entry.weight);
    }
    bound += share;
    for (const entry of clique) {
      entry.weight -= share;
      if (entry.weight === 0) ordered.push({ vertex: entry.vertex, bound });
    }
  }
  return ordered;
}

/** An optimal cover of a small graph whose weights are above 0, unless finding it takes more than `mostTicks`. */
export function* branchAndBound(graph: Graph, budget: Budget, mostTicks: number): Steps<Cover | undefined> {
  const { size, weight, start } = graph;
  const isJoined = new Uint8Array(size * size);
  for (let vertex = 0; vertex < size; vertex++) {
    for (const neighbour of neighboursOf(graph, vertex)) isJoined[vertex * size + neighbour] = 1;
  }
  let best = verticesIn(yield* greedyCover(graph), OUTSIDE);
  let bestWeight = best.reduce((sum, vertex) => sum + weight[vertex], 0);
  let ticks = 0;

  function* extend(chosen: number[], chosenWeight: number, addable: number[]): Steps {
    if (chosenWeight > bestWeight) [best, bestWeight] = [chosen, chosenWeight];
    const spent = TICKS_PER_PAIR * (addable.length + 5) ** 2;
    budget.spend(spent);
    ticks += spent;
    if (ticks % TICKS_PER_STEP < spent) yield;
    let rest = addable;
    for (const { vertex, bound } of orderByCliques(graph, isJoined, addable).reverse()) {
      if (chosenWeight + bound <= bestWeight || ticks > mostTicks) return;
      rest = rest.filter((other) => other !== vertex);
      yield* extend(
        [...chosen, vertex],
        chosenWeight + weight[vertex],
        rest.filter((other) => !isJoined[vertex * size + other]),
      );
    }
  }

  const degreeOf = (vertex: number) => start[vertex + 1] - start[vertex];
  yield* extend(
    [],
    0,
    [...weight.keys()].sort((first, second) => degreeOf(first) - degreeOf(second)),
  );
  if (ticks > mostTicks) return undefined;
  const cover = wholeCover(graph);
  for (const vertex of best) cover[vertex] = OUTSIDE;
  return cover;
}
