import { InputError } from "../basics/errors.ts";
import { degreesOf, onLocalMap } from "../formats/routing/degrees.ts";
import { TsplibDocument } from "../formats/routing/tsplib-document.ts";
import { readNodeRows, type TsplibGraph } from "../formats/routing/tsplib-graph.ts";
import type { Source } from "../formats/text/source.ts";

/** A file with a matrix may give coordinates just for display. */
function displayPoints(source: Source, { ids }: TsplibGraph): number[][] | undefined {
  try {
    const document = new TsplibDocument(source);
    const section = document.entries.has("DISPLAY_DATA_SECTION") ? "DISPLAY_DATA_SECTION" : "NODE_COORD_SECTION";
    const rows = readNodeRows(document, section, ids.length, 2);
    return ids.every((id) => rows.has(id)) ? ids.map((id) => rows.get(id)?.values ?? []) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** FastMap (Faloutsos and Lin, 1995): each axis runs between two far nodes, and takes what the earlier axis left. */
function pointsFromDistances(matrix: Float64Array, size: number): number[][] {
  const longest = matrix.reduce((most, distance) => (distance < Infinity ? Math.max(most, distance) : most), 0);
  const points = Array.from({ length: size }, () => [0, 0]);
  for (const axis of [0, 1]) {
    const squaresFrom = (from: number) =>
      points.map((_, to) => {
        const ways = [matrix[from * size + to], matrix[to * size + from]].filter(Number.isFinite);
        const distance = ways.length > 0 ? (ways[0] + ways[ways.length - 1]) / 2 : longest;
        return Math.max(0, distance ** 2 - (points[from][0] - points[to][0]) ** 2);
      });
    const farthestIn = (squares: number[]) => squares.indexOf(Math.max(...squares));
    const fromStart = squaresFrom(farthestIn(squaresFrom(0)));
    const end = farthestIn(fromStart);
    const fromEnd = squaresFrom(end);
    for (const [node, point] of points.entries()) {
      point[axis] = (fromStart[node] + fromStart[end] - fromEnd[node]) / (2 * Math.sqrt(fromStart[end]) || 1);
    }
  }
  return points;
}

/** Where to draw each node, with x to the right and y up. */
export function positionsOf(
  graph: TsplibGraph,
  source?: Source,
): { points: number[][]; areEstimated?: boolean; areMetres?: boolean } {
  const { matrix, points, positions, ids } = graph;
  const degrees = degreesOf(graph);
  if (degrees) return { points: onLocalMap(degrees), areMetres: true };
  if (!matrix) return { points };
  const given = positions?.points ?? (source && displayPoints(source, graph));
  return given ? { points: given } : { points: pointsFromDistances(matrix, ids.length), areEstimated: true };
}
