// For asymmetric costs, where no stretch may be turned round: k-opt moves that only change who follows whom. Or-opt is
// the case of three arcs in one route. As in Lin and Kernighan (1973), a chain goes on while it is ahead.

import type { Random } from "../../search/random.ts";
import { DEPOT } from "../instance.ts";
import type { LinkedRoutes } from "./linked-routes.ts";
import { SUCCESSORS } from "./loaded-instance.ts";
import type { LoadConstraint } from "./rules.ts";

const MOST_CUTS = 8;
const UNCUT = -1;

export function createSuccessorCycles(routes: LinkedRoutes, { loadPenalty }: LoadConstraint, random: Random) {
  const { next, previous, routeOf, first, last, count, load, removed, tally, distance, removeString, insertString } =
    routes;
  const { demand, successors, mostNodes } = routes.loaded;
  // The arcs that are cut. The start of each is joined to the end of the next, and that of the last to the first's.
  const cutRoute = new Int32Array(MOST_CUTS);
  const cutStart = new Int32Array(MOST_CUTS);
  const cutEnd = new Int32Array(MOST_CUTS);
  /** The new routes, one after another. That of a cut's route ends before `tracedUpTo` of its first cut. */
  const traced = new Int32Array(mostNodes);
  const tracedUpTo = new Int32Array(MOST_CUTS);
  /** The cut that each customer last started, which may be one of an earlier move. */
  const lastCutAt = new Uint8Array(mostNodes);

  function cutAt(route: number, start: number, cuts: number): number {
    if (start !== DEPOT)
      return lastCutAt[start] < cuts && cutStart[lastCutAt[start]] === start ? lastCutAt[start] : UNCUT;
    for (let cut = 0; cut < cuts; cut++) if (cutStart[cut] === DEPOT && cutRoute[cut] === route) return cut;
    return UNCUT;
  }

  function setCut(cut: number, route: number, start: number, end: number): void {
    cutRoute[cut] = route;
    cutStart[cut] = start;
    cutEnd[cut] = end;
    lastCutAt[start] = cut;
  }

  /** Follows the new routes, and returns their change in penalty; Infinity if some customers are left on a loop. */
  function trace(cuts: number): number {
    let penalty = 0;
    let expected = 0;
    let total = 0;
    for (let cut = 0; cut < cuts; cut++) {
      const origin = cutRoute[cut];
      if (cutRoute.indexOf(origin) < cut) continue;
      let newLoad = 0;
      for (let route = origin, node = DEPOT; ; ) {
        const met = cutAt(route, node, cuts);
        if (met === UNCUT) node = node === DEPOT ? first[route] : next[node];
        else {
          route = cutRoute[(met + 1) % cuts];
          node = cutEnd[(met + 1) % cuts];
        }
        if (node === DEPOT) break;
        traced[total++] = node;
        newLoad += demand[node];
      }
      tracedUpTo[cut] = total;
      expected += count[origin];
      penalty += loadPenalty(origin, newLoad - load[origin]);
    }
    return total === expected ? penalty : Infinity;
  }

  function rebuild(cuts: number): void {
    for (let cut = 0; cut < cuts; cut++) {
      const route = cutRoute[cut];
      if (count[route] > 0) removeString(first[route], count[route], 0);
    }
    for (let cut = 0, begun = 0; cut < cuts; cut++) {
      if (cutRoute.indexOf(cutRoute[cut]) < cut) continue;
      for (let place = begun; place < tracedUpTo[cut]; place++) removed[place] = traced[place];
      insertString(begun, tracedUpTo[cut], false, cutRoute[cut], DEPOT);
      begun = tracedUpTo[cut];
    }
  }

  /** Starts at an arc of the customer, and makes the first move that costs less than the allowance. */
  return function rotateSuccessors(customer: number, allowance: number): boolean {
    const isFromDepot = previous[customer] === DEPOT && random.chance(0.5);
    setCut(0, routeOf[customer], isFromDepot ? DEPOT : customer, isFromDepot ? customer : next[customer]);
    let lead = allowance + distance(cutStart[0], cutEnd[0]);
    for (let cuts = 1; cuts < MOST_CUTS; cuts++) {
      const looseEnd = cutStart[cuts - 1];
      let options = 0;
      let chosenRoute = 0;
      let chosenStart = DEPOT;
      let chosenEnd = DEPOT;
      let chosenLead = 0;
      for (let rank = 0; rank < SUCCESSORS; rank++) {
        const end = successors[looseEnd * SUCCESSORS + rank];
        const joined = lead - distance(looseEnd, end);
        if (joined <= 0) break;
        const route = end === DEPOT ? random.below(tally.routesInUse) : routeOf[end];
        const start = end === DEPOT ? last[route] : previous[end];
        // An empty route may have no vehicle of its type left.
        if (count[route] === 0 || cutAt(route, start, cuts) !== UNCUT) continue;
        const newLead = joined + distance(start, end);
        const room = newLead - distance(start, cutEnd[0]);
        setCut(cuts, route, start, end);
        if (room > 0 && trace(cuts + 1) < room) {
          rebuild(cuts + 1);
          return true;
        }
        if (random.below(++options) > 0) continue;
        chosenRoute = route;
        chosenStart = start;
        chosenEnd = end;
        chosenLead = newLead;
      }
      if (options === 0) return false;
      setCut(cuts, chosenRoute, chosenStart, chosenEnd);
      lead = chosenLead;
    }
    return false;
  };
}
