import { InputError } from "../../basics/errors.ts";
import { forReading, option, type Values } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import { MLP_FILE } from "../problem-kinds.ts";
import { type StopReader, WINDOW_SOLVERS } from "../stops/honouring.ts";
import { isStopsTable } from "../stops/sheets.ts";
import { readStops } from "../stops/stops.ts";
import { refuseTableOptions, TABLE_OPTIONS } from "../stops/table-options.ts";
import { checkNumber, refuseGiven } from "../text/given-values.ts";
import { firstLine } from "../text/lines.ts";
import type { Source } from "../text/source.ts";
import { readBareCoordinates } from "./bare-coordinates.ts";
import { checkNetwork, createNetwork, indexAmong, type NetworkArrays } from "./network-arrays.ts";
import { checkCoordinates } from "./network-checks.ts";
import { listsByNames } from "./plan-names.ts";
import { readTour, takeTour } from "./tour-lines.ts";
import { readDepotIndex } from "./tsplib-demands.ts";
import { MOST_PLANAR_NODES, TsplibDocument } from "./tsplib-document.ts";
import { GRAPH_KEYWORDS, readGraph, type TsplibGraph } from "./tsplib-graph.ts";
import { knownStops, readVisits } from "./visit-table.ts";

/** A TSP or ATSP file, taken as a minimum latency instance. */
export interface LatencyFile extends TsplibGraph {
  /** The place in the file of the node where every tour starts: the depot, or else the one with the lowest id. */
  startIndex: number;
}

export interface TourParts {
  tour: number[];
  /** Those of the tour's nodes, where the instance has names, and ids beside them. */
  names?: string[];
  ids?: string[];
}

export const MLP_ROUNDING = "nearest";
const PROBLEM_TYPES = ["TSP", "ATSP", "MLP", "TRP"];
const LONGEST_ON_EARTH = 20_040;

const OPTIONS = {
  path: option.switch("end at the last node: the return to the start does not count"),
  ...TABLE_OPTIONS,
  rounding: option.optionalChoice(
    ["nearest", "none"],
    "round each distance from coordinates, or not (default nearest; for a table none)",
  ),
  format: forReading(
    option.choice(["auto", "tsplib", "coordinates", "table"], "the instance's format (default auto, by its content)"),
  ),
};

export const mlp = describeProblem({
  name: "mlp",
  ...MLP_FILE,
  example: "examples/repairs-n90.tsp",
  options: OPTIONS,
  readInstance(source, options, warn): LatencyFile {
    const { format, rounding } = options;
    if (isStopsTable(source, format)) return readLatencyTable(source, options);
    const isBare = format === "auto" ? /^\d/.test(firstLine(source, /^(#|\/\/)/)) : format === "coordinates";
    const file = isBare
      ? withExactLatency(source, { ...readBareCoordinates(source, warn), startIndex: 0 })
      : readLatencyFile(source);
    refuseTableOptions(source.name, options);
    checkCoordinates(source.name, file, rounding, MLP_ROUNDING, warn);
    return file;
  },
  createData(arrays: NetworkArrays, { rounding }): LatencyFile {
    const { depotIndex, ids, ...graph } = createNetwork(arrays, [], MOST_PLANAR_NODES, rounding);
    return { ...graph, ids: ids.map((_, index) => index + 1), startIndex: depotIndex };
  },
  checkData(data: LatencyFile) {
    checkNetwork(data, MOST_PLANAR_NODES);
    checkNumber("startIndex", data.startIndex, indexAmong(data.ids.length));
    if (new Set(data.ids).size < data.ids.length) refuseGiven("ids must all differ");
    const fault = overflowFault(data);
    if (fault) refuseGiven(fault);
  },
  readSolution: (source, block, { ids }) => readTour(source, block, ids.length),
  readTable(source, data, reporting): TourParts {
    const { routes } = readVisits(source, "node", data, { stops: knownStops(data, data.ids) }, reporting);
    return { tour: [data.ids[data.startIndex], ...routes.flat()] };
  },
  matchNames: ({ tour, names, ids }, data, reporting) => ({
    tour: listsByNames([tour], [names], [ids], { ...knownStops(data, data.ids), names: data.names }, reporting)[0],
  }),
  takeSolution: ({ tour }: TourParts, { ids }) => takeTour(tour, ids.length),
  formatSolution: ({ tour }) => `Tour: ${tour.join(" ")}\n`,
});

function largest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let index = 0; index < values.length; index++)
    if (values[index] < Infinity) most = Math.max(most, values[index]);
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

/** Unrounded distances have no exactness to lose, and tours on Earth are far shorter than this bound. */
function overflowFault(graph: TsplibGraph): string | undefined {
  if (graph.weightType === "EXACT_2D" || graph.weightType === "GREAT_CIRCLE") return undefined;
  const size = graph.ids.length;
  const longest = distanceBound(graph);
  if ((longest * size * (size + 1)) / 2 <= Number.MAX_SAFE_INTEGER) return undefined;
  return `${size} nodes up to ${longest} apart could have a latency above the limit of 2^53; scale the distances down`;
}

function withExactLatency({ name }: Source, file: LatencyFile, line?: number): LatencyFile {
  const fault = overflowFault(file);
  if (fault) throw new InputError(name, line, fault);
  return file;
}

function readLatencyTable(source: Source, options: Values<typeof OPTIONS>): LatencyFile {
  // The one vehicle has no capacity, and no other program minimises waiting.
  const otherSolvers = { ...WINDOW_SOLVERS, service: undefined, priority: undefined };
  const reader: StopReader = { mostNodes: MOST_PLANAR_NODES, honours: ["pickup"], otherSolvers };
  return readStops(source, { ...options, open: options.path }, reader, ({ graph, depotIndex }) =>
    withExactLatency(source, { ...graph, startIndex: depotIndex }),
  );
}

export function readLatencyFile(source: Source): LatencyFile {
  const document = new TsplibDocument(source);
  document.refuseOtherProblems("an MLP instance", PROBLEM_TYPES, [...GRAPH_KEYWORDS, "DEPOT_SECTION"]);
  const graph = readGraph(document);
  const startIndex = document.entries.has("DEPOT_SECTION")
    ? readDepotIndex(document, graph.ids)
    : graph.ids.indexOf(graph.ids.reduce((least, id) => Math.min(least, id)));
  return withExactLatency(source, { ...graph, startIndex }, document.require("DIMENSION").line);
}
