// 2-opt and 2-opt* on linked routes: a customer is joined to a neighbour, and the two loose ends to each other.

import { DEPOT } from "../instance.ts";
import type { LinkedRoutes } from "./linked-routes.ts";
import type { LoadConstraint } from "./rules.ts";

export function createArcExchanges(routes: LinkedRoutes, { loadPenalty }: LoadConstraint) {
  const { next, previous, routeOf, arcIn, arcOut, first, last, distance, rewrite } = routes;
  const { demand, current, mostNodes } = routes.loaded;
  const sequence = new Int32Array(mostNodes);

  function loadFrom(start: number, step: Int32Array): number {
    let total = 0;
    for (let customer = start; customer !== DEPOT; customer = step[customer]) total += demand[customer];
    return total;
  }

  /** Appends the customers from `start` up to but not including `stop`, and returns the sequence's new length. */
  function append(start: number, stop: number, step: Int32Array, filled: number): number {
    let total = filled;
    for (let customer = start; customer !== stop; customer = step[customer]) sequence[total++] = customer;
    return total;
  }

  /** The new route runs from the depot to the customer, then from `other` to the depot, each part in its direction. */
  function crossOver(
    customer: number,
    other: number,
    isForward: boolean,
    isOtherForward: boolean,
    room: number,
  ): boolean {
    const route = routeOf[customer];
    const otherRoute = routeOf[other];
    const ahead = isForward ? next : previous;
    const otherAhead = isOtherForward ? next : previous;
    const cutOff = ahead[customer];
    const gainedLoad = loadFrom(other, otherAhead) - loadFrom(cutOff, ahead);
    if (loadPenalty(route, gainedLoad) + loadPenalty(otherRoute, -gainedLoad) >= room) return false;
    const head = append((isForward ? first : last)[route], cutOff, ahead, 0);
    const middle = append(other, DEPOT, otherAhead, head);
    const otherHead = append((isOtherForward ? first : last)[otherRoute], other, otherAhead, middle);
    const total = append(cutOff, DEPOT, ahead, otherHead);
    rewrite(route, sequence, 0, middle);
    rewrite(otherRoute, sequence, middle, total);
    return true;
  }

  /** Joins two customers of different routes, if any of the four ways to do so costs less than the allowance. */
  function exchangeTails(customer: number, other: number, allowance: number): boolean {
    const left = allowance - distance(customer, other);
    const inOrder = left + arcOut[customer] + arcIn[other] - distance(previous[other], next[customer]);
    if (inOrder > 0 && crossOver(customer, other, true, true, inOrder)) return true;
    if (!current.isSymmetric) return false;
    const heads = left + arcOut[customer] + arcOut[other] - distance(next[customer], next[other]);
    if (heads > 0 && crossOver(customer, other, true, false, heads)) return true;
    const tails = left + arcIn[customer] + arcIn[other] - distance(previous[customer], previous[other]);
    if (tails > 0 && crossOver(customer, other, false, true, tails)) return true;
    const backward = left + arcIn[customer] + arcOut[other] - distance(previous[customer], next[other]);
    return backward > 0 && crossOver(customer, other, false, false, backward);
  }

  /** Joins two customers of one route by reversing what lies between them, if that costs less than the allowance. */
  function reverseBetween(customer: number, other: number, allowance: number): boolean {
    const added = distance(customer, other) + distance(next[customer], next[other]);
    if (!current.isSymmetric || added - arcOut[customer] - arcOut[other] >= allowance) return false;
    if (next[customer] === other || next[other] === customer) return false;
    const route = routeOf[customer];
    const total = append(first[route], DEPOT, next, 0);
    const place = sequence.indexOf(customer);
    const otherPlace = sequence.indexOf(other);
    for (let low = Math.min(place, otherPlace) + 1, high = Math.max(place, otherPlace); low < high; low++, high--) {
      const held = sequence[low];
      sequence[low] = sequence[high];
      sequence[high] = held;
    }
    rewrite(route, sequence, 0, total);
    return true;
  }

  return { exchangeTails, reverseBetween };
}
