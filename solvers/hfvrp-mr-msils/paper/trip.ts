import { DEPOT } from "../../../common/routing/instance.ts";
import { type Distance, missingRoads } from "../../../common/routing/metric.ts";

export interface Vehicle {
  capacity: number;
  fixedCost: number;
  unitCost: number;
  /** Only the hired vehicle, which stands in where the fleet is full, charges for load. */
  loadCost: number;
  count: number;
  /** As in the instance and its metric. */
  missingRoadCost: number;
  noRoad?: number;
}

/** Distances from a table where one fits, and demands. */
export interface Network {
  distance: Distance;
  demand: Float64Array;
}

/** One vehicle's route, with sums along it. It never changes, so whatever was found out about it stays true. */
export class Trip {
  /** The depot, the customers, and the depot again. */
  readonly stops: number[];
  readonly size: number;
  /** The length and the load up to each stop, and the length of that part backward. */
  readonly reach = [0];
  readonly loaded = [0];
  readonly backReach = [0];
  readonly length: number;
  readonly load: number;
  readonly cost: number;

  constructor(
    { distance, demand }: Network,
    readonly vehicle: Vehicle,
    readonly customers: number[],
  ) {
    const stops = [DEPOT, ...customers, DEPOT];
    for (let place = 1; place < stops.length; place++) {
      this.reach.push(this.reach[place - 1] + distance(stops[place - 1], stops[place]));
      this.backReach.push(this.backReach[place - 1] + distance(stops[place], stops[place - 1]));
      this.loaded.push(this.loaded[place - 1] + demand[stops[place]]);
    }
    this.stops = stops;
    this.size = customers.length;
    this.length = this.reach[this.size + 1];
    this.load = this.loaded[this.size];
    this.cost = tripCost(vehicle, this.size, this.length, this.load);
  }
}

export function tripCost(vehicle: Vehicle, size: number, length: number, load: number): number {
  if (size === 0) return 0;
  const { fixedCost, unitCost, loadCost, missingRoadCost } = vehicle;
  return fixedCost + unitCost * length + loadCost * load + missingRoadCost * missingRoads(vehicle, length);
}

export function totalCost(trips: Trip[]): number {
  return trips.reduce((sum, { cost }) => sum + cost, 0);
}
