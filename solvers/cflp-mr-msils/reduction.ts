// An item is a customer with one of its suppliers. A reduction takes some shipments as made.
import type { Shipment } from "../../common/formats/facilities/shipment-lines.ts";
import type { Reduction } from "../../common/mining/method.ts";
import type { MinedPattern } from "../../common/mining/pattern-miner.ts";
import { type FacilityInstance, type Shipments, unitCostOf } from "./instance.ts";

export function itemOf({ capacity }: FacilityInstance, { customer, facility }: Shipment): number {
  return customer * capacity.length + facility;
}

/** One shipment for each pair of a customer and a facility, and none of nothing. */
export function joined(instance: FacilityInstance, shipments: Shipments): Shipments {
  const byItem = new Map<number, Shipment>();
  for (const shipment of shipments) {
    const item = itemOf(instance, shipment);
    byItem.set(item, { ...shipment, quantity: shipment.quantity + (byItem.get(item)?.quantity ?? 0) });
  }
  return [...byItem.values()].filter(({ quantity }) => quantity > 0);
}

/** What is left of a solution once some of it is taken as made. */
export function without(instance: FacilityInstance, shipments: Shipments, made: Shipments): Shipments {
  return joined(instance, [...shipments, ...made.map((shipment) => ({ ...shipment, quantity: -shipment.quantity }))]);
}

/** Each pair of the pattern, with the least quantity that its holders ship. */
export function shipmentsOf(instance: FacilityInstance, { items, holders }: MinedPattern<Shipments>): Shipments {
  const least = new Map<number, Shipment | undefined>(items.map((item) => [item, undefined]));
  for (const shipment of holders.flat()) {
    const item = itemOf(instance, shipment);
    if (least.has(item) && shipment.quantity < (least.get(item)?.quantity ?? Infinity)) least.set(item, shipment);
  }
  return [...least.values()] as Shipments;
}

/** Their facilities are paid for, have less room, and take no customer that is incompatible with those served. */
export function takeAsMade(whole: FacilityInstance, made: Shipments): Reduction<FacilityInstance, Shipments> {
  const instance = {
    ...whole,
    capacity: whole.capacity.slice(),
    fixedCost: whole.fixedCost.slice(),
    demand: whole.demand.slice(),
    settledAt: whole.settledAt.map((customers) => [...customers]),
  };
  let fixedCost = 0;
  for (const { customer, facility, quantity } of made) {
    fixedCost += instance.fixedCost[facility] + quantity * unitCostOf(whole, customer, facility);
    instance.fixedCost[facility] = 0;
    instance.capacity[facility] -= quantity;
    instance.demand[customer] -= quantity;
    instance.settledAt[facility].push(customer);
  }
  return { instance, fixedCost, expand: (shipments) => joined(whole, [...made, ...shipments]) };
}
