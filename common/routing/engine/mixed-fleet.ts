import type { VehicleType } from "../../formats/routing/fleet-file.ts";
import { assignVehicles } from "../fleets/assignment.ts";
import { DEPOT, vehicleTypes } from "../instance.ts";
import { missingRoads } from "../metric.ts";
import { customersOf } from "../plan.ts";
import { createFleetChanges } from "./fleet-changes.ts";
import type { Rules } from "./rules.ts";

/** Vehicles of several types, whose numbers the loaded instance limits. An empty route holds no vehicle. */
export function mixedFleet(types: VehicleType[], changeShare: number): Rules["fleet"] {
  return (routes, random) => {
    const { typeOf, count, length, changedRoutes, tally, committed, loaded } = routes;
    const { demand } = loaded;
    const column = (key: Exclude<keyof VehicleType, "name">) => Float64Array.from(types, (type) => type[key]);
    const capacities = column("capacity");
    const fixedCosts = column("fixedCost");
    const unitCosts = column("unitCost");
    /** As of the last commit. */
    const free = column("count");

    const { metric, missingRoadCost = 0 } = loaded.current.instance;
    const driving = (type: number, distance: number) =>
      unitCosts[type] * distance + missingRoadCost * missingRoads(metric, distance);
    const loadedTypes = () => vehicleTypes(loaded.current.instance);
    const capacityOf = (route: number) => capacities[typeOf[route]];
    const holds = (route: number, type: number) => Number(count[route] > 0 && typeOf[route] === type);
    const changeFleet = createFleetChanges(routes, { capacities, capacityOf, isFree }, random);

    function isFree(type: number): boolean {
      let left = free[type];
      for (let index = 0; index < tally.changedRoutes; index++) {
        left += holds(committed(changedRoutes[index]), type) - holds(changedRoutes[index], type);
      }
      return left > 0;
    }

    return {
      leastUnitCost: Math.min(...unitCosts),
      capacityOf,
      capacityOfType: (type) => capacities[type],
      equip(route, wanted) {
        const misfit = (type: number) => Math.abs(capacities[type] - capacities[wanted]) + Number(type !== wanted);
        const [type] = [...capacities.keys()].filter(isFree).sort((one, other) => misfit(one) - misfit(other));
        if (type !== undefined) routes.setType(route, type);
        return type !== undefined;
      },
      costOf: (route) => (count[route] > 0 ? fixedCosts[typeOf[route]] + driving(typeOf[route], length[route]) : 0),
      drivingCost: (route, detour) => driving(typeOf[route], detour),
      offerVehicle({ best, overloadWeight }, route, customer, roundTrip) {
        for (let type = 0; type < capacities.length; type++) {
          const standing = fixedCosts[type] + overloadWeight[route] * Math.max(0, demand[customer] - capacities[type]);
          if (standing + driving(type, roundTrip) >= best.cost || !isFree(type)) continue;
          best.cost = standing + driving(type, roundTrip);
          best.route = route;
          best.before = DEPOT;
          routes.setType(route, type);
        }
      },
      perturb: (removedCount) => (random.chance(changeShare) ? changeFleet(removedCount) : removedCount),
      assign(start, overloadPenalty) {
        const instance = { ...loaded.current.instance, types: loadedTypes() };
        const assigned = assignVehicles(instance, customersOf(start), overloadPenalty)?.types;
        return start.map(({ customers }, route) => ({ customers, type: assigned?.[route] ?? 0 }));
      },
      isFree,
      recount() {
        free.set(loadedTypes().map((type) => type.count));
        for (let route = 0; route < tally.routesInUse; route++) {
          if (count[route] > 0) free[typeOf[route]]--;
        }
      },
      settle(route) {
        if (count[committed(route)] > 0) free[typeOf[committed(route)]]++;
        if (count[route] > 0) free[typeOf[route]]--;
      },
    };
  };
}
