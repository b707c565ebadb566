// The one description of a day's routing, which every reader of vrp-mr-sisr fills. An absent limit is Infinity.

import type { TsplibGraph } from "../routing/tsplib-graph.ts";

/** Something may begin from the first time to the second. */
export type Window = [ready: number, due: number];

/** One stop to be made. */
export interface Task {
  place: number;
  /** In solutions. */
  number: number;
  name?: string;
  /** An order number or the like. */
  id?: string;
  /** In order, and apart from each other. There is at least one. */
  windows: Window[];
  service: number;
  /** Comes before the service and after any wait, unless the vehicle's last stop or its start was at this place. */
  setup: number;
  /** In place of those two, for vehicles of some kinds. */
  serviceByKind?: Record<string, number>;
  setupByKind?: Record<string, number>;
  /** The trip that serves it begins no sooner. */
  release: number;
  /** What it gets from its trip's start, and what it sends to its trip's end, in each measure. */
  delivery: number[];
  pickup: number[];
}

/** What is served or left out as a whole. */
export interface Job {
  /** A shipment's tasks are its pickup and then its delivery, on one trip. Of a group's tasks one is visited. */
  kind: "single" | "shipment" | "group";
  tasks: Task[];
  /** What a shipment carries, in each measure. */
  amount?: number[];
  /** Its vehicle must have them all. */
  skills: string[];
  priority: number;
  /** With one, the job is optional, and leaving it out costs this. */
  prize?: number;
}

/** Where vehicles start, end or reload. */
export interface Depot {
  place: number;
  /** In solutions, where it may stand for a reload. */
  number?: number;
  name?: string;
  /** When loading may begin. A vehicle that ends here must be back by the due time. */
  window: Window;
  /** The time to load, at a start and at each reload. */
  service: number;
}

/** It may be taken at any point of a leg, also of one with no length. */
export interface Break {
  id?: number;
  name?: string;
  /** As for a task. */
  windows: Window[];
  service: number;
  /** The most that may be on board meanwhile. */
  maxLoad?: number[];
  /** A route needs none if it ends before the first window, or begins after the last. */
  isOnlyOnDuty: boolean;
}

export interface VehicleType {
  name?: string;
  id?: number;
  /** The key to a task's `serviceByKind` and `setupByKind`. */
  kind?: string;
  count: number;
  profile: number;
  /** On the profile's travel times. */
  timeFactor: number;
  /** Indexes of depots. Without one, a route begins at its first task, or ends with its last. */
  start?: number;
  end?: number;
  /** A route begins and ends within it. */
  shift: Window;
  capacity: number[];
  skills: string[];
  /** In the order in which they are taken. */
  breaks: Break[];
  /** Indexes of depots. A reload parts two trips. */
  reloadDepots: number[];
  maxReloads: number;
  /** From a route's beginning to its end, with waits and breaks. A vehicle may begin late. */
  maxDuration: number;
  maxDriving: number;
  maxDistance: number;
  maxTasks: number;
  fixedCost: number;
  /** For a unit of distance, of driving time, of setup and service at tasks, and of duration. */
  distanceCost: number;
  drivingCost: number;
  serviceCost: number;
  durationCost: number;
}

/** Matrices are row by row, with Infinity for no road. */
export interface Profile {
  /** In place of those of the model's places. */
  distances?: Float64Array;
  /** Without them, a leg takes its distance over the model's speed. */
  durations?: Float64Array;
  /** Added to a route's cost, leg by leg. */
  costs?: Float64Array;
}

export interface RoutingModel {
  places: TsplibGraph;
  profiles: Profile[];
  /** The distance covered in a unit of time. */
  speed: number;
  depots: Depot[];
  jobs: Job[];
  /** Solutions count the vehicles from 1, in this order. */
  vehicleTypes: VehicleType[];
  /** What the measures of load are called. Every list of amounts has one entry for each. */
  measures: string[];
  /** Jobs without a prize may be left out too. */
  mayLeaveOut: boolean;
  /** A route starts with a delivery, and has none after a task that picks up. */
  hasBackhauls: boolean;
  /** Each route's cost is rounded to a whole number, a half upward. */
  roundsRouteCosts: boolean;
  /** How times are shown: as minutes or seconds after midnight, or not at all where nothing says how long a trip takes. */
  clock?: "minutes" | "seconds" | "none";
  /** The places' matrix only stands in for distances, which nothing gives and no cost or limit needs. */
  lacksDistances?: boolean;
  /** Routes to start from, as in a solution. */
  givenRoutes?: { vehicle: number; visits: number[] }[];
}

export const MOST_TASKS = 100_000;
export const MOST_MEASURES = 20;
export const MOST_PRIORITY = 1000;
export const ANY_TIME: Window = [0, Infinity];

/** Whether a list of amounts has a load in some measure. */
export const hasAny = (amounts: number[]) => amounts.some((amount) => amount > 0);

export function taskWith(fields: Partial<Task> & Pick<Task, "place" | "number">, measures: number): Task {
  const none = Array<number>(measures).fill(0);
  return { windows: [ANY_TIME], service: 0, setup: 0, release: 0, delivery: none, pickup: none, ...defined(fields) };
}

export function jobWith(tasks: Task[], fields: Partial<Job> = {}): Job {
  return { kind: "single", tasks, skills: [], priority: 0, ...defined(fields) };
}

export function depotWith(fields: Partial<Depot> & Pick<Depot, "place">): Depot {
  return { window: ANY_TIME, service: 0, ...defined(fields) };
}

export function vehicleTypeWith(fields: Partial<VehicleType> & Pick<VehicleType, "capacity">): VehicleType {
  return {
    count: 1,
    profile: 0,
    timeFactor: 1,
    shift: ANY_TIME,
    skills: [],
    breaks: [],
    reloadDepots: [],
    maxReloads: Infinity,
    maxDuration: Infinity,
    maxDriving: Infinity,
    maxDistance: Infinity,
    maxTasks: Infinity,
    fixedCost: 0,
    distanceCost: 1,
    drivingCost: 0,
    serviceCost: 0,
    durationCost: 0,
    ...defined(fields),
  };
}

type Needed = "places" | "depots" | "jobs" | "vehicleTypes" | "measures";

export function modelWith(fields: Partial<RoutingModel> & Pick<RoutingModel, Needed>): RoutingModel {
  const flags = { mayLeaveOut: false, hasBackhauls: false, roundsRouteCosts: false };
  return { profiles: [{}], speed: 1, ...flags, ...defined(fields) };
}

function defined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** Any windows as a task needs them. None stand for any time. */
export function orderedWindows(windows: readonly (readonly number[])[] = []): Window[] {
  const ordered: Window[] = [];
  for (const [ready, due] of windows.toSorted(([one], [other]) => one - other)) {
    const last = ordered.at(-1);
    if (last && ready <= last[1]) last[1] = Math.max(last[1], due);
    else ordered.push([ready, due]);
  }
  return ordered.length > 0 ? ordered : [ANY_TIME];
}

/** The number of each type's first vehicle, and last the number after them all. */
export function firstVehicles({ vehicleTypes }: Pick<RoutingModel, "vehicleTypes">): number[] {
  const firsts = [1];
  for (const { count } of vehicleTypes) firsts.push(firsts[firsts.length - 1] + count);
  return firsts;
}

/** Gives the index of a vehicle's type, or -1 for a vehicle that the fleet lacks. */
export function typeFinder(model: Pick<RoutingModel, "vehicleTypes">): (vehicle: number) => number {
  const firsts = firstVehicles(model);
  return (vehicle) => Math.max(-1, firsts.findIndex((first) => first > vehicle) - 1);
}

/** Gives what people call a vehicle: "Van 1", "van 2" of the type "van", or "vehicle 3". */
export function vehicleNamer(model: Pick<RoutingModel, "vehicleTypes">): (vehicle: number) => string {
  const [firsts, typeOf] = [firstVehicles(model), typeFinder(model)];
  return (vehicle) => {
    const { name, id = vehicle, count } = model.vehicleTypes[typeOf(vehicle)] ?? {};
    if (!name) return `vehicle ${id}`;
    return count === 1 ? name : `${name} ${vehicle - firsts[typeOf(vehicle)] + 1}`;
  };
}
