import type { Warn } from "../../basics/errors.ts";
import { forReading, option, type Values } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import { MWVCP_FILE } from "../problem-kinds.ts";
import {
  checkNames,
  checkNumber,
  checkNumbers,
  checkObject,
  checkRows,
  flattened,
  refuseGiven,
} from "../text/given-values.ts";
import { integersIn } from "../text/integer-list.ts";
import type { Source } from "../text/source.ts";
import { type CoverParts, formatVertices, readCover, readCoverTable, type WrittenCover } from "./cover-lines.ts";
import { type GraphFile, LARGEST_TOTAL_WEIGHT, MOST_EDGES, MOST_VERTICES } from "./graph-file.ts";
import { GRAPH_FORMATS, readAnyGraph } from "./graph-formats.ts";
import { VertexIds } from "./vertex-ids.ts";

export interface GraphArrays {
  weights: ArrayLike<number>;
  /** Pairs of vertices, which count from 1. */
  edges: readonly (readonly number[])[];
  names?: readonly string[];
}

const VERTEX_COUNT = { min: 0, max: MOST_VERTICES };
const WEIGHT = { min: 0, max: LARGEST_TOTAL_WEIGHT };
const ID = { min: 0, max: Number.MAX_SAFE_INTEGER, integer: true };

const OPTIONS = {
  weights: forReading(
    option.choice(
      ["file", "mod200"],
      "the file's weights (default; 1 if it has none), or (i mod 200) + 1 for vertex i",
    ),
  ),
  complement: option.switch("cover the complement graph"),
  format: forReading(
    option.choice(
      GRAPH_FORMATS,
      `the graph's format: ${GRAPH_FORMATS.join(", ")} (default auto, by its content)`,
      "NAME",
    ),
  ),
};

export const mwvcp = describeProblem({
  name: "mwvcp",
  ...MWVCP_FILE,
  example: "examples/sensors-n400.mwvc",
  options: OPTIONS,
  readInstance: readGraphFile,
  createData(arrays: GraphArrays): GraphFile {
    checkObject("the instance", arrays, ["weights", "edges", "names"]);
    const { weights, edges, names } = arrays;
    checkNumbers("weights", weights, VERTEX_COUNT, WEIGHT);
    checkRows("edges", edges, { min: 0, max: MOST_EDGES }, 2, { min: 1, max: weights.length, integer: true });
    checkNames(names, weights.length);
    const ends = Int32Array.from(flattened(edges, 2), (id) => id - 1);
    return { firstId: 1, weights: Float64Array.from(weights), ends, names: names && [...names] };
  },
  checkData(data: GraphFile) {
    checkObject("data", data);
    const { firstId, ids, names, weights, ends } = data;
    checkNumber("firstId", firstId, ID);
    checkNumbers("weights", weights, VERTEX_COUNT, WEIGHT);
    checkNumbers("ends", ends, { min: 0, max: 4 * MOST_EDGES + 2 }, { min: 0, max: weights.length - 1, integer: true });
    if (ends.length % 2 === 1) refuseGiven("ends must have two entries for each edge");
    checkNumber(
      "the sum of the weights",
      weights.reduce((sum, weight) => sum + weight, 0),
      WEIGHT,
    );
    checkNames(names, weights.length);
    if (names && (firstId !== 1 || new Set(names).size < names.length))
      refuseGiven("names must all differ, and go with a firstId of 1");
    if (ids) checkNumbers("ids", ids, weights.length, ID);
    if (ids?.some((id, vertex) => id <= ids[vertex - 1])) refuseGiven("ids must ascend");
  },
  readSolution: ({ name }, block, data) => readCover(name, block, data),
  readTable: readCoverTable,
  takeSolution: ({ cover }: CoverParts): WrittenCover => ({ ids: integersIn(cover, "a vertex id"), isPresent: true }),
  formatSolution: (parts) => formatVertices("Cover", parts),
});

export function readGraphFile(source: Source, { format, weights }: Values<typeof OPTIONS>, warn: Warn): GraphFile {
  const file = readAnyGraph(source, format, warn);
  if (weights === "file") return file;
  const ids = new VertexIds(file);
  return { ...file, weights: file.weights.map((_, vertex) => (ids.idOf(vertex) % 200) + 1) };
}
