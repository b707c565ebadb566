// The moves that make a stop of another route follow a node: relocation, 2-opt* and the CROSS exchange (Taillard and
// others, 1997). All cut the arcs out of `node` and into `other`. `room` is what the move may still cost, with its penalties.

import { positivePart } from "../engine/rules.ts";
import type { Journal } from "./journal.ts";
import type { Penalty } from "./penalty.ts";
import { mirror, type TwoWayRoutes } from "./two-way-routes.ts";

/** The two stretches of a CROSS exchange have about this many stops at most, together. */
const LONGEST_WALK = 16;

export function createMovesBetween(routes: TwoWayRoutes, penalty: Penalty, { save, retime }: Journal) {
  const { next, routeOf, arc, departure, warp, load, due, demand, weight, ownWeight, routeWeight, tally } = routes;
  const { isCustomer, previous, distance, travel, departureAfter, warpFrom, link } = routes;
  const { owed, timePenalty, chargeFor } = penalty;

  /** Puts `other` after the node, which it reaches at `arrival`. */
  function relocate(node: number, other: number, arrival: number, room: number): boolean {
    const after = next[node];
    const outside = previous(other);
    const beyond = next[other];
    const closing = distance(other, after);
    const closedAt = departureAfter(other, arrival) + travel(other, after, closing);
    const route = routeOf[node];
    const otherRoute = routeOf[other];
    const warped = warp[node] + positivePart(arrival - due[other]) + warpFrom(after, closedAt);
    const charge = chargeFor(route, routeWeight[route] + ownWeight[other], warped, demand[other]);
    const left = room + arc[other] - closing - charge;
    if (left <= 0) return false;
    const bridge = distance(outside, beyond);
    const otherWarped = warp[outside] + warpFrom(beyond, departure[outside] + travel(outside, beyond, bridge));
    const otherCharge = chargeFor(otherRoute, routeWeight[otherRoute] - ownWeight[other], otherWarped, -demand[other]);
    if (left <= bridge + otherCharge || !(isCustomer(outside) || isCustomer(beyond))) return false;
    save(route);
    save(otherRoute);
    link(node, other);
    link(other, after);
    link(outside, beyond);
    retime(node, after);
    retime(outside, beyond);
    return true;
  }

  /** 2-opt*: the two routes trade their tails. `room` has paid for both new arcs. */
  function tradeTails(node: number, other: number, arrival: number, otherArrival: number, room: number): boolean {
    const route = routeOf[node];
    const otherRoute = routeOf[other];
    const after = next[node];
    const outside = previous(other);
    const gained = load[mirror(other)] - load[mirror(after)];
    const warped = warp[node] + warpFrom(other, arrival);
    const otherWarped = warp[outside] + warpFrom(after, otherArrival);
    const charge =
      chargeFor(route, weight[node] + weight[mirror(other)], warped, gained) +
      chargeFor(otherRoute, weight[outside] + weight[mirror(after)], otherWarped, -gained);
    if (charge >= room || !(isCustomer(outside) || isCustomer(after))) return false;
    save(route);
    save(otherRoute);
    link(node, other);
    link(outside, after);
    retime(node, other);
    retime(outside, after);
    return true;
  }

  /** CROSS: they trade the stretches that begin there. The one that ends sooner grows, until the far ends can be joined. */
  function tradeStretches(node: number, other: number, arrival: number, otherArrival: number, room: number): boolean {
    const route = routeOf[node];
    const otherRoute = routeOf[other];
    const after = next[node];
    const outside = previous(other);
    // The ends of the stretch that the node's route takes and of the one that it gives, when each is left, and the warp by then.
    let taken = other;
    let given = after;
    let takenTime = departureAfter(taken, arrival);
    let givenTime = departureAfter(given, otherArrival);
    let takenWarp = warp[node] + positivePart(arrival - due[taken]);
    let givenWarp = warp[outside] + positivePart(otherArrival - due[given]);
    for (let steps = 0; steps < LONGEST_WALK; steps++) {
      if (room <= weight[node] * timePenalty(takenWarp) + weight[outside] * timePenalty(givenWarp)) return false;
      tally.visits++;
      const afterTaken = next[taken];
      const afterGiven = next[given];
      const closing = distance(taken, afterGiven);
      const closed = takenWarp + warpFrom(afterGiven, takenTime + travel(taken, afterGiven, closing));
      const gained = load[taken] - load[outside] - (load[given] - load[node]);
      const gainedWeight = weight[taken] - weight[outside] - (weight[given] - weight[node]);
      const charge = chargeFor(route, routeWeight[route] + gainedWeight, closed, gained);
      const left = room + arc[taken] + arc[given] - closing - charge;
      if (left > 0) {
        const otherClosing = distance(given, afterTaken);
        const otherClosed = givenWarp + warpFrom(afterTaken, givenTime + travel(given, afterTaken, otherClosing));
        const otherCharge = chargeFor(otherRoute, routeWeight[otherRoute] - gainedWeight, otherClosed, -gained);
        if (left > otherClosing + otherCharge) {
          save(route);
          save(otherRoute);
          link(node, other);
          link(taken, afterGiven);
          link(outside, after);
          link(given, afterTaken);
          retime(node, afterGiven);
          retime(outside, afterTaken);
          return true;
        }
      }
      if (isCustomer(afterTaken) && (takenTime < departure[given] || !isCustomer(afterGiven))) {
        takenTime += travel(taken, afterTaken, arc[taken]);
        taken = afterTaken;
        takenWarp += positivePart(takenTime - due[taken]);
        takenTime = departureAfter(taken, takenTime);
      } else if (isCustomer(afterGiven)) {
        givenTime += travel(given, afterGiven, arc[given]);
        given = afterGiven;
        givenWarp += positivePart(givenTime - due[given]);
        givenTime = departureAfter(given, givenTime);
      } else return false;
    }
    return false;
  }

  return function joinRoutes(node: number, other: number, joining: number, allowance: number): boolean {
    const route = routeOf[node];
    const otherRoute = routeOf[other];
    const after = next[node];
    const outside = previous(other);
    const room = allowance + owed[route] + owed[otherRoute] + arc[node] + arc[outside] - joining;
    const arrival = departure[node] + travel(node, other, joining);
    // The warp of the two heads stays, whatever follows them.
    const least =
      weight[node] * timePenalty(warp[node] + positivePart(arrival - due[other])) +
      weight[outside] * timePenalty(warp[outside]);
    if (room <= least) return false;
    tally.visits += 3;
    if (relocate(node, other, arrival, room)) return true;
    const crossing = distance(outside, after);
    if (room - crossing <= least) return false;
    const otherArrival = departure[outside] + travel(outside, after, crossing);
    return (
      tradeTails(node, other, arrival, otherArrival, room - crossing) ||
      (isCustomer(after) && tradeStretches(node, other, arrival, otherArrival, room - crossing))
    );
  };
}
