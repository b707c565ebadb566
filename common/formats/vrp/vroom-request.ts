// A request to VROOM as a model. Its times are seconds, and its distances metres.

import { InputError, quote, type Refuse, type Warn } from "../../basics/errors.ts";
import { listed } from "../../basics/values.ts";
import { checked } from "../text/schemas.ts";
import type { Source } from "../text/source.ts";
import {
  type Depot,
  depotWith,
  jobWith,
  MOST_TASKS,
  modelWith,
  orderedWindows,
  type Profile,
  type RoutingModel,
  type Task,
  taskWith,
  vehicleTypeWith,
} from "./model.ts";
import { type RequestOptions, readRequestPlaces, type Spot } from "./vroom-places.ts";
import { type Request, requestSchema } from "./vroom-schema.ts";
import { taskFinder } from "./vroom-steps.ts";

type GivenTask = Request["shipments"][number]["pickup"];
type GivenVehicle = Request["vehicles"][number];

const SECONDS_PER_HOUR = 3600;

function parsedRequest({ name, text }: Source, warn: Warn): Request {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? text.length);
    const cause = message.replace(/( in JSON)? at position.*|, .*is not valid JSON$/s, "");
    throw new InputError(name, text.slice(0, position).split("\n").length, `this is no valid JSON: ${cause}`);
  }
  const strangers = new Set<string>();
  const request = checked(
    requestSchema((key) => strangers.add(key)),
    json,
    name,
  );
  if (strangers.size > 0) warn(`${name}: as in VROOM, these keys play no part: ${listed([...strangers].map(quote))}`);
  return request;
}

function refuseTwins(key: string, given: { id: number }[], refuse: Refuse): void {
  const ids = new Set<number>();
  for (const { id } of given) if (ids.size === ids.add(id).size) refuse(`two ${key} have the id ${id}; change one`);
}

/** Gives a list of amounts as it is, or zeros for none, and refuses one with another number of measures. */
function amountsReader({ vehicles }: Request, refuse: Refuse) {
  const measures = vehicles[0].capacity?.length ?? 0;
  const none = Array<number>(measures).fill(0);
  return (key: string, amounts = none) =>
    amounts.length === measures
      ? amounts
      : refuse(
          `${key} has ${amounts.length} amounts, but the first vehicle's capacity has ${measures}; make them alike`,
        );
}

function costsOf(
  key: string,
  { costs = {}, max_distance }: GivenVehicle,
  profile: Profile,
  lacksDistances: boolean,
  refuse: Refuse,
) {
  const { fixed = 0, per_hour = SECONDS_PER_HOUR, per_task_hour = 0, per_km = 0 } = costs;
  if (profile.costs && (per_hour !== SECONDS_PER_HOUR || per_km !== 0))
    refuse(`${key}.costs has a per_hour or a per_km, and its profile a matrix of costs; remove one of the two`);
  if (lacksDistances && (per_km > 0 || max_distance !== undefined))
    refuse(`${key} has a ${per_km > 0 ? "per_km" : "max_distance"}; add distances to the matrices of every profile`);
  return {
    fixedCost: fixed,
    distanceCost: per_km / 1000,
    drivingCost: profile.costs ? 0 : per_hour / SECONDS_PER_HOUR,
    serviceCost: per_task_hour / SECONDS_PER_HOUR,
  };
}

export function readVroomModel(source: Source, options: RequestOptions, warn: Warn): RoutingModel {
  const refuse: Refuse = (cause) => {
    throw new InputError(source.name, undefined, cause);
  };
  const request = parsedRequest(source, warn);
  const { vehicles, jobs, shipments } = request;
  const [pickups, deliveries] = [shipments.map(({ pickup }) => pickup), shipments.map(({ delivery }) => delivery)];
  for (const [key, given] of Object.entries({ vehicles, jobs, pickups, deliveries })) refuseTwins(key, given, refuse);

  const spotOf = (key: string, { location, location_index: index }: GivenTask) => ({
    key: `${key}.location`,
    location,
    index,
  });
  const taskSpots = new Map<GivenTask, Spot>([
    ...jobs.map((job, at) => [job, spotOf(`jobs[${at}]`, job)] as const),
    ...shipments.flatMap((shipment, at) =>
      (["pickup", "delivery"] as const).map(
        (end) => [shipment[end], spotOf(`shipments[${at}].${end}`, shipment[end])] as const,
      ),
    ),
  ]);
  if (taskSpots.size > MOST_TASKS) refuse(`more tasks than the limit of ${MOST_TASKS}`);
  const endSpots = vehicles.map((vehicle, at) => {
    const ends = (["start", "end"] as const).map((end): Spot | undefined => {
      const [location, index] = [vehicle[end], vehicle[`${end}_index`]];
      return (location ?? index) === undefined ? undefined : { key: `vehicles[${at}].${end}`, location, index };
    });
    return ends.some(Boolean) ? ends : refuse(`vehicles[${at}] has neither a start nor an end; give it one`);
  });
  const profileNames = [...new Set(vehicles.map(({ profile }) => profile))];
  const spots = [...endSpots.flat().filter((spot) => spot !== undefined), ...taskSpots.values()];
  const { placeOf, ...roads } = readRequestPlaces(source.name, request, profileNames, spots, options, refuse);

  const amountsIn = amountsReader(request, refuse);
  const measures = amountsIn("").map((_, measure) => `load ${measure + 1}`);
  // A job, a pickup and a delivery may share an id. Then solutions count the tasks instead.
  const hasOwnIds = new Set([...taskSpots.keys()].map(({ id }) => id)).size === taskSpots.size;
  let counted = 0;
  function taskOf(given: GivenTask, loads: Partial<Task> = {}): Task {
    const {
      id,
      description: name,
      service,
      setup,
      service_per_type: serviceByKind,
      setup_per_type: setupByKind,
    } = given;
    const identity = {
      place: placeOf(taskSpots.get(given) as Spot),
      number: hasOwnIds ? id : ++counted,
      name,
      id: String(id),
    };
    const times = { windows: orderedWindows(given.time_windows), service, setup, serviceByKind, setupByKind };
    return taskWith({ ...identity, ...times, ...loads }, measures.length);
  }
  const singles = jobs.map((job, at) => {
    const delivery = amountsIn(`jobs[${at}].delivery`, job.delivery ?? (job.pickup ? undefined : job.amount));
    const task = taskOf(job, { delivery, pickup: amountsIn(`jobs[${at}].pickup`, job.pickup) });
    return jobWith([task], { skills: job.skills.map(String), priority: job.priority });
  });
  const pairs = shipments.map(({ pickup, delivery, amount, skills, priority }, at) =>
    jobWith([taskOf(pickup), taskOf(delivery)], {
      kind: "shipment",
      amount: amountsIn(`shipments[${at}].amount`, amount),
      skills: skills.map(String),
      priority,
    }),
  );

  const depots: Depot[] = [];
  const depotAt = new Map<number, number>();
  function depotOf(spot: Spot | undefined): number | undefined {
    const place = spot && placeOf(spot);
    if (place !== undefined && !depotAt.has(place)) depotAt.set(place, depots.push(depotWith({ place })) - 1);
    return depotAt.get(place ?? -1);
  }
  const vehicleTypes = vehicles.map((vehicle, at) => {
    const key = `vehicles[${at}]`;
    const profile = profileNames.indexOf(vehicle.profile);
    refuseTwins(`of ${key}.breaks`, vehicle.breaks, refuse);
    return vehicleTypeWith({
      id: vehicle.id,
      name: vehicle.description,
      kind: vehicle.type,
      profile,
      // VROOM keeps two decimals of this factor.
      timeFactor: Math.round(100 / vehicle.speed_factor) / 100,
      start: depotOf(endSpots[at][0]),
      end: depotOf(endSpots[at][1]),
      shift: orderedWindows(vehicle.time_window && [vehicle.time_window])[0],
      capacity: amountsIn(`${key}.capacity`, vehicle.capacity),
      skills: vehicle.skills.map(String),
      breaks: vehicle.breaks.map(({ id, description: name, time_windows, service = 0, max_load }) => ({
        id,
        name,
        windows: orderedWindows(time_windows),
        service,
        isOnlyOnDuty: false,
        maxLoad: max_load && amountsIn(`a max_load of ${key}.breaks`, max_load),
      })),
      maxTasks: vehicle.max_tasks,
      maxDriving: vehicle.max_travel_time,
      maxDistance: vehicle.max_distance,
      ...costsOf(key, vehicle, roads.profiles[profile], roads.lacksDistances ?? false, refuse),
    });
  });

  const allJobs = [...singles, ...pairs];
  const visitsOf = taskFinder(allJobs, refuse);
  const givenRoutes = vehicles
    .map(({ steps }, at) => ({ vehicle: at + 1, visits: visitsOf(steps) }))
    .filter(({ visits }) => visits.length > 0);
  return modelWith({
    ...roads,
    depots,
    jobs: allJobs,
    vehicleTypes,
    measures,
    mayLeaveOut: true,
    roundsRouteCosts: true,
    clock: "seconds",
    givenRoutes: givenRoutes.length > 0 ? givenRoutes : undefined,
  });
}
