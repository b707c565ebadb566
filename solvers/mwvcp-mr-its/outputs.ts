import { type CoverParts, formatPaceCover, formatVertices } from "../../common/formats/graphs/cover-lines.ts";
import { formatCsv } from "../../common/formats/text/spreadsheet.ts";
import { verticesIn } from "./cover.ts";
import { type Cover, INSIDE } from "./graph.ts";
import type { CoverInstance } from "./instance.ts";

function listed({ ids }: CoverInstance, vertices: number[]): CoverParts {
  const { names } = ids;
  return {
    cover: vertices.map((vertex) => ids.idOf(vertex)),
    ...(names && { names: vertices.map((vertex) => names[vertex]) }),
  };
}

function tableOf({ ids, graph }: CoverInstance, cover: Cover): string {
  const rows = verticesIn(cover).map((vertex) => [
    ids.idOf(vertex),
    ids.names?.[vertex] ?? ids.idOf(vertex),
    graph.weight[vertex],
  ]);
  return formatCsv([["vertex", "name", "weight"], ...rows]);
}

function independentSetOf(instance: CoverInstance, cover: Cover): string {
  const outside = [...cover.keys()].filter((vertex) => cover[vertex] !== INSIDE);
  const weight = outside.reduce((sum, vertex) => sum + instance.graph.weight[vertex], 0);
  const shown = Number.isInteger(weight) ? weight : Number(weight.toPrecision(13));
  return `${formatVertices("Independent set", listed(instance, outside))}Weight ${shown}\n`;
}

export const COVER_OUTPUTS = {
  partsOf: (instance: CoverInstance, cover: Cover) => listed(instance, verticesIn(cover)),
  /** PACE's format has no place for names. */
  formatFile: (parts: CoverParts, cost: string, { graph }: CoverInstance) =>
    parts.names ? `${formatVertices("Cover", parts)}Cost ${cost}\n` : formatPaceCover(graph.size, parts.cover),
  outputFormats: { csv: { write: tableOf }, "independent-set": { write: independentSetOf } },
};
