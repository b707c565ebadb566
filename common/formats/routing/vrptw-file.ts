import type { Range } from "../../basics/values.ts";
import type { Depot } from "./tsplib-demands.ts";
import type { TsplibGraph } from "./tsplib-graph.ts";

/** A VRPTW as its file states it. Nodes are in file order, and an absent limit is Infinity. */
export interface VrptwFile extends TsplibGraph, Depot {
  capacity: number;
  vehicles: number;
  /** The earliest and the latest start of each node's service. For the depot, when it opens and closes. */
  ready: number[];
  due: number[];
  /** For the depot, the time that a vehicle needs there before it can leave. */
  service: number[];
  /** Travel times, row by row. Without them or a speed, an arc takes as long as it is long. */
  durations?: Float64Array;
  /** The distance covered in a unit of time. */
  speed?: number;
  /** Times are minutes after midnight, and are shown as on a clock. */
  hasClockTimes?: boolean;
}

/** 100,000 customers and the depot. */
export const MOST_VRPTW_NODES = 100_001;
/** Leaves room for seconds since 1970, and keeps their tenths exact. */
export const LATEST_TIME = 1e11;
export const TIME: Range = { min: 0, max: LATEST_TIME };

/** Such as 08:30, or 08:30:15 where that is not a whole minute. */
export function clockTime(minutes: number): string {
  const seconds = Math.round(60 * minutes);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** What is wrong with a time, if anything. `what` is such as "the due time of node 5". */
export function timeFault(what: string, time: number): string | undefined {
  return time >= 0 && time <= LATEST_TIME ? undefined : `${what}, ${time}, is outside the range 0 to ${LATEST_TIME}`;
}
