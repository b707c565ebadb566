import { BadStartError } from "../../common/cli/errors.ts";
import { readLastSolution } from "../../common/formats/solution-stream.ts";
import type { Source } from "../../common/formats/source.ts";
import { readTour } from "../../common/formats/tour-lines.ts";
import { DEPOT } from "../../common/routing/instance.ts";
import type { LatencyInstance, Tour } from "./instance.ts";

/** The last complete tour of a file or stream, which must visit every node once. */
export function readInitialTour(source: Source, { fileId }: LatencyInstance): Tour {
  const refuse = (line: number | undefined, cause: string): never => {
    throw new BadStartError(source.name, line, cause);
  };
  const written = readTour(source, readLastSolution(source), fileId.length);
  if (written.isCutOff) refuse(undefined, "it is cut off");
  const unvisited = new Map(fileId.map((id, node) => [id, node]));
  const nodes = written.visits.map(({ id, line }) => {
    const node = unvisited.get(id);
    unvisited.delete(id);
    return node ?? refuse(line, `node ${id} ${fileId.includes(id) ? "is visited twice" : "is not in the instance"}`);
  });
  const [missing] = unvisited.keys();
  if (missing !== undefined) refuse(undefined, `node ${missing} is not visited`);
  const start = nodes.indexOf(DEPOT);
  return [...nodes.slice(start + 1), ...nodes.slice(0, start)];
}
