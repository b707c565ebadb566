// SWAP* (Vidal, 2022): two routes exchange a customer each, and each customer takes its best place in its new route.
import { DEPOT } from "../../../common/routing/instance.ts";
import type { RouteTable } from "./route-table.ts";

/** A removal spoils two places, so the best place left is among the best three, or is the gap itself. */
const PLACES_KEPT = 3;
const NOBODY = DEPOT;

export function createSwapStar(table: RouteTable): (route: number, other: number) => boolean {
  const { customersOf, next, previous, arcIn, arcOut, distance, startOf, penaltyChange, setRoute, state } = table;
  const { demand, metric } = table.instance;
  const { isSymmetric } = metric;
  /** For each customer, its cheapest places in the other route: the stop to follow, and the added length. */
  const placeStop = new Int32Array(metric.size * PLACES_KEPT);
  const placeCost = new Float64Array(metric.size * PLACES_KEPT);
  const removalChange = new Float64Array(metric.size);
  const best = { change: 0.5, customer: NOBODY, otherCustomer: NOBODY };

  function prepare(customer: number, target: number): void {
    removalChange[customer] = distance(previous[customer], next[customer]) - arcIn[customer] - arcOut[customer];
    const row = customer * PLACES_KEPT;
    for (let rank = 0; rank < PLACES_KEPT; rank++) placeCost[row + rank] = Infinity;
    let inward = distance(DEPOT, customer);
    for (let stop = startOf(target); stop !== DEPOT; stop = next[stop]) {
      const outward = distance(customer, next[stop]);
      const cost = inward + outward - arcOut[stop];
      inward = isSymmetric ? outward : distance(next[stop], customer);
      let place = row + PLACES_KEPT - 1;
      if (cost >= placeCost[place]) continue;
      for (; place > row && placeCost[place - 1] > cost; place--) {
        placeCost[place] = placeCost[place - 1];
        placeStop[place] = placeStop[place - 1];
      }
      placeCost[place] = cost;
      placeStop[place] = stop;
    }
  }

  /** The least length that `entering` adds to a route that `leaving` has left. */
  function insertionCost(entering: number, leaving: number): number {
    const before = previous[leaving];
    const after = next[leaving];
    const inGap = distance(before, entering) + distance(entering, after) - distance(before, after);
    for (let place = entering * PLACES_KEPT; place < (entering + 1) * PLACES_KEPT; place++) {
      if (placeCost[place] >= inGap) break;
      if (placeStop[place] !== leaving && next[placeStop[place]] !== leaving) return placeCost[place];
    }
    return inGap;
  }

  function consider(change: number, customer: number, otherCustomer: number): void {
    if (change >= best.change) return;
    best.change = change;
    best.customer = customer;
    best.otherCustomer = otherCustomer;
  }

  function considerSwap(route: number, other: number, customer: number, otherCustomer: number): void {
    const load = demand[customer] - demand[otherCustomer];
    const removed = removalChange[customer];
    const otherRemoved = removalChange[otherCustomer];
    const beforeInsertion = penaltyChange(route, -load, removed, 0) + penaltyChange(other, load, otherRemoved, 0);
    if (removed + otherRemoved + beforeInsertion >= best.change) return;
    const change = removed + insertionCost(otherCustomer, customer);
    if (change + otherRemoved + beforeInsertion >= best.change) return;
    const otherChange = otherRemoved + insertionCost(customer, otherCustomer);
    const penalties = penaltyChange(route, -load, change, 0) + penaltyChange(other, load, otherChange, 0);
    consider(change + otherChange + penalties, customer, otherCustomer);
  }

  /** The places at hand also give the best move of one customer alone. */
  function relocationChange(customer: number, from: number, to: number): number {
    const removed = removalChange[customer];
    const added = placeCost[customer * PLACES_KEPT];
    return (
      removed +
      added +
      penaltyChange(from, -demand[customer], removed, -1) +
      penaltyChange(to, demand[customer], added, 1)
    );
  }

  function exchanged(route: number, leaving: number, entering: number): number[] {
    const customers = customersOf[route].filter((customer) => customer !== leaving);
    if (entering === NOBODY) return customers;
    let bestPlace = 0;
    let leastCost = Infinity;
    for (let place = 0; place <= customers.length; place++) {
      const before = place > 0 ? customers[place - 1] : DEPOT;
      const after = place < customers.length ? customers[place] : DEPOT;
      const cost = distance(before, entering) + distance(entering, after) - distance(before, after);
      if (cost >= leastCost) continue;
      leastCost = cost;
      bestPlace = place;
    }
    customers.splice(bestPlace, 0, entering);
    return customers;
  }

  return (route, other) => {
    const customers = customersOf[route];
    const otherCustomers = customersOf[other];
    for (const customer of customers) prepare(customer, other);
    for (const customer of otherCustomers) prepare(customer, route);
    best.change = -state.leastGain;
    best.customer = NOBODY;
    best.otherCustomer = NOBODY;
    for (const customer of customers) {
      for (let partner = next[startOf(other)]; partner !== DEPOT; partner = next[partner]) {
        considerSwap(route, other, customer, partner);
      }
      consider(relocationChange(customer, route, other), customer, NOBODY);
    }
    for (const customer of otherCustomers) consider(relocationChange(customer, other, route), NOBODY, customer);
    if (best.customer === NOBODY && best.otherCustomer === NOBODY) return false;
    setRoute(route, exchanged(route, best.customer, best.otherCustomer));
    setRoute(other, exchanged(other, best.otherCustomer, best.customer));
    return true;
  };
}
