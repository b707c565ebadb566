import type { Reduction } from "../../common/mining/method.ts";
import { isEnclosed, overwrite, partOf, verticesIn, weightOf } from "./cover.ts";
import { type Cover, type Graph, INSIDE, OUTSIDE, subgraph, UNDECIDED } from "./graph.ts";

/** Its `expand` also takes undecided vertices, and leaves undecided whatever depends on them. */
export interface GraphReduction extends Required<Omit<Reduction<Graph, Cover>, "start">> {
  /** The way back from `expand`: a cover of the smaller graph that is as like this one as it can be. */
  project(cover: Cover): Cover;
}

export function reductionTo(parts: Omit<GraphReduction, "decided">): GraphReduction {
  return { ...parts, decided: () => parts.expand(new Uint8Array(parts.instance.size).fill(UNDECIDED)) };
}

export function noReduction(graph: Graph): GraphReduction {
  return reductionTo({ instance: graph, fixedCost: 0, expand: (cover) => cover, project: (cover) => cover });
}

export function chained(first: GraphReduction, second: GraphReduction): GraphReduction {
  return reductionTo({
    instance: second.instance,
    fixedCost: first.fixedCost + second.fixedCost,
    expand: (cover) => first.expand(second.expand(cover)),
    project: (cover) => second.project(first.project(cover)),
  });
}

/** Keeps the undecided vertices. None of them may be beside one that is outside the cover. */
export function keepUndecided(graph: Graph, partial: Cover): GraphReduction {
  const kept = verticesIn(partial, UNDECIDED);
  return reductionTo({
    instance: subgraph(graph, kept),
    fixedCost: weightOf(graph, partial),
    expand: (cover) => overwrite(partial.slice(), kept, cover),
    project: (cover) => partOf(cover, kept),
  });
}

/** The thesis's reduction: these vertices go into the cover and leave the graph, as do those that this isolates. */
export function fixInCover(graph: Graph, vertices: number[]): GraphReduction {
  const partial = new Uint8Array(graph.size).fill(UNDECIDED);
  for (const vertex of vertices) partial[vertex] = INSIDE;
  for (let vertex = 0; vertex < graph.size; vertex++) {
    if (partial[vertex] === UNDECIDED && isEnclosed(graph, partial, vertex)) partial[vertex] = OUTSIDE;
  }
  return keepUndecided(graph, partial);
}
