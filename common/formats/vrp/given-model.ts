// The model of a caller's arrays, and the checks on a model that may have been made or changed by hand.

import * as v from "valibot";
import type { Range } from "../../basics/values.ts";
import { AMOUNT, MOST_LISTED_VEHICLES } from "../routing/fleet-file.ts";
import { checkNetwork, createNetwork, indexAmong, squareOf } from "../routing/network-arrays.ts";
import type { Rounding } from "../routing/tsplib-graph.ts";
import { WEIGHT } from "../routing/tsplib-matrix.ts";
import { TIME } from "../routing/vrptw-file.ts";
import { checkNumbers, checkObject, refuseGiven } from "../text/given-values.ts";
import { anyText, checked, listOf, numberWithin, objectOf, windowWithin } from "../text/schemas.ts";
import {
  depotWith,
  type Job,
  jobWith,
  MOST_MEASURES,
  MOST_PRIORITY,
  MOST_TASKS,
  modelWith,
  orderedWindows,
  type RoutingModel,
  taskWith,
  vehicleTypeWith,
} from "./model.ts";
import type { JobArrays, TaskArrays, VrpArrays } from "./vrp-arrays.ts";

const MOST_PLACES = 2 * MOST_TASKS;
const LIMIT: Range = { min: 0, max: Infinity };
const FACTOR: Range = { min: 0.001, max: 1e6 };
const OWN_FIELDS = "durations speed profiles depots jobs shipments groups vehicleTypes hasBackhauls".split(" ");

/** The fields that a caller's arrays and a model have alike. */
function commonFields(size: number, measures: number, profiles: number) {
  const [time, cost, limit] = [TIME, AMOUNT, LIMIT].map(numberWithin);
  const amountsWithin = (range: Range) =>
    v.pipe(listOf(numberWithin(range)), v.length(measures, `must have ${measures} amounts, one for each measure`));
  const [amounts, limits] = [amountsWithin(AMOUNT), amountsWithin(LIMIT)];
  const window = v.pipe(
    windowWithin(LIMIT),
    v.check(([ready]) => ready <= TIME.max, `must start by ${TIME.max}`),
  );
  const [place, skills] = [numberWithin(indexAmong(size)), listOf(anyText())];
  const priority = numberWithin({ min: 0, max: MOST_PRIORITY, integer: true });
  return {
    place,
    amounts,
    limits,
    task: { windows: listOf(window), service: time, setup: time, release: time, delivery: amounts, pickup: amounts },
    job: { skills, priority, prize: v.optional(cost) },
    depot: { window, service: time },
    break: { windows: listOf(window), maxLoad: v.optional(limits), isOnlyOnDuty: v.boolean("must be true or false") },
    vehicle: {
      count: numberWithin({ ...LIMIT, integer: true }),
      profile: numberWithin(indexAmong(profiles)),
      shift: window,
      capacity: limits,
      skills,
      name: v.optional(anyText()),
      maxReloads: limit,
      maxDuration: limit,
      maxDriving: limit,
      maxDistance: limit,
      maxTasks: limit,
      fixedCost: cost,
      distanceCost: cost,
      drivingCost: cost,
      serviceCost: cost,
      durationCost: cost,
    },
  };
}

const optional = (entries: v.ObjectEntries) => v.partial(v.object(entries)).entries;

function arraysSchema(size: number, measures: number, profiles: number) {
  const common = commonFields(size, measures, profiles);
  const { place } = common;
  const task = { place, ...optional({ ...common.task, name: anyText() }) };
  const { delivery, pickup, ...shipmentTask } = task as v.ObjectEntries;
  const job = optional(common.job);
  const aBreak = objectOf({ ...optional(common.break), service: common.task.service });
  const vehicle = {
    start: place,
    end: place,
    speedFactor: numberWithin(FACTOR),
    breaks: listOf(aBreak),
    reloadAt: listOf(place),
  };
  const shipment = { ...job, pickup: objectOf(shipmentTask), delivery: objectOf(shipmentTask) };
  return v.looseObject({
    vehicleTypes: listOf(objectOf(optional({ ...common.vehicle, ...vehicle })), MOST_LISTED_VEHICLES),
    ...optional({
      speed: numberWithin(FACTOR),
      profiles: listOf(objectOf(optional({ distances: v.unknown(), durations: v.unknown(), costs: v.unknown() }))),
      depots: listOf(objectOf({ place, ...optional(common.depot) })),
      jobs: listOf(objectOf({ ...task, ...job })),
      shipments: listOf(objectOf({ ...shipment, amount: v.optional(common.amounts) })),
      groups: listOf(objectOf({ ...job, tasks: v.pipe(listOf(objectOf(task)), v.nonEmpty("must not be empty")) })),
      hasBackhauls: v.boolean("must be true or false"),
    }),
  });
}

/** That of the first list of amounts. */
function measureCount({ vehicleTypes, jobs, shipments }: VrpArrays): number {
  const entries = [vehicleTypes, jobs, shipments].flat() as Partial<Record<string, unknown>>[];
  const lists = entries.flatMap((entry) => [entry?.capacity, entry?.delivery, entry?.pickup, entry?.amount]);
  return lists.find(Array.isArray)?.length ?? 0;
}

export function createModel(given: VrpArrays, { rounding }: { rounding?: Rounding }): RoutingModel {
  checkObject("the instance", given);
  if ("depot" in given) refuseGiven("there is no one depot; give each of the vehicleTypes its start and its end");
  const { depotIndex, ...network } = createNetwork(given, OWN_FIELDS, MOST_PLACES, rounding);
  const [size, measures] = [network.ids.length, measureCount(given)];
  checked(arraysSchema(size, measures, given.profiles?.length ?? 1), given, "instance");
  if (given.profiles && given.durations) refuseGiven("give durations or profiles, and not both");
  const profiles = (given.profiles ?? [{ durations: given.durations }]).map((profile, index) => {
    const prefix = given.profiles ? `profiles[${index}].` : "";
    const matrices = Object.entries(profile).filter(([, rows]) => rows !== undefined);
    return Object.fromEntries(matrices.map(([name, rows]) => [name, squareOf(prefix + name, rows, size)]));
  });
  const { jobs = [], shipments = [], groups = [], depots: opened = [], vehicleTypes: types } = given;

  let number = 0;
  const taskOf = ({
    place,
    name = network.names?.[place],
    windows,
    service,
    setup,
    release,
    delivery,
    pickup,
  }: TaskArrays) => {
    const loads = { delivery: delivery && [...delivery], pickup: pickup && [...pickup] };
    return taskWith(
      { place, number: ++number, name, windows: orderedWindows(windows), service, setup, release, ...loads },
      measures,
    );
  };
  const jobOf = (tasks: readonly TaskArrays[], { skills = [], priority, prize }: JobArrays, fields?: Partial<Job>) =>
    jobWith(tasks.map(taskOf), { skills: [...skills], priority, prize, ...fields });
  const allJobs = [
    ...jobs.map((job) => jobOf([job], job)),
    ...shipments.map(({ pickup, delivery, amount = Array(measures).fill(0), ...job }) =>
      jobOf([pickup, delivery], job, { kind: "shipment", amount: [...amount] }),
    ),
    ...groups.map((group) => jobOf(group.tasks, group, { kind: "group" })),
  ];

  const depotPlaces = [
    ...new Set(types.flatMap(({ start = [], end = [], reloadAt = [] }) => [start, end, reloadAt].flat())),
  ];
  const depots = depotPlaces.map((place, index) => {
    const { window, service } = opened.find((depot) => depot.place === place) ?? {};
    const hours = orderedWindows(window && [window])[0];
    return depotWith({ place, number: index && number + index, name: network.names?.[place], window: hours, service });
  });
  const depotAt = (place?: number) => (place === undefined ? undefined : depotPlaces.indexOf(place));
  const vehicleTypes = types.map(({ speedFactor = 1, reloadAt = [], breaks = [], skills = [], count = 1, ...type }) =>
    vehicleTypeWith({
      ...type,
      count: count === Infinity ? allJobs.length : count,
      timeFactor: 1 / speedFactor,
      start: depotAt(type.start),
      end: depotAt(type.end),
      shift: orderedWindows(type.shift && [type.shift])[0],
      capacity: [...(type.capacity ?? Array(measures).fill(Infinity))],
      skills: [...skills],
      reloadDepots: reloadAt.map((place) => depotPlaces.indexOf(place)),
      breaks: breaks.map(({ windows, service, maxLoad, isOnlyOnDuty = false }) => ({
        windows: orderedWindows(windows),
        service,
        isOnlyOnDuty,
        maxLoad: maxLoad && [...maxLoad],
      })),
    }),
  );
  return modelWith({
    places: network,
    profiles,
    speed: given.speed,
    depots,
    jobs: allJobs,
    vehicleTypes,
    measures: Array.from({ length: measures }, (_, measure) => `load ${measure + 1}`),
    mayLeaveOut: true,
    hasBackhauls: given.hasBackhauls,
  });
}

type Timed = { windows: number[][]; isOnlyOnDuty: boolean };

/** Then a route can only skip its first breaks and its last, which the search relies on. */
function areApart(breaks: Timed[]): boolean {
  const follows = ({ windows }: Timed, at: number) =>
    at === 0 || breaks[at - 1].windows.every(([, due]) => due <= windows[0]?.[0]);
  return breaks.every(({ isOnlyOnDuty }) => !isOnlyOnDuty) || breaks.every(follows);
}

function modelSchema({ places, measures, profiles, depots }: RoutingModel) {
  const common = commonFields(places.ids.length, measures.length, profiles.length);
  const number = numberWithin({ min: 0, max: Number.MAX_SAFE_INTEGER, integer: true });
  const depot = numberWithin(indexAmong(depots.length));
  const windows = v.pipe(
    common.task.windows,
    v.check(
      (all) => all.length > 0 && all.every(([ready], at) => at === 0 || ready > all[at - 1][1]),
      "must be in order",
    ),
  );
  const task = v.looseObject({ ...common.task, place: common.place, number, windows });
  const job = v.pipe(
    v.looseObject({ ...common.job, kind: v.string(), tasks: listOf(task), amount: v.optional(common.amounts) }),
    v.check(
      ({ kind, tasks: { length }, amount }) =>
        ({ single: length === 1, shipment: length === 2 && amount !== undefined, group: length > 0 })[kind] ?? false,
      "must be a single with one task, a shipment with two and an amount, or a group",
    ),
  );
  const vehicle = v.looseObject({
    ...common.vehicle,
    count: number,
    timeFactor: numberWithin(FACTOR),
    start: v.optional(depot),
    end: v.optional(depot),
    breaks: v.pipe(
      listOf(v.looseObject({ ...common.break, windows, service: common.task.service })),
      v.check((all) => areApart(all), "must follow each other in time, since one is only on duty"),
    ),
    reloadDepots: listOf(depot),
  });
  return v.looseObject({
    speed: numberWithin(FACTOR),
    depots: listOf(v.looseObject({ ...common.depot, place: common.place, number: v.optional(number) })),
    jobs: listOf(job),
    vehicleTypes: listOf(vehicle, MOST_LISTED_VEHICLES),
  });
}

export function checkModel(model: RoutingModel): void {
  checkObject("data", model);
  checkNetwork(model.places, MOST_PLACES);
  const lists = {
    measures: listOf(anyText(), MOST_MEASURES),
    profiles: listOf(v.looseObject({})),
    depots: listOf(v.unknown()),
  };
  checked(v.looseObject(lists), model, "instance");
  checked(modelSchema(model), model, "instance");
  for (const [index, profile] of model.profiles.entries())
    for (const [name, matrix] of Object.entries(profile))
      if (matrix) checkNumbers(`profiles[${index}].${name}`, matrix, model.places.ids.length ** 2, WEIGHT, Infinity);
  const numbers = [...model.jobs.flatMap(({ tasks }) => tasks), ...model.depots].flatMap(({ number }) => number ?? []);
  if (numbers.length > MOST_TASKS + model.depots.length) refuseGiven(`more tasks than the limit of ${MOST_TASKS}`);
  if (new Set(numbers).size < numbers.length) refuseGiven("each task and each depot must have a number of its own");
}
