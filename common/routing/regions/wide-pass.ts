import type { Steps } from "../../search/steps.ts";
import { depotLength, totalLength } from "../instance.ts";
import { customersOf, type Route, stopsOf } from "../plan.ts";
import type { AnnealSettings } from "./region-annealer.ts";
import { freeCustomers, MOST_SEGMENT_STOPS } from "./region-choice.ts";
import type { RegionSearch } from "./region-search.ts";
import type { Duration } from "./round-plan.ts";

/** A route that the pass has searched counts as this much farther from a centre, so that regions overlap little. */
const SEARCHED_WEIGHT = 2;
/** A region with a smaller share of customers that the pass has not searched is not worth its anneal. */
const LEAST_NEW_SHARE = 0.3;

/** Routes of at least this size, whose legs at the depot are this share of their length, are patches on the map. */
const PATCHES = { routeSize: 10, depotShare: 0.85 };
/** Moves walk along routes, so of longer ones than this a region takes segments. */
const LONGEST_WHOLE = 400;
/** Loading a small region takes time in the square of its size, which a short anneal must not be outweighed by. */
const SMALL_REGIONS = { leastSize: 300, sizePerSweep: 20 };

/**
 * Routes that run through each other are best annealed all at once. Patches meet only their neighbours, and there a small
 * region has the advantage: an overload soon finds the room that it needs.
 */
function needsSmallRegions({ instance, current, customerCount }: RegionSearch): boolean {
  const routes = customersOf(current.routes);
  const routeSize = customerCount / routes.length;
  if (routeSize < PATCHES.routeSize || customerCount <= MOST_SEGMENT_STOPS) return false;
  return (
    routeSize > LONGEST_WHOLE || depotLength(instance, routes) >= PATCHES.depotShare * totalLength(instance, routes)
  );
}

export function isAnnealedWhole(search: RegionSearch): boolean {
  return search.customerCount <= search.parameters.regionSize && !needsSmallRegions(search);
}

function largestRegion(search: RegionSearch, sweeps: number): number {
  const { leastSize, sizePerSweep } = SMALL_REGIONS;
  const small = Math.min(MOST_SEGMENT_STOPS, leastSize + sizePerSweep * sweeps);
  return Math.min(search.parameters.regionSize, needsSmallRegions(search) ? small : Infinity);
}

/** Anneals every customer once, in regions that follow each other along the customers' numbers. */
export function* widePass(
  search: RegionSearch,
  { sweeps, stretch, finishBy }: Duration,
  {
    observe,
    threshold = 0,
    routePrice = search.parameters.routePrice,
  }: Partial<AnnealSettings> & { threshold?: number } = {},
): Steps {
  const { choice, current, customerCount, searchedIn, round, team, parameters, run } = search;
  const threads = team?.size ?? 1;
  const largest = largestRegion(search, sweeps);
  const regionCount = threads * Math.ceil(customerCount / threads / largest);
  const size = Math.ceil(customerCount / regionCount);
  const isNew = (customer: number) => searchedIn[customer] < round;
  const weightOf = (route: Route) =>
    search.isClaimed(route) ? Infinity : isNew(route.customers[route.customers.length >> 1]) ? 1 : SEARCHED_WEIGHT;
  // Threads start evenly spaced, and elsewhere in each round.
  const offset = Math.floor(customerCount * (((round * (Math.sqrt(5) - 1)) / 2 + (team?.thread ?? 0) / threads) % 1));
  for (let passed = 0; passed < customerCount; passed++) {
    const centre = 1 + ((offset + passed) % customerCount);
    if (!isNew(centre)) continue;
    search.hearFromTeam();
    if (!isNew(centre) || search.isClaimed(current.routeOf[centre])) continue;
    const isGatheringRoom = current.spareVehicles < 0 && regionCount > 1 && run.random.chance(0.5);
    let region = isGatheringRoom ? choice.lightest(size) : choice.around(centre, size, weightOf);
    const customers = freeCustomers(search.instance, region);
    const newCount = customers.filter(isNew).length;
    if (newCount < LEAST_NEW_SHARE * customers.length && !isGatheringRoom) {
      for (const customer of region.free ?? stopsOf(search.instance, current.routeOf[centre]))
        search.markSearched(customer, round);
      yield;
      continue;
    }
    const { initialTemperature: temperature } = parameters;
    const mayShed = routePrice === parameters.routePrice && !search.admission.lacksRoom(region.routes);
    if (mayShed && search.drawChange(region) === "shed") {
      const settings = { sweeps: Math.min(sweeps, parameters.narrowSweeps), finishBy, temperature, routePrice };
      const taken = yield* search.attempt({ region, change: "shed", settingsFor: () => settings });
      if (taken.length > 0 && settings.sweeps === sweeps) continue;
      // Another thread may have mixed these customers with others meanwhile, and the region must still fit the engine.
      const isInRegion = new Set(customers);
      region = {
        routes: current
          .routesServing(customers)
          .filter((route) => route.customers.every((stop) => isInRegion.has(stop))),
      };
    }
    const left = Math.max(1, search.unsearchedCount);
    const { progress } = run.budget;
    const share = Math.min(1, (threads * Math.max(newCount, customers.length / 2)) / left);

    yield* search.attempt({
      region,
      threshold,
      isWide: true,
      settingsFor: () => ({
        sweeps,
        stretch,
        finishBy: progress + share * (finishBy - progress),
        temperature,
        routePrice,
        observe,
      }),
    });
  }
}
