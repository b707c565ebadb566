import { option } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import type { Source } from "../text/source.ts";
import { readTour, takeTour } from "./tour-lines.ts";
import { TsplibDocument } from "./tsplib-document.ts";
import { GRAPH_KEYWORDS, readGraph, type TsplibGraph } from "./tsplib-graph.ts";

/** A TSP or ATSP file, taken as a minimum latency instance. */
export interface LatencyFile extends TsplibGraph {
  /** The place in the file of the node with the lowest id, where every tour starts. */
  startIndex: number;
}

const PROBLEM_TYPES = ["TSP", "ATSP", "MLP", "TRP"];
const LONGEST_ON_EARTH = 20_040;

export const mlp = describeProblem({
  name: "mlp",
  noun: "an MLP instance",
  signs: [/^[ \t]*type\s*:\s*(a?tsp|mlp|trp)\b/im],
  solver: "mlp-mr-gils",
  example: "examples/repairs-n90.tsp",
  options: {
    path: option.switch("end at the last node: the return to the start does not count"),
    format: option.choice(["tsplib"], "the instance's format"),
  },
  readInstance: readLatencyFile,
  readSolution: (source, block, { ids }) => readTour(source, block, ids.length),
  takeSolution: ({ tour }: { tour: number[] }, { ids }) => takeTour(tour, ids.length),
  formatSolution: ({ tour }) => `Tour: ${tour.join(" ")}\n`,
});

function largest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let index = 0; index < values.length; index++) most = Math.max(most, values[index]);
  return most;
}

/** No distance is longer than this. */
function distanceBound({ matrix, points, weightType }: TsplibGraph): number {
  if (matrix) return largest(matrix);
  if (weightType === "GEO") return LONGEST_ON_EARTH;
  const spans = points[0].map((_, axis) => {
    return largest(points.map((point) => point[axis])) + largest(points.map((point) => -point[axis]));
  });
  return Math.ceil(spans.reduce((sum, span) => sum + span) * (weightType.startsWith("XRAY") ? 100 : 1));
}

export function readLatencyFile(source: Source): LatencyFile {
  const document = new TsplibDocument(source);
  document.refuseOtherProblems("an MLP instance", PROBLEM_TYPES, GRAPH_KEYWORDS);
  const graph = readGraph(document);
  const size = graph.ids.length;
  const longest = distanceBound(graph);
  if ((longest * size * (size + 1)) / 2 > Number.MAX_SAFE_INTEGER) {
    const cause = `${size} nodes up to ${longest} apart could have a latency above the limit of 2^53`;
    document.fail(document.require("DIMENSION").line, `${cause}; scale the distances down`);
  }
  return { ...graph, startIndex: graph.ids.indexOf(graph.ids.reduce((least, id) => Math.min(least, id))) };
}
