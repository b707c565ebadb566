// A spreadsheet with one stop a row, as the instance of any routing problem.

import { InputError, quote, type Warn } from "../../basics/errors.ts";
import { flagOf, type Input } from "../../basics/options.ts";
import { nearName, type Range } from "../../basics/values.ts";
import { NamedColumns } from "../text/named-columns.ts";
import { type Source, sourceOf } from "../text/source.ts";
import { readTable } from "../text/spreadsheet.ts";
import { metresApart } from "./degrees.ts";
import { readRoads, strandedNode } from "./road-matrix.ts";
import { fieldsNamedIn, STOP_COLUMNS, type StopColumns } from "./stop-columns.ts";
import { readPlaces } from "./stop-places.ts";
import { LARGEST_DEMAND } from "./tsplib-demands.ts";
import { MOST_OTHER_NODES, type Rounding, type TsplibGraph } from "./tsplib-graph.ts";

export interface StopsOptions {
  depot?: string;
  matrix?: Input;
  rounding?: Rounding;
  /** Routes do not return. */
  open?: boolean;
}

export interface Stops {
  graph: TsplibGraph;
  depotIndex: number;
  /** The travel times of `--matrix`, in minutes. */
  durations?: Float64Array;
  columns: StopColumns;
}

export const DEMAND: Range = { min: 0, max: LARGEST_DEMAND };
/** Roads in metres are never this much shorter than great circles, and roads in kilometres always are. */
const KILOMETRE_RATIO = 0.03;

/** For an instance that is no table of stops. */
export function refuseTableOptions(
  { name }: Source,
  options: { depot?: string; matrix?: Input; speed?: number },
): void {
  const given = (["depot", "matrix", "speed"] as const).find((option) => options[option] !== undefined);
  if (given)
    throw new InputError(name, undefined, `${flagOf(given)} is for a table of stops, which this is not; leave it out`);
}

/** Coordinates that come without a word on rounding are not rounded. */
export function distancesAt({ points, areDegrees }: NonNullable<TsplibGraph["positions"]>, rounding?: Rounding) {
  if (areDegrees) return { weightType: "GREAT_CIRCLE", points, unit: "m" } as const;
  return { weightType: rounding ? "EUC_2D" : "EXACT_2D", points } as const;
}

/** A stop's id is its number in solutions. */
export function customerNumbers(size: number, depotIndex: number): number[] {
  return Array.from({ length: size }, (_, row) => (row === depotIndex ? 0 : row < depotIndex ? row + 1 : row));
}

function findDepot(columns: StopColumns, namings: string[][], depot: string): number {
  const plain = (name: string) => name.normalize().trim().toLowerCase();
  const searches = [(name: string) => name === depot, (name: string) => plain(name) === plain(depot)].flatMap((isIt) =>
    namings.map((names) => columns.rows.filter((row) => isIt(names[row]))),
  );
  const [row, other] = searches.find((rows) => rows.length > 0) ?? [];
  const { name, lines } = columns.table;
  if (other !== undefined)
    throw new InputError(
      name,
      lines[other],
      `--depot ${quote(depot)} also names line ${lines[row]}; rename one of the two`,
    );
  if (row !== undefined) return row;
  if (namings.length === 0)
    return columns.failAtHeader('--depot needs a column "name"; add one, or put the depot first');
  const near = nearName(depot, namings[0]);
  const cure = near === undefined ? "give a name as the table has it" : `did you mean ${quote(near)}?`;
  throw new InputError(name, undefined, `--depot ${quote(depot)} is none of the stops; ${cure}`);
}

/** A matrix beside degrees is in metres, unless it is far too short for that. */
function unitOfRoads(matrix: Float64Array, points: number[][]): "m" | "km" {
  const ratios = points.map((point, to) => matrix[to] / metresApart(points[0], point)).filter(Number.isFinite);
  return ratios.sort((first, second) => first - second)[ratios.length >> 1] < KILOMETRE_RATIO ? "km" : "m";
}

function withRoads(
  stops: Omit<Stops, "graph">,
  positions: TsplibGraph["positions"],
  namings: string[][],
  options: StopsOptions,
  warn: Warn,
) {
  const { name, lines } = stops.columns.table;
  const size = lines.length;
  const source = sourceOf(options.matrix as Input);
  const { matrix, durations, unit: stated } = readRoads(source, size, namings, warn);
  for (const direction of options.open ? (["to"] as const) : (["to", "from"] as const)) {
    const row = strandedNode(matrix, size, stops.depotIndex, direction);
    if (row === undefined) continue;
    const stop = namings[0]?.[row] ? quote(namings[0][row]) : "this stop";
    const way = direction === "to" ? `from the depot to ${stop}` : `from ${stop} back to the depot`;
    throw new InputError(name, lines[row], `no road in ${source.name} leads ${way}; correct its place, or remove it`);
  }
  const unit = stated ?? (positions?.areDegrees ? unitOfRoads(matrix, positions.points) : undefined);
  if (unit === "km") warn(`${source.name}: the distances are too short for metres, and are taken for kilometres`);
  return { durations, distances: { weightType: "EXPLICIT" as const, points: [], matrix, positions, unit } };
}

export function readStops(source: Source, options: StopsOptions, mostNodes: number, warn: Warn): Stops {
  if (fieldsNamedIn(source.text).length === 0)
    throw new InputError(
      source.name,
      1,
      'no header names the columns; begin with one such as "name,latitude,longitude,demand"',
    );
  const columns = new NamedColumns(readTable(source), STOP_COLUMNS);
  const { lines } = columns.table;
  const limit = options.matrix === undefined ? mostNodes : MOST_OTHER_NODES;
  if (lines.length > limit)
    throw new InputError(
      source.name,
      lines[limit],
      `more stops than the limit of ${limit}${limit < mostNodes ? " with --matrix" : ""}`,
    );
  const namings = [columns.texts("name"), columns.texts("id")].filter((names) => names !== undefined);
  // R and pandas leave the column of names without a heading.
  if (namings.length === 0 && columns.table.header[0] === "")
    namings.push(columns.table.rows.map(([cell]) => cell.trim()));
  if (/^(grand )?(totals?|sum):?$/i.test(namings[0]?.at(-1) ?? ""))
    throw new InputError(source.name, lines.at(-1), "this looks like a row of totals; remove it, or rename the stop");
  const positions = readPlaces(columns, warn);
  if (!positions && options.matrix === undefined)
    columns.require("latitude", "give latitude and longitude, x and y, or --matrix");
  const depotIndex = options.depot === undefined ? 0 : findDepot(columns, namings, options.depot);
  const stops = { columns, depotIndex };
  const { distances, durations } =
    positions && options.matrix === undefined
      ? { distances: distancesAt(positions, options.rounding), durations: undefined }
      : withRoads(stops, positions, namings, options, warn);
  const names = namings[0]?.map((name, row) => name || (namings[1]?.[row] ?? ""));
  return { ...stops, durations, graph: { ids: customerNumbers(lines.length, depotIndex), names, ...distances } };
}

/** For a problem without time, whose solver would break the windows. */
export function refuseWindows({ columns }: Stops): void {
  const field = (["due", "ready"] as const).find((field) =>
    columns.rows.some((row) => columns.text(row, field) !== ""),
  );
  if (field)
    columns.failAtHeader(
      `the column ${quote(columns.heading(field))} gives time windows; use vrptw-mr-sisr, or remove it`,
    );
}

export function readStopDemands({ columns, depotIndex }: Stops): number[] {
  columns.require("demand", "add one, with what each stop needs");
  const atDepot = columns.numberOr(depotIndex, "demand", DEMAND, 0);
  if (atDepot !== 0)
    columns.fail(
      depotIndex,
      "demand",
      `this row is the depot, and has demand ${atDepot}; write 0, or name the depot with --depot`,
    );
  return columns.rows.map((row) => (row === depotIndex ? 0 : columns.number(row, "demand", DEMAND)));
}

export function neededCapacity({ columns }: Stops, capacity: number | undefined, otherCure = ""): number {
  if (capacity !== undefined) return capacity;
  throw new InputError(
    columns.table.name,
    undefined,
    `a table of stops does not say what a vehicle carries; give --capacity${otherCure}`,
  );
}

/** How many of an instance's units of distance make a kilometre. `purpose` is what needs to know. */
export function unitsPerKilometre(graph: TsplibGraph, name: string, purpose: string, warn: Warn): number {
  const unit = graph.unit ?? (graph.matrix && !graph.positions ? "m" : "km");
  if (!graph.unit)
    warn(`${name}: for ${purpose}, the distances are taken to be in ${unit === "m" ? "metres" : "kilometres"}`);
  return unit === "m" ? 1000 : 1;
}
