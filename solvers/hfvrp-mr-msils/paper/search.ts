// MS-ILS (Penna, Subramanian and Ochi, 2013), MDM-MS-ILS and MR-MS-ILS (Maia, Plastino and Penna, 2018 and 2020).
import type { Method, Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { arcItems, pathsOf } from "../../../common/routing/arc-items.ts";
import { contractPaths } from "../../../common/routing/contraction.ts";
import { assignVehicles, type FleetInstance, fleetCost } from "../../../common/routing/fleets/assignment.ts";
import { offerFirstSolution } from "../../../common/routing/fleets/first-routes.ts";
import { nodeCount, type Routes, routeLoad } from "../../../common/routing/instance.ts";
import { directed, type Metric } from "../../../common/routing/metric.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { AvailableVehicles } from "./available-vehicles.ts";
import { Descent } from "./descent.ts";
import { completeByInsertion } from "./insertion.ts";
import { PARAMETERS, type PaperParameters, withThesisValues } from "./parameters.ts";
import { perturb } from "./perturbation.ts";
import { type Trip, totalCost } from "./trip.ts";

/** In a run without a count of restarts, mining waits for a stable elite set no longer than this share of it. */
const LATEST_MINING = 0.4;
const LEAST_GAIN = 1e-10;

const routesOf = (trips: Trip[]): Routes => trips.map(({ customers }) => customers);

export class MsIls implements Method<FleetInstance, Routes> {
  readonly sizeOf = nodeCount;
  readonly costOf = fleetCost;
  private readonly vehiclesByInstance = new WeakMap<FleetInstance, AvailableVehicles>();
  /** The thesis's items are directed arcs, whatever the distances. */
  private readonly directed: Metric;

  constructor(
    private readonly whole: FleetInstance,
    private readonly run: Run<Routes>,
    private readonly parameters: PaperParameters,
  ) {
    this.directed = directed(whole.metric);
  }

  /** An item is an arc and the type that drives it. */
  itemsOf(routes: Routes): Float64Array {
    const { whole } = this;
    const types = assignVehicles(whole, routes)?.types ?? [];
    const typedArcs = types.flatMap((type, route) =>
      Array.from(arcItems(this.directed, [routes[route]]), (arc) => arc * whole.types.length + type),
    );
    return Float64Array.from(typedArcs);
  }

  *construct(instance: FleetInstance): Steps<Routes> {
    return routesOf(yield* completeByInsertion(this.vehiclesOf(instance), [], this.run));
  }

  /** The longest segments start routes of their own type, while it has vehicles left. */
  *seed({ items }: MinedPattern<Routes>): Steps<Routes> {
    const available = this.vehiclesOf(this.whole);
    const begun = available.vehicles.flatMap((vehicle, type) => {
      const segments = this.segmentsOf(items.filter((item) => item % available.vehicles.length === type));
      segments.sort((first, second) => second.length - first.length);
      return segments.slice(0, vehicle.count).map((segment) => available.trip(vehicle, segment));
    });
    return routesOf(yield* completeByInsertion(available, begun, this.run));
  }

  reduce({ items }: MinedPattern<Routes>) {
    return contractPaths(this.whole, this.segmentsOf(items));
  }

  /** Iterated local search. */
  *improve(instance: FleetInstance, start: Routes, { report }: Stage<Routes>): Steps {
    const { restarts, restartShare, beta } = this.parameters;
    const { budget, random } = this.run;
    const deadline = restarts ? Infinity : budget.progress + restartShare;
    const available = this.vehiclesOf(instance);
    const descent = new Descent(available, this.run);
    let best: Trip[] = [];
    let trips = this.tripsOf(available, start);
    for (let idle = 0; ; idle++) {
      for (const [index, trip] of trips.entries()) {
        // A trip that the perturbation left alone is in order already.
        if (!best.includes(trip)) trips[index] = yield* descent.reorder(trip);
      }
      trips = yield* descent.descend(trips);
      if (best.length === 0 || totalCost(trips) < totalCost(best) * (1 - LEAST_GAIN)) {
        best = trips;
        idle = 0;
        report(routesOf(best), fleetCost(instance, routesOf(best)));
      }
      yield;
      if (idle >= instance.metric.size - 1 + beta * best.length || budget.progress >= deadline) return;
      trips = perturb(available, best, random);
    }
  }

  private segmentsOf(items: number[]): Routes {
    return pathsOf(
      this.directed,
      items.map((item) => Math.floor(item / this.whole.types.length)),
    );
  }

  /** The routes on the best vehicles for them, hiring where the fleet has none. */
  private tripsOf(available: AvailableVehicles, routes: Routes): Trip[] {
    const { instance, vehicles, hired } = available;
    const meanLoad = routeLoad(instance, routes.flat()) / routes.length;
    // The assignment knows no cost by load, so a hire is priced at the mean load, and fits any route.
    const dearHire = { ...hired, fixedCost: hired.fixedCost + hired.loadCost * meanLoad, capacity: Infinity };
    const types = assignVehicles({ ...instance, types: [...instance.types, dearHire] }, routes)?.types ?? [];
    return types.map((type, route) => available.trip(vehicles[type] ?? hired, routes[route]));
  }

  private vehiclesOf(instance: FleetInstance): AvailableVehicles {
    const available = this.vehiclesByInstance.get(instance) ?? new AvailableVehicles(instance);
    this.vehiclesByInstance.set(instance, available);
    return available;
  }
}

export const paper: Preset<FleetInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 370,
  *search(instance, run, { parameters: given, mining, initial }) {
    const first = yield* offerFirstSolution(instance, run);
    if (instance.metric.size <= 2) return;
    const parameters = withThesisValues(given, mining);
    const stability = {
      mineFrom: 0,
      idleRestarts: parameters.stableAfter,
      mineBy: parameters.restarts ? Infinity : LATEST_MINING,
    };
    yield* multiStart(instance, new MsIls(instance, run, parameters), run, {
      ...parameters,
      mining,
      stability,
      initial: initial ?? (first?.isPacked ? first.routes : undefined),
    });
  },
};
