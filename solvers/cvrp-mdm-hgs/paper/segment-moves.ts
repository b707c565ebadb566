// Relocations and swaps of one or two customers. Each function makes its move if it lowers the penalised cost.
import { DEPOT } from "../../../common/routing/instance.ts";
import type { RouteTable } from "./route-table.ts";

export type SegmentMoves = ReturnType<typeof createSegmentMoves>;

export function createSegmentMoves(table: RouteTable) {
  const { customersOf, routeOf, next, previous, arcIn, arcOut, countTo, penalty } = table;
  const { distance, nodeAt, penaltyChange, setRoute, state } = table;
  const { demand } = table.instance;

  /** Whether a move pays, given each route's change in length and what passes from the first route to the second. */
  function pays(
    route: number,
    other: number,
    change: number,
    otherChange: number,
    load: number,
    count: number,
  ): boolean {
    const total = change + otherChange;
    if (route === other) return total < 0 && total + penaltyChange(route, 0, total, 0) < -state.leastGain;
    if (total >= penalty[route] + penalty[other]) return false;
    const penalties = penaltyChange(route, -load, change, -count) + penaltyChange(other, load, otherChange, count);
    return total + penalties < -state.leastGain;
  }

  /** Exchanges `moved`, which replaces its own customers from `start` on, with `otherCount` customers elsewhere. */
  function exchange(start: number, moved: number[], other: number, otherPlace: number, otherCount: number): true {
    const route = routeOf[start];
    const place = countTo[start] - 1;
    const returned = customersOf[other].slice(otherPlace, otherPlace + otherCount);
    const customers = customersOf[route].slice();
    const otherCustomers = route === other ? customers : customersOf[other].slice();
    // Within one route the later stretch goes first, so that the earlier one keeps its place.
    if (otherPlace > place) otherCustomers.splice(otherPlace, otherCount, ...moved);
    customers.splice(place, moved.length, ...returned);
    if (otherPlace <= place) otherCustomers.splice(otherPlace, otherCount, ...moved);
    setRoute(route, customers);
    if (route !== other) setRoute(other, otherCustomers);
    return true;
  }

  /** Moves the customer to just after the stop `anchor`. */
  function relocate(customer: number, anchor: number): boolean {
    const after = next[anchor];
    if (customer === after) return false;
    const saved = distance(previous[customer], next[customer]) - arcIn[customer] - arcOut[customer];
    const added = distance(nodeAt(anchor), customer) + distance(customer, after) - arcOut[anchor];
    if (!pays(routeOf[customer], routeOf[anchor], saved, added, demand[customer], 1)) return false;
    return exchange(customer, [customer], routeOf[anchor], countTo[anchor], 0);
  }

  /** Moves the customer and the next one, in either order, to just after the stop `anchor`. */
  function relocatePair(first: number, anchor: number): boolean {
    const second = next[first];
    const after = next[anchor];
    if (second === DEPOT || second === anchor || first === after) return false;
    const route = routeOf[first];
    const other = routeOf[anchor];
    const before = nodeAt(anchor);
    const load = demand[first] + demand[second];
    const saved = distance(previous[first], next[second]) - arcIn[first] - arcOut[first] - arcOut[second];
    const forward = distance(before, first) + arcOut[first] + distance(second, after) - arcOut[anchor];
    if (pays(route, other, saved, forward, load, 2)) return exchange(first, [first, second], other, countTo[anchor], 0);
    const backward = distance(before, second) + distance(second, first) + distance(first, after) - arcOut[anchor];
    return pays(route, other, saved, backward, load, 2) && exchange(first, [second, first], other, countTo[anchor], 0);
  }

  /** The change in length at the ends of a stretch, `first` to `last`, if another takes its place. */
  function replacementChange(first: number, last: number, newFirst: number, newLast: number): number {
    return distance(previous[first], newFirst) + distance(newLast, next[last]) - arcIn[first] - arcOut[last];
  }

  function swap(customer: number, other: number): boolean {
    if (next[customer] === other || previous[customer] === other) return false;
    const change = replacementChange(customer, customer, other, other);
    const otherChange = replacementChange(other, other, customer, customer);
    if (!pays(routeOf[customer], routeOf[other], change, otherChange, demand[customer] - demand[other], 0))
      return false;
    return exchange(customer, [customer], routeOf[other], countTo[other] - 1, 1);
  }

  /** Swaps the customer and the next one with `other`. */
  function swapPairWithOne(first: number, other: number): boolean {
    const second = next[first];
    if (second === DEPOT || second === other || previous[first] === other || next[second] === other) return false;
    const change = replacementChange(first, second, other, other) - arcOut[first];
    const otherChange = replacementChange(other, other, first, second) + arcOut[first];
    const load = demand[first] + demand[second] - demand[other];
    if (!pays(routeOf[first], routeOf[other], change, otherChange, load, 1)) return false;
    return exchange(first, [first, second], routeOf[other], countTo[other] - 1, 1);
  }

  /** Swaps the customer and the next one with `otherFirst` and the next one. */
  function swapPairs(first: number, otherFirst: number): boolean {
    const second = next[first];
    const otherSecond = next[otherFirst];
    if (second === DEPOT || otherSecond === DEPOT) return false;
    if (routeOf[first] === routeOf[otherFirst] && Math.abs(countTo[first] - countTo[otherFirst]) <= 2) return false;
    const inner = arcOut[otherFirst] - arcOut[first];
    const change = replacementChange(first, second, otherFirst, otherSecond) + inner;
    const otherChange = replacementChange(otherFirst, otherSecond, first, second) - inner;
    const load = demand[first] + demand[second] - demand[otherFirst] - demand[otherSecond];
    if (!pays(routeOf[first], routeOf[otherFirst], change, otherChange, load, 0)) return false;
    return exchange(first, [first, second], routeOf[otherFirst], countTo[otherFirst] - 1, 2);
  }

  return { pays, relocate, relocatePair, swap, swapPairWithOne, swapPairs };
}
