// The covers that a user hands in: `--initial` and `--reference`.
import { BadStartError, InputError } from "../../common/cli/errors.ts";
import { readCover } from "../../common/formats/cover-lines.ts";
import { readSolutionStream } from "../../common/formats/solution-stream.ts";
import type { Source } from "../../common/formats/source.ts";
import type { Assess } from "../../common/run/assessments.ts";
import { verticesIn } from "./cover.ts";
import { type Cover, INSIDE } from "./graph.ts";
import { type CoverInstance, exposedVertex } from "./instance.ts";

function readLastCover(source: Source, instance: CoverInstance, refusal: (cause: string) => Error): Cover {
  const { graph, firstId } = instance;
  const block = readSolutionStream(source).blocks.at(-1);
  const written = block && readCover(source.name, block);
  if (!written?.isPresent || written.ids.length < (written.stated?.size ?? 0)) throw refusal("it is empty or cut off");
  const { vertices = graph.size, size = written.ids.length } = written.stated ?? {};
  if (vertices !== graph.size || size !== written.ids.length) {
    throw refusal(
      `its header states ${size} of ${vertices} vertices, but it has ${written.ids.length} of ${graph.size}`,
    );
  }
  const cover = new Uint8Array(graph.size);
  for (const id of written.ids) {
    if (id < firstId || id >= firstId + graph.size) throw refusal(`vertex ${id} is not in the graph`);
    if (cover[id - firstId] === INSIDE) throw refusal(`vertex ${id} is listed again`);
    cover[id - firstId] = INSIDE;
  }
  const exposed = exposedVertex(instance, cover);
  if (exposed !== undefined) throw refusal(`an edge of vertex ${exposed + firstId} is not covered`);
  return cover;
}

export function readInitialCover(source: Source, instance: CoverInstance): Cover {
  return readLastCover(source, instance, (cause) => new BadStartError(source.name, undefined, cause));
}

export function readReference(source: Source, instance: CoverInstance): Assess<Cover> {
  const optimum = readLastCover(source, instance, (cause) => {
    return new InputError(source.name, undefined, `cannot use this cover as a reference: ${cause}`);
  });
  const optimal = verticesIn(optimum).length;
  return (partial) => {
    const fixed = verticesIn(partial);
    return { fixed: fixed.length, optimal, shared: fixed.reduce((count, vertex) => count + optimum[vertex], 0) };
  };
}
