import { mean } from "../../../common/statistics/ranks.ts";
import { totalDemand } from "../instance.ts";
import type { Network } from "./network.ts";

/** Differences of cost that matter in an instance. Temperatures and the steps of prices are shares of them. */
export interface Scale {
  perUnit: number;
  perCustomer: number;
  /** That of a customer with a close choice. Where a few costs dwarf the rest, it is far below the other. */
  finest: number;
}

/** Of the mean opening cost. At a smaller scale no anneal would be hot enough to change a site. */
const FIXED_COST_SHARE = 0.015;

/** In usual instances, the scale is within this factor of what a quarter of the customers lose by their second choice. */
const WIDEST_RATIO = 30;

/** What a customer loses by going to its third choice, unless that is tiny beside the opening costs. */
export function measureScale({ instance, customers, facilities, firstArc, unitCost }: Network): Scale {
  const thirdArc = (customer: number) => Math.min(firstArc[customer] + 2, firstArc[customer + 1] - 1);
  const regrets = customers.map((customer) => unitCost[thirdArc(customer)] - unitCost[firstArc[customer]]);
  const demand = totalDemand(instance) / customers.length;
  const perCustomer = Math.max(
    1,
    mean(regrets) * demand,
    FIXED_COST_SHARE * mean(facilities.map((facility) => instance.fixedCost[facility])),
  );
  const secondRegrets = customers.map(
    (customer) => unitCost[Math.min(firstArc[customer] + 1, thirdArc(customer))] - unitCost[firstArc[customer]],
  );
  const lowRegret = Float64Array.from(secondRegrets).sort()[customers.length >> 2];
  return {
    perUnit: perCustomer / demand,
    perCustomer,
    finest: Math.min(perCustomer, WIDEST_RATIO * Math.max(1, lowRegret) * demand),
  };
}
