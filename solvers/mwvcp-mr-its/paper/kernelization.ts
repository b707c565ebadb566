import { type Graph, neighboursOf } from "../graph.ts";
import { fixInCover, type GraphReduction } from "../reduction.ts";

/**
 * The thesis's rules, after Cygan and others (2015). A vertex whose neighbours weigh more than a known cover is in every
 * optimal one, and leaves the graph and the bound; isolated vertices leave too.
 */
export function kernelization(graph: Graph, upperBound: number): GraphReduction {
  const { weight } = graph;
  const around = weight.map((_, vertex) =>
    neighboursOf(graph, vertex).reduce((sum, neighbour) => sum + weight[neighbour], 0),
  );
  const fixed = new Set<number>();
  // The factor is for the rounding errors of fractional weights.
  let bound = upperBound * (1 + 1e-12);
  for (let before = -1; fixed.size > before; ) {
    before = fixed.size;
    for (let vertex = 0; vertex < graph.size; vertex++) {
      if (around[vertex] <= bound || fixed.has(vertex)) continue;
      fixed.add(vertex);
      bound -= weight[vertex];
      for (const neighbour of neighboursOf(graph, vertex)) around[neighbour] -= weight[vertex];
    }
  }
  return fixInCover(graph, [...fixed]);
}
