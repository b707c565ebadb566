import { InputError } from "../../common/basics/errors.ts";
import { type GraphFile, MOST_EDGES } from "../../common/formats/graphs/graph-file.ts";
import { VertexIds } from "../../common/formats/graphs/vertex-ids.ts";
import { isEnclosed, weightOf } from "./cover.ts";
import { type Cover, complementOf, type Graph, graphOfEdges, INSIDE } from "./graph.ts";
import { fixInCover, type GraphReduction, noReduction } from "./reduction.ts";

export interface CoverInstance {
  graph: Graph;
  /** The vertices with a self-loop, which every cover has. */
  looped: number[];
  ids: VertexIds;
}

export function createInstance(file: GraphFile, complement = false, fileName = ""): CoverInstance {
  const { weights, ends } = file;
  const looped = new Set<number>();
  for (let index = 0; index < ends.length; index += 2) {
    if (ends[index] === ends[index + 1]) looped.add(ends[index]);
  }
  const graph = graphOfEdges(weights, ends);
  const otherEdges = (graph.size * (graph.size - 1) - graph.neighbours.length) / 2;
  if (complement && otherEdges > MOST_EDGES) {
    throw new InputError(
      fileName,
      undefined,
      `the complement has ${otherEdges} edges, above the limit of ${MOST_EDGES}`,
    );
  }
  return { graph: complement ? complementOf(graph) : graph, looped: [...looped], ids: new VertexIds(file) };
}

export function withoutLoops({ graph, looped }: CoverInstance): GraphReduction {
  return looped.length > 0 ? fixInCover(graph, looped) : noReduction(graph);
}

/** A vertex with an edge that the cover misses, if there is one. */
export function exposedVertex({ graph, looped }: CoverInstance, cover: Cover): number | undefined {
  for (let vertex = 0; vertex < graph.size; vertex++) {
    if (cover[vertex] !== INSIDE && !isEnclosed(graph, cover, vertex)) return vertex;
  }
  return looped.find((vertex) => cover[vertex] !== INSIDE);
}

export function feasibleCost(instance: CoverInstance, cover: Cover): number {
  return exposedVertex(instance, cover) === undefined ? weightOf(instance.graph, cover) : Infinity;
}
