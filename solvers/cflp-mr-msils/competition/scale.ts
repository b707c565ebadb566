import { mean } from "../../../common/statistics/ranks.ts";
import { totalDemand } from "../instance.ts";
import type { Network } from "./network.ts";

/** Differences of cost that matter in an instance. Temperatures and the steps of prices are shares of them. */
export interface Scale {
  perUnit: number;
  perCustomer: number;
}

/** Of the mean opening cost. At a smaller scale no anneal would be hot enough to change a site. */
const FIXED_COST_SHARE = 0.015;

/** What a customer loses by going to its third choice, unless that is tiny beside the opening costs. */
export function measureScale({ instance, customers, facilities, firstArc, unitCost }: Network): Scale {
  const thirdArc = (customer: number) => Math.min(firstArc[customer] + 2, firstArc[customer + 1] - 1);
  const regret = mean(customers.map((customer) => unitCost[thirdArc(customer)] - unitCost[firstArc[customer]]));
  const demand = totalDemand(instance) / customers.length;
  const perCustomer = Math.max(
    1,
    regret * demand,
    FIXED_COST_SHARE * mean(facilities.map((facility) => instance.fixedCost[facility])),
  );
  return { perUnit: perCustomer / demand, perCustomer };
}
