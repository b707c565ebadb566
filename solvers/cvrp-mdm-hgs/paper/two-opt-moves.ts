// 2-opt and 2-opt*. Each cuts the arcs that leave a customer and a stop, and reconnects them if that lowers the cost.
import { DEPOT } from "../../../common/routing/instance.ts";
import type { RouteTable } from "./route-table.ts";
import type { SegmentMoves } from "./segment-moves.ts";

export function createTwoOptMoves(table: RouteTable, { pays }: SegmentMoves) {
  const { customersOf, routeOf, next, countTo, loadTo, lengthTo, reversedLengthTo } = table;
  const { load, count, length, reversedLength, distance, nodeAt, setRoute } = table;

  /** The length from the customer after a stop to the depot. */
  function tailLength(stop: number): number {
    return next[stop] === DEPOT ? 0 : length[routeOf[stop]] - lengthTo[next[stop]];
  }

  function head(stop: number): number[] {
    return customersOf[routeOf[stop]].slice(0, countTo[stop]);
  }

  function tail(stop: number): number[] {
    return customersOf[routeOf[stop]].slice(countTo[stop]);
  }

  function setRoutes(route: number, customers: number[], other: number, otherCustomers: number[]): true {
    setRoute(route, customers);
    setRoute(other, otherCustomers);
    return true;
  }

  /** Within one route, reverses what follows the customer up to `last`. */
  function reverseBetween(customer: number, last: number): boolean {
    const first = next[customer];
    if (countTo[last] <= countTo[customer] + 1) return false;
    const route = routeOf[customer];
    const middle = reversedLengthTo[last] - reversedLengthTo[first];
    const newLength =
      lengthTo[customer] + distance(customer, last) + middle + distance(first, next[last]) + tailLength(last);
    if (!pays(route, route, newLength - length[route], 0, 0, 0)) return false;
    const reversed = customersOf[route].slice(countTo[customer], countTo[last]).reverse();
    setRoute(route, head(customer).concat(reversed, tail(last)));
    return true;
  }

  /** Gives each of two routes the other's tail. */
  function exchangeTails(customer: number, stop: number): boolean {
    const route = routeOf[customer];
    const other = routeOf[stop];
    const newLength = lengthTo[customer] + distance(customer, next[stop]) + tailLength(stop);
    const otherLength = lengthTo[stop] + distance(nodeAt(stop), next[customer]) + tailLength(customer);
    const passedLoad = load[route] - loadTo[customer] - (load[other] - loadTo[stop]);
    const passedCount = count[route] - countTo[customer] - (count[other] - countTo[stop]);
    if (!pays(route, other, newLength - length[route], otherLength - length[other], passedLoad, passedCount))
      return false;
    return setRoutes(route, head(customer).concat(tail(stop)), other, head(stop).concat(tail(customer)));
  }

  /** Makes one route of the two heads, and one of the two tails. */
  function joinHeads(customer: number, stop: number): boolean {
    const route = routeOf[customer];
    const other = routeOf[stop];
    const after = next[customer];
    const reversedTail = after === DEPOT ? 0 : reversedLength[route] - reversedLengthTo[after];
    const newLength = lengthTo[customer] + distance(customer, nodeAt(stop)) + reversedLengthTo[stop];
    const otherLength = reversedTail + distance(after, next[stop]) + tailLength(stop);
    const passedLoad = load[route] - loadTo[customer] - loadTo[stop];
    const passedCount = count[route] - countTo[customer] - countTo[stop];
    if (!pays(route, other, newLength - length[route], otherLength - length[other], passedLoad, passedCount))
      return false;
    return setRoutes(
      route,
      head(customer).concat(head(stop).reverse()),
      other,
      tail(customer).reverse().concat(tail(stop)),
    );
  }

  return { reverseBetween, exchangeTails, joinHeads };
}
