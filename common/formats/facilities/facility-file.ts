import type { Range } from "../../basics/values.ts";

export interface Costs {
  fixedCost: Int32Array | Float64Array;
  /** A row of facilities for each customer. */
  unitCost: Int32Array | Float64Array;
}

export interface FacilityFile extends Costs {
  capacity: Int32Array;
  fixedCost: Int32Array;
  demand: Int32Array;
  unitCost: Int32Array;
  /** The two customers of each incompatible pair, side by side and counted from 0. */
  pairs: Int32Array;
  /** The true costs, where some are fractional. The others are then these, rounded. */
  fractional?: Costs;
}

export const MOST_FACILITIES = 30_000;
export const MOST_CUSTOMERS = 30_000;
export const MOST_COSTS = 100_000_000;
export const MOST_PAIRS = 30_000_000;
export const LARGEST_VALUE = 1e9;
export const QUANTITY: Range = { min: 0, max: LARGEST_VALUE, integer: true };
export const COST: Range = { min: 0, max: LARGEST_VALUE };

export function costsOf(file: FacilityFile): Costs {
  return file.fractional ?? file;
}

export function costFields(fixedCost: Float64Array, unitCost: Float64Array) {
  const isWhole = fixedCost.every(Number.isInteger) && unitCost.every(Number.isInteger);
  const rounded = (costs: Float64Array) => new Int32Array(costs.map(Math.round));
  return {
    fixedCost: rounded(fixedCost),
    unitCost: rounded(unitCost),
    ...(!isWhole && { fractional: { fixedCost, unitCost } }),
  };
}

export function sizeFault(facilities: number, customers: number): string | undefined {
  const cells = facilities * customers;
  return cells > MOST_COSTS
    ? `${cells} pairs of a customer and a facility are above the limit of ${MOST_COSTS}`
    : undefined;
}

export function pairFault({ pairs, demand }: FacilityFile): string | undefined {
  for (let index = 0; index < pairs.length; index++) {
    const isSelf = index % 2 === 0 && pairs[index] === pairs[index + 1];
    if (pairs[index] >= 0 && pairs[index] < demand.length && !isSelf) continue;
    const cause = isSelf ? " twice" : `, but there are ${demand.length} customers`;
    return `incompatible pair ${(index >> 1) + 1} names customer ${pairs[index] + 1}${cause}`;
  }
  return undefined;
}

export function overflowFault({ unitCost, demand, capacity }: FacilityFile): string | undefined {
  let dearest = 0;
  for (let cell = 0; cell < unitCost.length; cell++) dearest = Math.max(dearest, unitCost[cell]);
  const worstCost = dearest * demand.reduce((sum, units) => sum + units, 0) + capacity.length * LARGEST_VALUE;
  return worstCost > Number.MAX_SAFE_INTEGER
    ? `at ${dearest} a unit, a solution's cost could pass the limit of 2^53`
    : undefined;
}
