import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { openingRates, unitCostOf } from "../instance.ts";
import { leastOf } from "../least.ts";
import { Flow } from "./flow.ts";
import type { Network } from "./network.ts";
import { Repair } from "./repair.ts";

const TICKS_PER_ARC = 10;

/** The closed facility that would serve the customer most cheaply. */
function cheapestToOpen(flow: Flow, customer: number): number | undefined {
  const { facilities, instance } = flow.network;
  const closed = facilities.filter((facility) => !flow.isOpen(facility));
  const rates = openingRates(instance);
  return leastOf(closed, 1, (facility) => unitCostOf(instance, customer, facility) + rates[facility])[0];
}

/**
 * Opens the facilities of some arcs, and more if they do not suffice, and serves all customers. Until then no rival of
 * these arcs is used, so if they are a solution's, the flow costs no more than that. Of two rivals, the earlier counts.
 */
export function* loadFlow(network: Network, wishedArcs: number[], budget: Budget): Steps<Flow | undefined> {
  const flow = new Flow(network);
  const repair = new Repair(flow);
  for (const facility of network.facilities) if (network.instance.fixedCost[facility] === 0) flow.setPrice(facility, 0);
  const reserved: number[] = [];
  for (const arc of wishedArcs) {
    if (flow.blockers[arc] > 0) continue;
    flow.setPrice(network.facilityOf[arc], 0);
    flow.blockRivals(arc, 1);
    reserved.push(arc);
  }
  budget.spend(TICKS_PER_ARC * network.facilityOf.length);
  const serves = (customer: number) => {
    flow.keep();
    repair.expect(customer);
    return repair.finish(Infinity);
  };
  for (const customer of network.customers) {
    while (!serves(customer)) {
      flow.undo();
      const facility = cheapestToOpen(flow, customer);
      if (facility === undefined) return undefined;
      flow.setPrice(facility, 0);
      budget.spend(repair.takeTicks());
      yield;
    }
    budget.spend(repair.takeTicks());
    yield;
  }
  // The annealing finds the arcs that this frees.
  for (const arc of reserved) flow.blockRivals(arc, -1);
  flow.keep();
  flow.undo();
  return flow;
}
