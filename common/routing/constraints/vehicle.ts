import type { VehicleType } from "../../formats/vrp/model.ts";
import type { Distance } from "../metric.ts";
import type { Stop } from "./stop.ts";

/** Between places. */
export interface Roads {
  distance: Distance;
  /** Without it, times are in proportion to distances. */
  duration: Distance | undefined;
  cost: Distance | undefined;
  /** The distance of a leg that has no road, or Infinity if all have one. */
  noRoad: number;
}

export interface Rest {
  /** As those of a stop. */
  windows: number[];
  due: number;
  service: number;
  maxLoad: number[] | undefined;
  isOnlyOnDuty: boolean;
}

type Limits = "maxReloads" | "maxDuration" | "maxDriving" | "maxDistance" | "maxTasks";
type Costs = "fixedCost" | "distanceCost" | "drivingCost" | "serviceCost" | "durationCost";

/** A type of vehicle, as the search needs it. Its limits include their tolerance. */
export interface Vehicle extends Pick<VehicleType, Limits | Costs | "capacity"> {
  /** Its own index. */
  type: number;
  /** The index in a stop's `services` and `setups`. */
  kind: number;
  roads: Roads;
  /** On the roads' durations, or else on their distances. */
  timeFactor: number;
  /** Their windows are within the shift. */
  start: Stop;
  end: Stop;
  /** For each set of skills, whether it has them. */
  admits: Uint8Array;
  breaks: Rest[];
  /** Indexes in the depots. */
  reloadDepots: number[];
}

/** All that a route must keep to, where one load and one window for each stop do not say it. */
export interface Constraints {
  /** For each node. That of node 0 is a blank. */
  stops: Stop[];
  /** The next node of the same job, round and round. */
  nextOfJob: Int32Array;
  vehicles: Vehicle[];
  /** For reloads. The first is a blank, which stands for none. */
  depots: Stop[];
  /** What turns an excess of each load into a share of a vehicle, and one of time or of distance into a cost. */
  scales: { loads: number[]; time: number; distance: number };
  /** More than serving one more task is likely to cost. */
  taskWorth: number;
  roundsCosts: boolean;
  /** Paths may be contracted, since they take the same time on every vehicle and no break or reload falls on them. */
  isContractible: boolean;
  /** The search keeps every limit, and leaves required jobs out for it. Otherwise it serves them, and may break limits. */
  isStrict: boolean;
  /** The search starts with every optional job that fits, since no one prize would pay for a new route. */
  startsFull?: boolean;
}
