import { totalDemand } from "../instance.ts";
import type { Network } from "./network.ts";

/** Differences of cost that matter in an instance. Temperatures and the steps of prices are shares of them. */
export interface Scale {
  perUnit: number;
  perCustomer: number;
}

const FIXED_COST_SHARE = 0.015;

/** What a customer loses by going to its third choice, unless that is tiny beside the opening costs. */
export function measureScale({ instance, customers, facilities, firstArc, unitCost }: Network): Scale {
  const mean = (items: number[], valueAt: (item: number) => number) =>
    items.reduce((sum, item) => sum + valueAt(item), 0) / items.length;
  const regret = mean(
    customers,
    (customer) => unitCost[Math.min(firstArc[customer] + 2, firstArc[customer + 1] - 1)] - unitCost[firstArc[customer]],
  );
  const demand = totalDemand(instance) / customers.length;
  const perCustomer = Math.max(
    1,
    regret * demand,
    FIXED_COST_SHARE * mean(facilities, (facility) => instance.fixedCost[facility]),
  );
  return { perUnit: perCustomer / demand, perCustomer };
}
