// Where a job's best place is looked for: beside its neighbours, in the routes just ruined, and on a vehicle of its own.

import type { Random } from "../../search/random.ts";
import { mayServe } from "../constraints/legs.ts";
import type { Vehicle } from "../constraints/vehicle.ts";
import { UNROUTED } from "../engine/linked-routes.ts";
import { NEAREST } from "../engine/loaded-instance.ts";
import { DEPOT } from "../instance.ts";
import { createPlacing } from "./placing.ts";
import type { PricedRoutes } from "./priced-routes.ts";
import { createShipmentPlacing } from "./shipment-placing.ts";

/** Past the first few neighbours, the scan ends at one farther than this share of the best detour so far. */
const ALWAYS_TRIED = 12;
const REACH = 0.6;
/** A shipment tries the routes of so many neighbours of each of its stops. */
const SHIPMENT_NEIGHBOURS = 4;
/** Of the routes that changed last, and of the free types of vehicle. */
const MOST_RUINED = 6;
const MOST_TYPES = 12;
/** A detour longer than the way to the neighbour of this rank makes the whole of those routes worth trying. */
const FAR_RANK = 15;
/** A job that finds no place near by tries this many more routes, if it is asked to look far. */
const FAR_ROUTES = 50;
/** A round trip costs a vehicle at least this share of the usual, apart from its lower rates. */
const LEAST_TRIP_SHARE = 0.5;

function leastTripShare(vehicles: Vehicle[]): number {
  const rates = vehicles.map((each) => each.distanceCost + (each.drivingCost + each.durationCost) * each.timeFactor);
  const [least, most] = [Math.min, Math.max].map((pick) => rates.reduce((one, other) => pick(one, other), rates[0]));
  return (LEAST_TRIP_SHARE * least) / most || 0;
}

export function createJobInsertion(
  priced: PricedRoutes,
  isFree: (type: number) => boolean,
  random: Random,
  blinkRate: number,
) {
  const { routes, vehicles, stops, prize, nextOfJob, fresh, terms } = priced;
  const { next, previous, routeOf, first, count, typeOf, changedRoutes, tally, slots, emptyRoute } = routes;
  const { current, nearest, toNearest, fromDepot, toDepot } = routes.loaded;
  const placing = createPlacing(priced, random, blinkRate);
  const { best, begin, creditFor, tryPlace, takeBest } = placing;
  const tryShipment = createShipmentPlacing(priced, placing);
  const leastFixedCost = vehicles.reduce((least, { fixedCost }) => Math.min(least, fixedCost), Infinity);
  const tripShare = leastTripShare(vehicles);
  const scannedIn = new Float64Array(slots);
  const triedIn = new Float64Array(routes.loaded.mostNodes);
  const scan = { number: 0.5 };

  const detourOfBest = (node: number) => best.cost + prize[node];

  /** Two neighbours may have the same place between them. */
  function tryOnce(route: number, vehicle: Vehicle, before: number, node: number, credit: number): void {
    if (before !== DEPOT && triedIn[before] === scan.number) return;
    triedIn[before] = scan.number;
    tryPlace(route, vehicle, before, node, credit);
  }

  /** Tries every place, once in a search. */
  function tryRoute(route: number, node: number): void {
    if (route === UNROUTED || scannedIn[route] === scan.number || count[route] === 0) return;
    scannedIn[route] = scan.number;
    const vehicle = vehicles[typeOf[fresh(route)]];
    if (!mayServe(vehicle, stops[node])) return;
    if (stops[node].role === "load") tryShipment(route, vehicle, node);
    else tryPlaces(route, vehicle, node);
  }

  function tryPlaces(route: number, vehicle: Vehicle, node: number): void {
    const credit = creditFor(route, vehicle, node);
    tryPlace(route, vehicle, DEPOT, node, credit);
    for (let before = first[route]; before !== DEPOT; before = next[before])
      tryOnce(route, vehicle, before, node, credit);
  }

  function tryBesideNeighbours(node: number): void {
    for (let rank = 0; rank < current.nearestCount; rank++) {
      if (rank >= ALWAYS_TRIED && toNearest[node * NEAREST + rank] > REACH * detourOfBest(node)) return;
      const neighbour = nearest[node * NEAREST + rank];
      const route = routeOf[neighbour];
      if (route === UNROUTED) continue;
      const vehicle = vehicles[typeOf[fresh(route)]];
      if (!mayServe(vehicle, stops[node])) continue;
      const credit = creditFor(route, vehicle, node);
      tryOnce(route, vehicle, neighbour, node, credit);
      tryOnce(route, vehicle, previous[neighbour], node, credit);
    }
  }

  function tryEndsOfRuinedRoutes(node: number): void {
    for (let index = Math.max(0, tally.changedRoutes - MOST_RUINED); index < tally.changedRoutes; index++) {
      const route = changedRoutes[index];
      const vehicle = vehicles[typeOf[route]];
      if (count[route] === 0 || !mayServe(vehicle, stops[node])) continue;
      const credit = creditFor(fresh(route), vehicle, node);
      tryPlace(route, vehicle, DEPOT, node, credit);
      tryOnce(route, vehicle, routes.last[route], node, credit);
    }
  }

  function tryRoutesOfNeighbours(node: number): void {
    for (let rank = 0; rank < Math.min(SHIPMENT_NEIGHBOURS, current.nearestCount); rank++) {
      tryRoute(routeOf[nearest[node * NEAREST + rank]], node);
      tryRoute(routeOf[nearest[nextOfJob[node] * NEAREST + rank]], node);
    }
  }

  function tryOwnRoute(node: number, mostTypes: number): void {
    if (leastFixedCost + tripShare * (fromDepot[node] + toDepot[node]) >= detourOfBest(node)) return;
    const route = emptyRoute();
    if (route === UNROUTED) return;
    fresh(route);
    const offset = random.below(vehicles.length);
    for (let passed = 0, left = mostTypes; passed < vehicles.length && left > 0; passed++) {
      const vehicle = vehicles[(offset + passed) % vehicles.length];
      if (vehicle.fixedCost >= detourOfBest(node) || !mayServe(vehicle, stops[node]) || !isFree(vehicle.type)) continue;
      left--;
      if (stops[node].role === "load") tryShipment(route, vehicle, node);
      else tryPlace(route, vehicle, DEPOT, node, prize[node]);
    }
  }

  function tryStop(node: number, looksFar: boolean): void {
    const isShipment = stops[node].role === "load";
    scan.number++;
    if (!isShipment) tryBesideNeighbours(node);
    // A long leg may pass close by, though its ends are no neighbours.
    if (isShipment || detourOfBest(node) > toNearest[node * NEAREST + Math.min(FAR_RANK, current.nearestCount - 1)]) {
      for (let index = Math.max(0, tally.changedRoutes - MOST_RUINED); index < tally.changedRoutes; index++)
        tryRoute(changedRoutes[index], node);
    } else if (detourOfBest(node) > toNearest[node * NEAREST]) tryEndsOfRuinedRoutes(node);
    if (isShipment) tryRoutesOfNeighbours(node);
    tryOwnRoute(node, looksFar ? Infinity : MOST_TYPES);
    if (tally.routesInUse === 0 || (best.route !== UNROUTED && (terms.barrier > 0 || !looksFar))) return;
    const offset = random.below(tally.routesInUse);
    for (let passed = 0; passed < Math.min(looksFar ? FAR_ROUTES : 1, tally.routesInUse); passed++)
      tryRoute((offset + passed) % tally.routesInUse, node);
  }

  /** Inserts a job, at the best of its stops if it is a group, if that adds less than `limit`. That is left in `best`. */
  function insertJob(head: number, limit: number, looksFar: boolean): boolean {
    begin(limit);
    tryStop(head, looksFar);
    if (stops[head].role === "alternative")
      for (let node = nextOfJob[head]; node !== head; node = nextOfJob[node]) tryStop(node, looksFar);
    if (best.route !== UNROUTED) takeBest();
    return best.route !== UNROUTED;
  }

  return { best, insertJob };
}
