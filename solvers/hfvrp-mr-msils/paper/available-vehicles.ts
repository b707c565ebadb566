import type { FleetInstance } from "../../../common/routing/fleets/assignment.ts";
import { allCustomers, routeLength, routeLoad } from "../../../common/routing/instance.ts";
import { fastDistance } from "../../../common/routing/metric.ts";
import { type Network, Trip, type Vehicle } from "./trip.ts";

/** The hired vehicle costs this many times the dearest single trip, for itself and for each customer's worth of load. */
const HIRE_FACTOR = 10;

/** An instance's vehicles. Like Penna and others', it has a very dear one for what the fleet has no room for yet. */
export class AvailableVehicles {
  readonly network: Network;
  /** In the order of the instance's types. */
  readonly vehicles: Vehicle[];
  readonly hired: Vehicle;
  private readonly idleTrips: Trip[];

  constructor(readonly instance: FleetInstance) {
    const { metric, demand, types, capacity, missingRoadCost = 0 } = instance;
    const roads = { missingRoadCost, noRoad: metric.noRoad };
    const customers = allCustomers(instance);
    const farthest = customers.reduce((most, customer) => Math.max(most, routeLength(instance, [customer])), 0);
    const fixedCost = HIRE_FACTOR * Math.max(1, ...types.map((type) => type.fixedCost + type.unitCost * farthest));
    const loadCost = (fixedCost * customers.length) / (routeLoad(instance, customers) || 1);
    this.network = { distance: fastDistance(metric), demand };
    this.vehicles = types.map((type) => ({
      capacity: type.capacity,
      fixedCost: type.fixedCost,
      unitCost: type.unitCost,
      loadCost: 0,
      count: type.count,
      ...roads,
    }));
    this.hired = { capacity, fixedCost, unitCost: 1, loadCost, count: Infinity, ...roads };
    this.idleTrips = this.vehicles.map((vehicle) => this.trip(vehicle, []));
  }

  trip(vehicle: Vehicle, customers: number[]): Trip {
    return new Trip(this.network, vehicle, customers);
  }

  /** An empty trip for each type that has a vehicle left. */
  spareTrips(trips: Trip[]): Trip[] {
    return this.idleTrips.filter(
      ({ vehicle }) => trips.filter((trip) => trip.vehicle === vehicle).length < vehicle.count,
    );
  }
}
