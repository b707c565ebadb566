// The covers that a user hands in: `--initial` and `--reference`.

import type { Refuse } from "../../common/basics/errors.ts";
import type { WrittenCover } from "../../common/formats/graphs/cover-lines.ts";
import type { Assess } from "../../common/search/assessments.ts";
import { verticesIn } from "./cover.ts";
import { type Cover, INSIDE } from "./graph.ts";
import { type CoverInstance, exposedVertex } from "./instance.ts";

export function adoptCover({ ids, stated, isPresent }: WrittenCover, instance: CoverInstance, refuse: Refuse): Cover {
  const { graph, ids: vertexIds } = instance;
  const { vertices = graph.size, size = ids.length } = stated ?? {};
  if (!isPresent || ids.length < size) refuse("it is empty or cut off");
  if (!vertexIds.suitsCount(vertices) || size !== ids.length) {
    refuse(`its header states ${size} of ${vertices} vertices, but it has ${ids.length} of ${graph.size}`);
  }
  const cover = new Uint8Array(graph.size);
  for (const id of ids) {
    const vertex = vertexIds.vertexOf(id) ?? refuse(`vertex ${id} is not in the graph`);
    if (cover[vertex] === INSIDE) refuse(`vertex ${vertexIds.labelOf(vertex)} is listed again`);
    cover[vertex] = INSIDE;
  }
  const exposed = exposedVertex(instance, cover);
  if (exposed !== undefined) refuse(`an edge of vertex ${vertexIds.labelOf(exposed)} is not covered`);
  return cover;
}

export function assessAgainst(optimum: Cover): Assess<unknown> {
  const optimal = verticesIn(optimum).length;
  return (partial) => {
    const fixed = verticesIn(partial as Cover);
    return { fixed: fixed.length, optimal, shared: fixed.reduce((count, vertex) => count + optimum[vertex], 0) };
  };
}
