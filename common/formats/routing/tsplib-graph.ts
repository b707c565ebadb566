import { quote } from "../../basics/errors.ts";
import type { Range } from "../../basics/values.ts";
import type { TsplibDocument } from "./tsplib-document.ts";
import { readMatrix } from "./tsplib-matrix.ts";

const PLANAR_TYPES = ["EUC_2D", "EXACT_2D", "CEIL_2D", "FLOOR_2D", "MAN_2D", "MAX_2D", "ATT"] as const;
const SPATIAL_TYPES = ["EUC_3D", "MAN_3D", "MAX_3D", "XRAY1", "XRAY2"] as const;
const WEIGHT_TYPES = [...PLANAR_TYPES, ...SPATIAL_TYPES, "GEO", "EXPLICIT"] as const;

/** `EXACT_2D` is LKH's, and never rounded. `GREAT_CIRCLE` is in no file: it is for decimal degrees, and in whole metres. */
export type WeightType = (typeof WEIGHT_TYPES)[number] | "GREAT_CIRCLE";

/** `truncate` keeps one decimal. */
export type Rounding = "nearest" | "truncate" | "none";

/** The nodes of an instance, in file order, and what the file says about their distances. */
export interface TsplibGraph {
  ids: number[];
  weightType: WeightType;
  /** Two or three numbers a node; empty for EXPLICIT. */
  points: number[][];
  /** Row by row, with Infinity for no road; only for EXPLICIT. */
  matrix?: Float64Array;
  /** Where the nodes of a matrix are: in degrees of latitude and longitude, or in a plane. */
  positions?: { points: number[][]; areDegrees: boolean };
  names?: string[];
  /** A table's order numbers or other ids, where it has those beside its names. */
  stopIds?: string[];
  /** A table's columns that are only shown in plans. */
  carried?: { heading: string; cells: string[] }[];
  /** Of distances, where it is known. */
  unit?: DistanceUnit;
}

export type DistanceUnit = "m" | "km" | "mi";

export const GRAPH_KEYWORDS = [
  "NAME",
  "COMMENT",
  "TYPE",
  "DIMENSION",
  "EDGE_WEIGHT_TYPE",
  "EDGE_WEIGHT_FORMAT",
  "EDGE_WEIGHT_SECTION",
  "NODE_COORD_TYPE",
  "NODE_COORD_SECTION",
  "DISPLAY_DATA_TYPE",
  "DISPLAY_DATA_SECTION",
  "SCALE",
];

/** Without a plane to search, finding neighbours takes every pair of nodes. */
export const MOST_OTHER_NODES = 5_000;
/** Keeps the sum over any solution an exact integer. */
export const LARGEST_COORDINATE = 1e9;
export const COORDINATE: Range = { min: -LARGEST_COORDINATE, max: LARGEST_COORDINATE };

/** Coordinates that come without a word on rounding are not rounded. `unit` is that of a plane. */
export function distancesAt(
  { points, areDegrees }: NonNullable<TsplibGraph["positions"]>,
  rounding?: Rounding,
  unit?: DistanceUnit,
) {
  if (areDegrees) return { weightType: "GREAT_CIRCLE", points, unit: "m" } as const;
  return { weightType: rounding ? "EUC_2D" : "EXACT_2D", points, ...(unit && { unit }) } as const;
}

export function isPlanar(weightType: WeightType): boolean {
  return PLANAR_TYPES.some((type) => type === weightType);
}

/** Whether `--rounding` applies. */
export function isRoundable(weightType: WeightType): boolean {
  return /^(EUC|MAN|MAX)_/.test(weightType);
}

/** How many coordinates a node has. Undefined for a word that is no type. */
export function dimensionsOf(weightType: WeightType): number | undefined {
  if (SPATIAL_TYPES.some((type) => type === weightType)) return 3;
  return weightType === "GREAT_CIRCLE" || WEIGHT_TYPES.includes(weightType) ? 2 : undefined;
}

export interface NodeRow {
  values: number[];
  line: number;
}

/** A section with one line a node, its id and then `width` numbers; by id, in file order. */
export function readNodeRows(
  document: TsplibDocument,
  name: string,
  size: number,
  width: number,
  { noun, countKey } = { noun: "node", countKey: "DIMENSION" },
): Map<number, NodeRow> {
  const section = document.require(name);
  const rows = new Map<number, NodeRow>();
  document.forEachRow(section, (numbers, line) => {
    const id = numbers[0];
    if (numbers.length !== width + 1) {
      document.fail(
        line,
        `${name} needs ${width + 1} numbers a line, a ${noun}'s id first, but found ${numbers.length}`,
      );
    }
    if (!Number.isSafeInteger(id) || id < 0) document.fail(line, `${name}: ${id} is not a ${noun} id`);
    if (rows.has(id)) document.fail(line, `${name}: ${noun} ${id} was already given on line ${rows.get(id)?.line}`);
    if (rows.size === size) document.fail(line, `${name} has more ${noun}s than ${countKey} ${size}`);
    rows.set(id, { values: numbers.slice(1), line });
  });
  if (rows.size < size)
    document.fail(section.lastLine, `${name} ends after ${rows.size} ${noun}s, but ${countKey} is ${size}`);
  return rows;
}

function readWeightType(document: TsplibDocument): WeightType {
  if (!document.entries.has("EDGE_WEIGHT_TYPE") && document.entries.has("EDGE_WEIGHT_SECTION")) return "EXPLICIT";
  const { name, line } = document.require("EDGE_WEIGHT_TYPE");
  const word = document.word(name) ?? "";
  const weightType =
    WEIGHT_TYPES.find((type) => type === word) ??
    document.fail(line, `${name} ${quote(word)} is none of ${WEIGHT_TYPES.join(", ")}`);
  const section = document.entries.get("EDGE_WEIGHT_SECTION");
  if (section && weightType !== "EXPLICIT") {
    document.fail(section.line, `${section.name} contradicts ${name} ${word}: remove it, or write EXPLICIT`);
  }
  return weightType;
}

export function readGraph(document: TsplibDocument): TsplibGraph {
  const size = document.count("DIMENSION");
  const weightType = readWeightType(document);
  if (size > MOST_OTHER_NODES && !isPlanar(weightType)) {
    document.fail(
      document.require("DIMENSION").line,
      `DIMENSION ${size} is above the limit of ${MOST_OTHER_NODES} for ${weightType}`,
    );
  }
  if (weightType === "EXPLICIT") {
    const ids = Array.from({ length: size }, (_, index) => index + 1);
    return { ids, weightType, points: [], matrix: readMatrix(document, size) };
  }
  const { scale } = document;
  if (scale !== 1 && /^(GEO|XRAY)/.test(weightType))
    document.fail(document.require("SCALE").line, `SCALE does not apply to ${weightType}; remove it`);
  const rows = readNodeRows(document, "NODE_COORD_SECTION", size, dimensionsOf(weightType) as number);
  const points = Array.from(rows.values(), ({ values: written, line }) => {
    const values = scale === 1 ? written : written.map((value) => scale * value);
    const outlier = values.find((value) => Math.abs(value) > LARGEST_COORDINATE);
    if (outlier) document.fail(line, `coordinate ${outlier} is beyond the limit of ±${LARGEST_COORDINATE}`);
    return values;
  });
  return { ids: [...rows.keys()], weightType, points };
}
