import { NONE } from "../instance.ts";
import type { Flow } from "./flow.ts";

/**
 * Prices for a lower bound, by dual ascent (Erlenkotter, 1978) from a flow's own. Each customer pays what its supplier asks, and
 * towards that one's opening cost as much more as it can without preferring another. Where few facilities each have many customers of
 * their own, that is often all of the cost, and the bound then proves the flow optimal.
 */
export function pricesOf(flow: Flow): Float64Array {
  const { instance, customers, firstArc, facilityOf, unitCost } = flow.network;
  const unpaid = Float64Array.from(instance.fixedCost, (cost, facility) =>
    flow.isOpen(facility) ? Math.max(0, cost - flow.price[facility] * instance.capacity[facility]) : 0,
  );
  const prices = new Float64Array(instance.demand.length);
  for (const customer of customers) {
    const used = flow.firstOf[customer];
    prices[customer] = flow.offerOn(used);
    if (flow.nextOf[used] !== NONE) continue;
    let surcharge = unpaid[facilityOf[used]] / instance.demand[customer];
    for (let arc = firstArc[customer]; arc < firstArc[customer + 1]; arc++) {
      const offer = flow.isOpen(facilityOf[arc]) ? flow.offerOn(arc) : unitCost[arc];
      if (arc !== used) surcharge = Math.min(surcharge, Math.max(0, offer - prices[customer]));
    }
    prices[customer] += surcharge;
    unpaid[facilityOf[used]] -= surcharge * instance.demand[customer];
  }
  return prices;
}
