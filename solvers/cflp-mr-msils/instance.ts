import type { Costs, FacilityFile } from "../../common/formats/facilities/facility-file.ts";
import type { Shipment } from "../../common/formats/facilities/shipment-lines.ts";

/** In place of a customer, a facility or an arc. */
export const NONE = -1;

export type Shipments = Shipment[];

export interface FacilityInstance extends Costs, Pick<FacilityFile, "capacity" | "demand" | "fractional"> {
  /** For each customer, a row of bits that marks the incompatible ones. */
  conflicts: Int32Array;
  rowWords: number;
  /** The customers that a reduction has already served from each facility. Those incompatible with them are barred from it. */
  settledAt: number[][];
}

/** The sums of a search need this many of a double's 53 bits to spare. */
const SPARE_BITS = 3;

/** Fractional costs as multiples of a power of two so small that their sums are exact: then no move gains by a rounding error. */
function onGrid({ fixedCost, unitCost }: Costs, demand: Int32Array): Costs {
  const dearest = Float64Array.from(unitCost).reduce((most, cost) => Math.max(most, cost), 0);
  const worstCost = dearest * totalOf(demand) + Float64Array.from(fixedCost).reduce((sum, cost) => sum + cost, 0);
  const grid = 2 ** (Math.ceil(Math.log2(worstCost || 1)) + SPARE_BITS - 53);
  const rounded = (costs: Costs["unitCost"]) => Float64Array.from(costs, (cost) => grid * Math.round(cost / grid));
  return { fixedCost: rounded(fixedCost), unitCost: rounded(unitCost) };
}

export function createInstance({ pairs, ...file }: FacilityFile): FacilityInstance {
  const rowWords = Math.ceil(file.demand.length / 32);
  const conflicts = new Int32Array(file.demand.length * rowWords);
  for (let index = 0; index < pairs.length; index++) {
    const other = pairs[index ^ 1];
    conflicts[pairs[index] * rowWords + (other >> 5)] |= 1 << other;
  }
  const costs = file.fractional && onGrid(file.fractional, file.demand);
  return { ...file, ...costs, conflicts, rowWords, settledAt: Array.from(file.capacity, () => []) };
}

export function unitCostOf({ unitCost, capacity }: FacilityInstance, customer: number, facility: number): number {
  return unitCost[customer * capacity.length + facility];
}

export function areIncompatible({ conflicts, rowWords }: FacilityInstance, customer: number, other: number): boolean {
  return (conflicts[customer * rowWords + (other >> 5)] & (1 << other)) !== 0;
}

export function clashesWith(instance: FacilityInstance, customer: number, others: number[], except = -1): boolean {
  for (const other of others) {
    if (areIncompatible(instance, customer, other) && other !== except) return true;
  }
  return false;
}

export function totalOf(values: Int32Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function totalDemand({ demand }: FacilityInstance): number {
  return totalOf(demand);
}

/** The customers that need anything. */
export function activeCustomers({ demand }: FacilityInstance): number[] {
  return [...demand.keys()].filter((customer) => demand[customer] > 0);
}

/** The facilities that can ship anything, the cheapest for a unit of capacity first. */
export function facilitiesByRate({ capacity, fixedCost }: FacilityInstance): number[] {
  return [...capacity.keys()]
    .filter((facility) => capacity[facility] > 0)
    .sort((first, second) => {
      return (
        fixedCost[first] / capacity[first] - fixedCost[second] / capacity[second] || capacity[first] - capacity[second]
      );
    });
}

/** A facility is not expected to ship more than this many times an even share of the demand, however large it is. */
const MOST_SHARES = 4;

/** Each facility's opening cost, for a unit of what it can be expected to ship. */
export function openingRates(instance: FacilityInstance): Float64Array {
  const { capacity, fixedCost } = instance;
  const mostLoad = (MOST_SHARES * totalDemand(instance)) / capacity.filter((units) => units > 0).length;
  return Float64Array.from(fixedCost, (cost, facility) => cost / Math.min(capacity[facility], mostLoad));
}

/** The cost of feasible shipments, or the first thing that is wrong with others. */
export function costOrFault(instance: FacilityInstance, shipments: Shipments): number | string {
  const { capacity, fixedCost, demand, settledAt } = instance;
  const room = Float64Array.from(capacity);
  const unserved = Float64Array.from(demand);
  const servedAt = settledAt.map((customers) => [...customers]);
  let cost = 0;
  for (const { customer, facility, quantity } of shipments) {
    if (demand[customer] === undefined || capacity[facility] === undefined || !(quantity > 0)) {
      return `(${customer + 1},${facility + 1},${quantity}) is no shipment of this instance`;
    }
    if (clashesWith(instance, customer, servedAt[facility])) {
      return `facility ${facility + 1} supplies customer ${customer + 1} and an incompatible one`;
    }
    if (room[facility] === capacity[facility]) cost += fixedCost[facility];
    cost += quantity * unitCostOf(instance, customer, facility);
    servedAt[facility].push(customer);
    room[facility] -= quantity;
    unserved[customer] -= quantity;
    if (room[facility] < 0) return `facility ${facility + 1} ships more than its capacity of ${capacity[facility]}`;
  }
  const misserved = unserved.findIndex((units) => units !== 0);
  return misserved < 0 ? cost : `customer ${misserved + 1} does not get its demand of ${demand[misserved]}`;
}

export function feasibleCost(instance: FacilityInstance, shipments: Shipments): number {
  const cost = costOrFault(instance, shipments);
  return typeof cost === "number" ? cost : Infinity;
}
