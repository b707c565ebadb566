// The search for the customers to eject so that another fits (Nagata and Bräysy, 2009), in lexicographic order.

import type { Random } from "../../search/random.ts";
import type { Placement } from "./placement.ts";
import { mirror, NONE, type TwoWayRoutes } from "./two-way-routes.ts";

const MOST_EJECTED = 4;
/** Customers are ejected from at most this many places before and after the one that enters. */
const REACH = 12;

/** The least sum of `difficulty` wins, and among equals the shortest route. */
export function createEjectionSearch(
  routes: TwoWayRoutes,
  placement: Placement,
  difficulty: Int32Array,
  random: Random,
) {
  const { next, routeOf, arc, departure, position, due, demand, routeLoad, capacity, tally } = routes;
  const { isCustomer, previous, distance, travel, departureAfter } = routes;
  const { places, listPlaces } = placement;
  const trial = { entering: 0, before: 0, most: 0, isForLoad: false, ejected: new Int32Array(MOST_EJECTED) };
  const best = { difficulty: 0, detour: 0.5, before: NONE, count: 0, ejected: new Int32Array(MOST_EJECTED) };

  function keepTrial(count: number, sum: number, detour: number): void {
    if (sum === best.difficulty && detour >= best.detour) return;
    Object.assign(best, { difficulty: sum, detour, before: trial.before, count });
    best.ejected.set(trial.ejected);
  }

  /**
   * Goes on from `start` along the route with the entering node in it, and tries each stop both ejected and kept. `kept`
   * is the latest stop that stays, which is left at `leftAt`, and `excess` is the load that has yet to go.
   */
  function ejectFrom(
    start: number,
    kept: number,
    leftAt: number,
    excess: number,
    count: number,
    sum: number,
    added: number,
  ): void {
    const { entering, before } = trial;
    let from = kept;
    let time = leftAt;
    let detour = added;
    for (let node = start; sum <= best.difficulty; ) {
      tally.visits++;
      const placesPast = node === entering ? 0 : position[node] - position[before];
      const length = next[from] === node && from !== entering ? arc[from] : distance(from, node);
      const arrival = time + travel(from, node, length);
      if (node !== entering) detour -= arc[mirror(node)];
      if (placesPast > 0 && excess <= 0 && arrival + departure[mirror(node)] <= 0) {
        keepTrial(count, sum, detour + length);
        return;
      }
      const mayEject = count < trial.most && sum < best.difficulty;
      if (!isCustomer(node) || placesPast > REACH || (placesPast > 0 && !mayEject)) return;
      const following = node === before ? entering : next[node === entering ? before : node];
      if (mayEject && node !== entering) {
        trial.ejected[count] = node;
        ejectFrom(following, from, time, excess - demand[node], count + 1, sum + difficulty[node], detour);
      }
      if (arrival > due[node]) return;
      time = departureAfter(node, arrival);
      // Ejections that have made nothing earlier are of use only for the load.
      if (count > 0 && placesPast <= 0 && node !== entering && time >= departure[node] && !trial.isForLoad) return;
      detour += length;
      from = node;
      node = following;
    }
  }

  function tryPlace(before: number): void {
    let kept = before;
    for (let back = 0; back < REACH && isCustomer(kept); back++) kept = previous(kept);
    const excess = routeLoad[routeOf[before]] + demand[trial.entering] - capacity;
    trial.before = before;
    trial.isForLoad = excess > 0;
    ejectFrom(kept === before ? trial.entering : next[kept], kept, departure[kept], excess, 0, 0, 0);
  }

  /** Gives the node's place and those who must leave for it, if there is any way. */
  return function findEjection(node: number): { before: number; ejected: Int32Array } | undefined {
    const count = listPlaces(node);
    random.shuffle(places, count);
    trial.entering = node;
    Object.assign(best, { difficulty: 2 ** 30, before: NONE });
    // Small sets come first, since their sums bound the search for the many larger ones.
    for (trial.most = 1; trial.most <= Math.min(MOST_EJECTED, best.difficulty - 1); trial.most++) {
      for (let index = 0; index < count; index++) tryPlace(places[index]);
    }
    return best.before === NONE ? undefined : { before: best.before, ejected: best.ejected.subarray(0, best.count) };
  };
}
