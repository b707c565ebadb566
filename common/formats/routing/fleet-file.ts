import type { Range } from "../../basics/values.ts";
import type { Depot } from "./tsplib-demands.ts";
import type { TsplibGraph } from "./tsplib-graph.ts";

export interface VehicleType {
  name?: string;
  capacity: number;
  fixedCost: number;
  /** The cost of a unit of length. */
  unitCost: number;
  /** How many there are. */
  count: number;
}

/** An HFVRP as its file states it. Nodes and types are in file order. */
export interface FleetFile extends TsplibGraph, Depot {
  types: VehicleType[];
  /** Each vehicle's index in `types`, where the file lists vehicles one by one. */
  vehicleTypes?: number[];
}

/** Of those that differ in more than name and count. */
export const MOST_VEHICLE_TYPES = 100;
export const MOST_LISTED_VEHICLES = 10_000;
const LARGEST_AMOUNT = 1e10;
export const AMOUNT: Range = { min: 0, max: LARGEST_AMOUNT };
export const VEHICLE_COUNT: Range = { min: 0, max: Infinity, integer: true };

/** What is wrong with a vehicle type, if anything. */
export function faultOf({ capacity, fixedCost, unitCost, count }: VehicleType): string | undefined {
  const amounts = { capacity, "fixed cost": fixedCost, "unit cost": unitCost };
  const [name, value] = Object.entries(amounts).find(([, amount]) => amount < 0 || amount > LARGEST_AMOUNT) ?? [];
  if (name) return `the ${name} ${value} is outside the range 0 to ${LARGEST_AMOUNT}`;
  return Number.isInteger(count) && count >= 0 ? undefined : `${count} is not a number of vehicles`;
}

/** The indexes of the types, grouped where only their names and counts differ. */
export function kindsOf(types: readonly VehicleType[]): number[][] {
  const kinds = new Map<string, number[]>();
  for (const [index, { capacity, fixedCost, unitCost }] of types.entries()) {
    const key = `${capacity} ${fixedCost} ${unitCost}`;
    if (!kinds.get(key)?.push(index)) kinds.set(key, [index]);
  }
  return [...kinds.values()];
}
