import type { InstanceFile } from "../../common/formats/problem.ts";
import { isRoundable } from "../../common/formats/routing/tsplib-graph.ts";
import type { Job, RoutingModel, Task } from "../../common/formats/vrp/model.ts";
import { VRP_ROUNDING, type vrp } from "../../common/formats/vrp/vrp.ts";
import { linkJobs } from "../../common/routing/constraints/jobs.ts";
import { NOWHERE, Stop } from "../../common/routing/constraints/stop.ts";
import type { Constraints, Vehicle } from "../../common/routing/constraints/vehicle.ts";
import type { FleetInstance } from "../../common/routing/fleets/assignment.ts";
import { StopMaker } from "./constraints.ts";
import { usualCosts, usualLoads, usualWorths } from "./guides.ts";
import { roadsOf } from "./roads.ts";

/** Where a plan that the run starts from had each stop, by the vehicle's number, and how many of its stops are gone. */
export interface FormerPlan {
  vehicleOf: Map<number, number>;
  cancelled: number;
}

export interface VrpInstance extends FleetInstance {
  constraints: Constraints;
  model: RoutingModel;
  /** For each node from 1 on. */
  tasks: Task[];
  jobs: Job[];
  /** The model's index of each of the constraints' depots from 1 on. */
  reloadDepots: number[];
  /** For each of the search's types, those of the model's that differ only in name. */
  listedTypes: number[][];
  /** The decimals that every cost has, where they are few. */
  costDecimals?: number;
  requiresAll: boolean;
  former?: FormerPlan;
}

/** Vehicles that differ only in name are one type to the search. */
function distinctVehicles(all: Omit<Vehicle, "type">[], { vehicleTypes }: RoutingModel) {
  const listed = new Map<string, number[]>();
  for (const [index, { roads, admits, start, end, ...rest }] of all.entries()) {
    const { count, profile } = vehicleTypes[index];
    // A vehicle whose depot is shut throughout its shift cannot leave.
    if (count === 0 || start.ready > start.due) continue;
    const ends = [start, end].map(({ entry, windows, service }) => [entry, windows, service]);
    const key = JSON.stringify([profile, admits.join(""), ends, rest]);
    if (!listed.get(key)?.push(index)) listed.set(key, [index]);
  }
  const listedTypes = [...listed.values()];
  return { listedTypes, vehicles: listedTypes.map(([index], type): Vehicle => ({ ...all[index], type })) };
}

function isContractible(vehicles: Vehicle[]): boolean {
  return vehicles.every(
    ({ roads, timeFactor, breaks, reloadDepots, serviceCost }) =>
      roads === vehicles[0].roads &&
      timeFactor === vehicles[0].timeFactor &&
      !roads.cost &&
      breaks.length + reloadDepots.length + serviceCost === 0,
  );
}

function costDecimalsOf(
  { data: model, options }: InstanceFile<typeof vrp>,
  areDistancesWhole: boolean,
): number | undefined {
  const { vehicleTypes, jobs, profiles, places, roundsRouteCosts } = model;
  const hasWholePrizes = jobs.every(({ prize = 0 }) => Number.isInteger(prize));
  if (roundsRouteCosts && hasWholePrizes) return 0;
  const isByDistance = vehicleTypes.every(
    ({ fixedCost, distanceCost, drivingCost, serviceCost, durationCost }) =>
      Number.isInteger(fixedCost) && Number.isInteger(distanceCost) && drivingCost + serviceCost + durationCost === 0,
  );
  if (!isByDistance || !hasWholePrizes || profiles.some(({ distances, costs }) => distances ?? costs)) return undefined;
  return areDistancesWhole ? 0 : options.rounding === "truncate" && isRoundable(places.weightType) ? 1 : undefined;
}

export function createInstance(file: InstanceFile<typeof vrp>): VrpInstance {
  const { data: model, options } = file;
  const { roads, numberOf, rankOf, metric } = roadsOf(model, options.rounding ?? VRP_ROUNDING);
  const maker = new StopMaker(model, numberOf);
  const nodes = model.jobs
    .flatMap((job, index) => job.tasks.map((task) => ({ task, job, stop: maker.ofTask(task, job, index) })))
    .sort((one, other) => rankOf[one.task.place] - rankOf[other.task.place]);
  const stops = [new Stop({ role: "depot" }), ...nodes.map(({ stop }) => stop)];
  const reloadDepots = [-1, ...new Set(model.vehicleTypes.flatMap((type) => type.reloadDepots))];
  const depots = reloadDepots.map((depot) => (depot < 0 ? stops[0] : maker.ofReload(model.depots[depot], depot)));
  const all = model.vehicleTypes.map((type) =>
    maker.ofVehicle(
      type,
      roads[type.profile],
      type.reloadDepots.map((depot) => reloadDepots.indexOf(depot)),
    ),
  );
  const { vehicles, listedTypes } = distinctVehicles(all, model);

  const distance = usualCosts(stops, vehicles);
  const loads = usualLoads(stops, vehicles, model.measures.length);
  const { taskWorth, ...scales } = usualWorths(stops, vehicles, distance);
  const types = vehicles.map(({ fixedCost }, type) => ({
    capacity: loads.capacities[type],
    fixedCost,
    unitCost: 1,
    count: listedTypes[type].reduce((count, index) => count + model.vehicleTypes[index].count, 0),
  }));
  const home =
    [vehicles[0]?.start, vehicles[0]?.end, stops[1]].find((stop) => stop && stop.entry !== NOWHERE)?.entry ?? 0;
  const atStops = (axis: Float64Array) => Float64Array.from(stops, ({ entry }, node) => axis[node > 0 ? entry : home]);
  const plane = metric?.plane && { x: atStops(metric.plane.x), y: atStops(metric.plane.y) };
  return {
    metric: { size: stops.length, distance, plane, isSymmetric: false, isIntegral: false },
    demand: loads.demand,
    capacity: Math.max(0, ...loads.capacities),
    durationLimit: Infinity,
    serviceTime: 0,
    types,
    vehicles: types.reduce((total, { count }) => total + count, 0),
    minimisesRoutes: options.objective === "vehicles",
    constraints: {
      stops,
      nextOfJob: linkJobs(stops),
      vehicles,
      depots,
      scales: { ...scales, loads: loads.scales },
      taskWorth,
      roundsCosts: model.roundsRouteCosts,
      isContractible: isContractible(vehicles),
      isStrict: false,
    },
    model,
    reloadDepots,
    listedTypes,
    requiresAll: options.requireAll,
    tasks: [nodes[0]?.task, ...nodes.map(({ task }) => task)],
    jobs: [nodes[0]?.job, ...nodes.map(({ job }) => job)],
    costDecimals: costDecimalsOf(
      file,
      metric?.isIntegral ??
        model.places.matrix?.every((length) => Number.isInteger(length) || length === Infinity) ??
        false,
    ),
  };
}
