// The engine's parts for an instance with constraints.

import { UNROUTED } from "../engine/linked-routes.ts";
import { mixedFleet } from "../engine/mixed-fleet.ts";
import { steepOverload } from "../engine/overload.ts";
import type { PartsMaker } from "../engine/parts.ts";
import type { Fleet } from "../engine/rules.ts";
import { vehicleTypes } from "../instance.ts";
import type { Plan } from "../plan.ts";
import { createJobRecreate } from "./job-recreate.ts";
import { createJobRuin } from "./job-ruin.ts";
import { createPricedRoutes } from "./priced-routes.ts";
import { createSegmentMoves } from "./segment-moves.ts";

/** `fleetShare` of the ruins also change vehicles. */
export function partsOfSegments(fleetShare: number): PartsMaker {
  return (linked, random, parameters) => {
    const priced = createPricedRoutes(linked);
    const { routes, vehicles, stops, cost, overload, overtime, terms, fresh, loadPenalty, timePenalty, servedAt } =
      priced;
    const { committed, loaded } = routes;
    const { current } = loaded;
    const mixed = mixedFleet(vehicleTypes(current.instance), fleetShare)(routes, random);

    /** A route whose vehicle is taken is left for its jobs to be inserted. */
    function withFreeVehicles(start: Plan): Plan {
      const free = vehicleTypes(current.instance).map(({ count }) => count);
      return start.flatMap((route) => {
        const type = free[route.type] > 0 ? route.type : free.findIndex((count) => count > 0);
        return free[type]-- > 0 ? { ...route, type } : [];
      });
    }

    const fleet: Fleet = {
      ...mixed,
      costOf: (route) => cost[fresh(route)],
      perturb: createJobRuin(priced, mixed.perturb, random),
      assign: withFreeVehicles,
      equip(route, wanted) {
        const offset = random.below(vehicles.length);
        let type = wanted;
        for (let passed = 0; !mixed.isFree(type); type = (offset + passed++) % vehicles.length)
          if (passed === vehicles.length) return false;
        routes.setType(route, type);
        return true;
      },
    };

    function countAbsences(): number[] {
      const absent: number[] = [];
      for (let node = 1; node < current.size; node++) {
        if (routes.routeOf[node] !== UNROUTED || stops[node].isOptional || stops[node].role === "unload") continue;
        if (routes.routeOf[servedAt(node)] === UNROUTED) absent.push(node);
      }
      for (const node of absent) priced.raisePrize(node, current.instance.constraints?.taskWorth ?? 0);
      return absent;
    }

    return {
      routes,
      fleet,
      load: {
        ...steepOverload(routes, fleet),
        weight: priced.loadWeight,
        excess: (route) => overload[fresh(route)],
        penaltyChange: (route) =>
          loadPenalty(route, overload[fresh(route)]) - loadPenalty(route, overload[committed(route)]),
      },
      time: {
        weight: priced.timeWeight,
        excess: (route) => overtime[fresh(route)],
        penaltyChange: (route) =>
          timePenalty(route, overtime[fresh(route)]) - timePenalty(route, overtime[committed(route)]),
      },
      ...createJobRecreate(priced, mixed.isFree, random, parameters),
      proposeMove: createSegmentMoves(priced, random),
      servedAt,
      totalPrize: () => terms.totalPrize,
      countAbsences,
    };
  };
}
