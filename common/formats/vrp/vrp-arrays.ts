// A day's routing as a caller of the library gives it. Places are indexes, and an absent limit is none.

import type { NetworkArrays } from "../routing/network-arrays.ts";

type Amounts = readonly number[];
type Span = readonly number[];
type Matrix = readonly (readonly (number | null)[])[];

export interface TaskArrays {
  place: number;
  name?: string;
  /** [ready, due] for each time at which it may start. */
  windows?: readonly Span[];
  service?: number;
  /** Not spent again at the place of the last stop. */
  setup?: number;
  /** The trip that serves it begins no sooner. */
  release?: number;
  /** In each measure. */
  delivery?: Amounts;
  pickup?: Amounts;
}

export interface JobArrays {
  skills?: readonly string[];
  /** What does not fit is left out, the lowest priority first. */
  priority?: number;
  /** The job is served only if that costs less. */
  prize?: number;
}

export interface VehicleArrays {
  name?: string;
  /** 1 by default. */
  count?: number;
  /** Without one, a route begins at its first task, or ends with its last. */
  start?: number;
  end?: number;
  shift?: Span;
  capacity?: Amounts;
  skills?: readonly string[];
  /** An index in `profiles`. */
  profile?: number;
  /** 2 halves its travel times. */
  speedFactor?: number;
  /** With `isOnlyOnDuty`, a route that ends before the first window, or begins after the last, takes none. */
  breaks?: readonly { windows?: readonly Span[]; service: number; maxLoad?: Amounts; isOnlyOnDuty?: boolean }[];
  /** The places at which it may reload. */
  reloadAt?: readonly number[];
  maxReloads?: number;
  maxDuration?: number;
  maxDriving?: number;
  maxDistance?: number;
  maxTasks?: number;
  fixedCost?: number;
  /** For a unit of distance, 1 by default; and for a unit of time spent driving, at tasks, and on the whole route. */
  distanceCost?: number;
  drivingCost?: number;
  serviceCost?: number;
  durationCost?: number;
}

/** Solutions number the tasks from 1: the jobs, then each shipment's pickup and delivery, then the groups' tasks. */
export interface VrpArrays extends Omit<NetworkArrays, "depot"> {
  /** Travel times, as `distances` are given, or else the distance covered in a unit of time: 1 by default. */
  durations?: Matrix;
  speed?: number;
  /** In place of `durations`, where vehicles differ in their roads. */
  profiles?: readonly { distances?: Matrix; durations?: Matrix; costs?: Matrix }[];
  /** The opening hours and loading times of places at which vehicles start, end or reload. */
  depots?: readonly { place: number; window?: Span; service?: number }[];
  jobs?: readonly (TaskArrays & JobArrays)[];
  shipments?: readonly (JobArrays & { pickup: TaskArrays; delivery: TaskArrays; amount?: Amounts })[];
  /** Of each group's tasks, one is visited. */
  groups?: readonly (JobArrays & { tasks: readonly TaskArrays[] })[];
  vehicleTypes: readonly VehicleArrays[];
  /** A route starts with a delivery, and has none after a task that picks up. */
  hasBackhauls?: boolean;
}
