// What a TSPLIB file states clearly, but its author is unlikely to have meant.

import { InputError, type Warn } from "../../basics/errors.ts";
import { isRoundable, type Rounding, type TsplibGraph } from "./tsplib-graph.ts";

const SAMPLED_NODES = 5000;
/** Public files have a few such nodes. A mistake shows in more than this share. */
const TELLING_SHARE = 0.1;
/** Two points in a cube of this side are 0 apart. */
const VANISHING = { nearest: 0.28, truncate: 0.057, none: 0 };
const TABLE_CURE = "put decimal degrees in a table of stops, with the columns latitude and longitude";

function coincidingShare(points: number[][], side: number): number {
  if (side === 0 || points.every((point) => point.every(Number.isInteger))) return 0;
  const distinct = (keyOf: (point: number[]) => number[]) => new Set(points.map((point) => keyOf(point).join())).size;
  return 1 - distinct((point) => point.map((value) => Math.floor(value / side))) / distinct((point) => point);
}

/** Minutes have two digits, and are below 60. TSPLIB's own files break the second rule, but never the first. */
function faultOfGeo(points: number[][]): { cause: string; isSure: boolean } | undefined {
  const odd = points.filter((point) => point.some((angle) => Math.abs(angle) % 1 > 0.600001));
  const hasMoreDigits = (point: number[]) => point.some((angle) => Number(angle.toFixed(2)) !== angle);
  if (odd.length <= TELLING_SHARE * points.length) return undefined;
  const cause = `GEO means degrees and minutes, but ${odd[0].join(" ")} has minutes above 59`;
  return { cause, isSure: 2 * odd.filter(hasMoreDigits).length > odd.length };
}

/** Stops at coordinates that would give nonsense, unless the user has chosen a rounding and so insists on them. */
export function checkCoordinates(
  name: string,
  graph: TsplibGraph,
  chosen: Rounding | undefined,
  usual: Rounding,
  warn: Warn,
): void {
  const points = graph.points.slice(0, SAMPLED_NODES);
  const refuse = (cause: string) => {
    throw new InputError(name, undefined, cause);
  };
  if (!chosen && isRoundable(graph.weightType) && coincidingShare(points, VANISHING[usual]) > TELLING_SHARE)
    refuse(
      `rounding makes distinct places coincide; give --rounding none, or ${usual} if that is meant, or ${TABLE_CURE}`,
    );
  const fault = graph.weightType === "GEO" ? faultOfGeo(points) : undefined;
  if (fault?.isSure && !chosen) refuse(`${fault.cause}; ${TABLE_CURE}, or give --rounding nearest if GEO is meant`);
  if (fault) warn(`${name}: ${fault.cause}; ${TABLE_CURE}`);
}

export function warnOfOrder(name: string, { ids }: TsplibGraph, depotIndex: number, warn: Warn): void {
  const customers = ids.filter((_, place) => place !== depotIndex);
  const place = customers.findIndex((id, place) => id < customers[place - 1]);
  if (place > 0)
    warn(
      `${name}: node ${customers[place]} comes after node ${customers[place - 1]}, and customers are numbered by row, not by id`,
    );
}
