import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import {
  activeCustomers,
  clashesWith,
  type FacilityInstance,
  facilitiesByRate,
  type Shipments,
  totalDemand,
  unitCostOf,
} from "../instance.ts";
import { leastOf } from "../least.ts";

/** Lists side by side. List `k` is `items[first[k]]` up to but not including `items[first[k + 1]]`. */
export interface Lists {
  first: Int32Array;
  items: Int32Array;
}

/** The pairs of a customer and a facility that are worth considering, as arcs. */
export interface Network {
  instance: FacilityInstance;
  /** Those that have arcs. */
  customers: number[];
  facilities: number[];
  /** A customer's arcs are numbered from here on, cheapest first. */
  firstArc: Int32Array;
  customerOf: Int32Array;
  facilityOf: Int32Array;
  unitCost: Float64Array;
  arcsAt: Lists;
  /** For each arc, the arcs of incompatible customers at the same facility. */
  rivals: Lists;
}

/** Where few facilities open, the lists are cut at this many times `openChoices`. */
const MOST_CHOICES = 8;
const TICKS_PER_PAIR = 6;
const TICKS_PER_ARC = 400;

function listsOf(lists: number[][]): Lists {
  const first = new Int32Array(lists.length + 1);
  for (const [index, list] of lists.entries()) first[index + 1] = first[index] + list.length;
  const items = new Int32Array(first[lists.length]);
  for (const [index, list] of lists.entries()) items.set(list, first[index]);
  return { first, items };
}

export function listAt({ first, items }: Lists, index: number): Int32Array {
  return items.subarray(first[index], first[index + 1]);
}

/** Enough for each customer that about `openChoices` of its facilities will be open, and for each facility to fill up twice. */
function* chooseSuppliers(instance: FacilityInstance, openChoices: number, budget: Budget): Steps<Set<number>[]> {
  const { capacity, fixedCost, settledAt } = instance;
  const customers = activeCustomers(instance);
  const facilities = facilitiesByRate(instance);
  const demand = totalDemand(instance);
  let needed = 0;
  for (let missing = demand; missing > 0 && needed < facilities.length; needed++)
    missing -= capacity[facilities[needed]];
  const count = Math.ceil((openChoices * facilities.length) / needed);
  const rate = Float64Array.from(fixedCost, (cost, facility) => cost / capacity[facility]);
  const suppliers = Array.from(instance.demand, () => new Set<number>());
  for (const customer of customers) {
    const scoreOf = (facility: number) => unitCostOf(instance, customer, facility) + rate[facility];
    suppliers[customer] = new Set(leastOf(facilities, Math.min(count, MOST_CHOICES * openChoices), scoreOf));
    budget.spend(TICKS_PER_PAIR * facilities.length);
    yield;
  }
  for (const facility of facilities) {
    const wanted = Math.min(
      MOST_CHOICES * openChoices,
      Math.ceil((2 * capacity[facility] * customers.length) / demand),
    );
    for (const customer of leastOf(customers, wanted, (other) => unitCostOf(instance, other, facility)))
      suppliers[customer].add(facility);
    budget.spend(TICKS_PER_PAIR * customers.length);
    yield;
  }
  for (const customer of customers) {
    for (const facility of suppliers[customer]) {
      if (clashesWith(instance, customer, settledAt[facility])) suppliers[customer].delete(facility);
    }
  }
  return suppliers;
}

function* findRivals(
  instance: FacilityInstance,
  customerOf: Int32Array,
  arcsAt: number[][],
  budget: Budget,
): Steps<Lists> {
  const { conflicts, rowWords } = instance;
  const rivals: number[][] = Array.from(customerOf, () => []);
  const arcOf = new Int32Array(instance.demand.length);
  const present = new Int32Array(rowWords);
  for (const arcs of arcsAt) {
    present.fill(0);
    for (const arc of arcs) {
      arcOf[customerOf[arc]] = arc;
      present[customerOf[arc] >> 5] |= 1 << customerOf[arc];
    }
    for (const arc of arcs) {
      for (let word = 0, row = customerOf[arc] * rowWords; word < rowWords; word++) {
        for (let bits = conflicts[row + word] & present[word]; bits !== 0; bits &= bits - 1) {
          rivals[arc].push(arcOf[32 * word + 31 - Math.clz32(bits & -bits)]);
        }
      }
    }
    budget.spend((TICKS_PER_ARC + 2 * rowWords) * arcs.length);
    yield;
  }
  return listsOf(rivals);
}

/** It has the arcs of a known solution too, so that it is sure to hold a feasible one. */
export function* buildNetwork(
  instance: FacilityInstance,
  known: Shipments,
  openChoices: number,
  budget: Budget,
): Steps<Network> {
  const suppliers = yield* chooseSuppliers(instance, openChoices, budget);
  for (const { customer, facility } of known) suppliers[customer].add(facility);
  const { first: firstArc, items: facilityOf } = listsOf(
    suppliers.map((facilities, customer) => {
      return [...facilities].sort(
        (first, second) => unitCostOf(instance, customer, first) - unitCostOf(instance, customer, second),
      );
    }),
  );
  yield;
  const customerOf = new Int32Array(facilityOf.length);
  for (const customer of suppliers.keys()) customerOf.fill(customer, firstArc[customer], firstArc[customer + 1]);
  const unitCost = new Float64Array(facilityOf.length).map((_, arc) =>
    unitCostOf(instance, customerOf[arc], facilityOf[arc]),
  );
  const arcsAt = Array.from(instance.capacity, (): number[] => []);
  for (let arc = 0; arc < facilityOf.length; arc++) arcsAt[facilityOf[arc]].push(arc);
  const rivals = yield* findRivals(instance, customerOf, arcsAt, budget);
  const facilities = [...arcsAt.keys()].filter((facility) => arcsAt[facility].length > 0);
  return {
    instance,
    customers: activeCustomers(instance),
    facilities,
    firstArc,
    customerOf,
    facilityOf,
    unitCost,
    arcsAt: listsOf(arcsAt),
    rivals,
  };
}

/** Those of the shipments' arcs that the network has. */
export function arcsOf({ firstArc, facilityOf }: Network, shipments: Shipments): number[] {
  return shipments.flatMap(({ customer, facility }) => {
    const place = facilityOf.subarray(firstArc[customer], firstArc[customer + 1]).indexOf(facility);
    return place < 0 ? [] : firstArc[customer] + place;
  });
}
