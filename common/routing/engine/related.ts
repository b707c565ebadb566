// Related customers (Shaw, 1998) are close in both place and demand, and so can stand in for each other in a full route.

import type { Steps } from "../../search/steps.ts";
import { allCustomers, DEPOT, type RoutingInstance } from "../instance.ts";
import { NeighbourLists, type Neighbours } from "../neighbours.ts";

/** The customers are divided by demand into this many bands, coarsely and finely. */
const BAND_COUNTS = [4, 16, 64];
/** The candidates that a band gives on each side of a customer. */
const REACH = 20;
const CUSTOMERS_PER_STEP = 128;

/** What room for a unit of demand is worth on a route that goes as far out as the customer. */
export function lengthPerDemand({ metric, capacity }: RoutingInstance, customer: number): number {
  return (metric.distance(DEPOT, customer) + metric.distance(customer, DEPOT)) / (capacity || 1);
}

/** Gives a function for the customers of a like demand whose numbers, and so whose places, are close to a customer's. */
function bandsOf(byDemand: Int32Array, demand: Float64Array, count: number): (customer: number) => Int32Array {
  const band = new Int32Array(demand.length);
  for (const [rank, customer] of byDemand.entries()) {
    const lighter = byDemand[rank - 1];
    band[customer] = demand[lighter] === demand[customer] ? band[lighter] : (count * rank) / byDemand.length;
  }
  const order = byDemand.toSorted((one, other) => band[one] - band[other] || one - other);
  const rankOf = new Int32Array(demand.length);
  for (const [rank, customer] of order.entries()) rankOf[customer] = rank;
  return (customer) => order.subarray(Math.max(0, rankOf[customer] - REACH), rankOf[customer] + REACH + 1);
}

/** Without comparing all pairs. Where routes are short, related customers lie far beyond the nearest ones. */
export function* findRelated(instance: RoutingInstance, { width, customers }: Neighbours): Steps<Neighbours> {
  const { metric, demand } = instance;
  const byDemand = Int32Array.from(allCustomers(instance)).sort((one, other) => demand[one] - demand[other]);
  const sources = [(customer: number) => customers.subarray(customer * width, (customer + 1) * width)];
  for (const count of BAND_COUNTS) {
    sources.push(bandsOf(byDemand, demand, count));
    yield;
  }
  const related = new NeighbourLists(metric.size, width);
  const consideredFor = new Int32Array(metric.size);
  for (let customer = 1; customer < metric.size; customer++) {
    const weight = lengthPerDemand(instance, customer);
    related.begin(customer);
    consideredFor[customer] = customer;
    for (const candidatesOf of sources) {
      for (const other of candidatesOf(customer)) {
        if (consideredFor[other] === customer) continue;
        consideredFor[other] = customer;
        related.consider(other, metric.distance(customer, other) + weight * Math.abs(demand[customer] - demand[other]));
      }
    }
    if (customer % CUSTOMERS_PER_STEP === 0) yield;
  }
  return { width, customers: related.customers };
}
