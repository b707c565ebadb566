import type { Random } from "../../search/random.ts";
import { DEPOT } from "../instance.ts";
import { type LinkedRoutes, UNROUTED } from "./linked-routes.ts";
import { ABANDONED } from "./rules.ts";

interface Vehicles {
  capacities: Float64Array;
  capacityOf(route: number): number;
  isFree(type: number): boolean;
}

// No kind of change suits every fleet, so each gets a fair share: swaps where vehicles are scarce, the others where they are not.
const SWAP_CHANCE = 0.4;
const SPLIT_CHANCE = 0.2;
const DISSOLVE_CHANCE = 0.25;
const FAR_PARTNER_CHANCE = 0.2;
/** More customers than this are too rarely put back well enough. */
const MOST_REMOVED = 35;
/** Full routes have no room to give or take, so a change should keep their capacity. Of up to this many types, the best at that is taken. */
const MOST_DRAWS = 12;

/**
 * Gives a function that changes the vehicles of just ruined routes, and removes the customers that no longer fit. It is
 * done blindly, before the recreate, since one greedy insertion would never pay for a whole larger vehicle.
 */
export function createFleetChanges(routes: LinkedRoutes, { capacities, capacityOf, isFree }: Vehicles, random: Random) {
  const { next, first, count, load, typeOf, changedRoutes, tally, removed, distance } = routes;
  const { removeString, insert, setType, emptyRoute, committed } = routes;

  function giveAnyFreeType(route: number): boolean {
    const type = random.below(capacities.length);
    if (!isFree(type)) return false;
    setType(route, type);
    return true;
  }

  function giveFittingType(route: number, neededCapacity: number): void {
    let fittest = typeOf[route];
    let leastMisfit = Infinity;
    for (let draws = random.below(MOST_DRAWS); draws >= 0; draws--) {
      const type = random.below(capacities.length);
      const misfit = Math.abs(capacities[type] - neededCapacity);
      if (misfit >= leastMisfit || (type !== typeOf[route] && !isFree(type))) continue;
      fittest = type;
      leastMisfit = misfit;
    }
    setType(route, fittest);
  }

  function partnerOf(): number {
    const isNear = tally.changedRoutes > 1 && !random.chance(FAR_PARTNER_CHANCE);
    return isNear ? changedRoutes[1 + random.below(tally.changedRoutes - 1)] : random.below(tally.routesInUse);
  }

  function nearestOn(route: number, seed: number): number {
    let nearest = first[route];
    for (let customer = next[nearest]; customer !== DEPOT; customer = next[customer]) {
      if (distance(seed, customer) < distance(seed, nearest)) nearest = customer;
    }
    return nearest;
  }

  /** Removes a stretch around the customer nearest to the seed, until the rest fits. */
  function shed(route: number, seed: number, removedCount: number): number {
    if (load[route] <= capacityOf(route) || count[route] === 0) return removedCount;
    let total = removedCount;
    for (
      let customer = nearestOn(route, seed);
      load[route] > capacityOf(route) && count[route] > 0 && total <= MOST_REMOVED;
    ) {
      const before = routes.previous[customer];
      const after = next[customer];
      total = removeString(customer, 1, total);
      customer = after === DEPOT || (before !== DEPOT && random.chance(0.5)) ? before : after;
    }
    return total;
  }

  /** Puts the seed on a vehicle of its own, for others to join, and returns the capacity that this adds. */
  function open(seed: number): number {
    const route = emptyRoute();
    if (route === UNROUTED || !giveAnyFreeType(route)) return 0;
    insert(seed, route, DEPOT);
    return capacityOf(route);
  }

  /** Returns the new count of removed customers, or ABANDONED. */
  return function changeFleet(removedCount: number): number {
    const route = changedRoutes[0];
    const partner = partnerOf();
    const seed = removed[0];
    let total = removedCount;
    if (random.chance(SWAP_CHANCE)) {
      if (count[route] === 0 || count[partner] === 0) return total;
      const type = typeOf[route];
      setType(route, typeOf[partner]);
      setType(partner, type);
    } else {
      if (count[partner] > 0 && random.chance(DISSOLVE_CHANCE)) {
        if (total + count[partner] > MOST_REMOVED) return ABANDONED;
        total = removeString(first[partner], count[partner], total);
      } else if (random.chance(0.5)) giveAnyFreeType(partner);
      let needed = load[committed(route)];
      if (partner !== route) needed += load[committed(partner)] - (count[partner] > 0 ? capacityOf(partner) : 0);
      if (random.chance(SPLIT_CHANCE)) needed -= open(seed);
      giveFittingType(route, needed);
    }
    total = shed(partner, seed, shed(route, seed, total));
    return total > MOST_REMOVED ? ABANDONED : total;
  };
}
