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
}

/** 100,000 customers and the depot. */
export const MOST_VRPTW_NODES = 100_001;
/** Leaves room for seconds since 1970, and keeps their tenths exact. */
export const LATEST_TIME = 1e11;

/** What is wrong with a time, if anything. `what` is such as "the due time of node 5". */
export function timeFault(what: string, time: number): string | undefined {
  return time >= 0 && time <= LATEST_TIME ? undefined : `${what}, ${time}, is outside the range 0 to ${LATEST_TIME}`;
}
