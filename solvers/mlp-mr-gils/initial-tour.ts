import type { Refuse } from "../../common/basics/errors.ts";
import type { WrittenTour } from "../../common/formats/routing/tour-lines.ts";
import { DEPOT } from "../../common/routing/instance.ts";
import type { LatencyInstance, Tour } from "./instance.ts";

export function adoptTour({ visits, isCutOff }: WrittenTour, { fileId }: LatencyInstance, refuse: Refuse): Tour {
  if (isCutOff) refuse("it is cut off");
  const unvisited = new Map(fileId.map((id, node) => [id, node]));
  const nodes = visits.map(({ id, line }) => {
    const node = unvisited.get(id);
    unvisited.delete(id);
    return node ?? refuse(`node ${id} ${fileId.includes(id) ? "is visited twice" : "is not in the instance"}`, line);
  });
  const [missing] = unvisited.keys();
  if (missing !== undefined) refuse(`node ${missing} is not visited`);
  const start = nodes.indexOf(DEPOT);
  return [...nodes.slice(start + 1), ...nodes.slice(0, start)];
}
