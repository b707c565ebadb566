import { allOf, tooHeavy } from "../../common/routing/load-proofs.ts";
import { shown } from "../../common/routing/numbering.ts";
import type { HfvrpInstance } from "./instance.ts";

function totalCapacity(types: HfvrpInstance["types"]): number {
  return types.reduce((sum, { capacity, count }) => sum + count * capacity, 0);
}

/** The customers of each demand or more can only go on the vehicles that are large enough for one of them. */
function fleetTooSmall({ demand, types }: HfvrpInstance): string | undefined {
  const descending = demand.slice(1).sort().reverse();
  const totalDemand = descending.reduce((sum, amount) => sum + amount, 0);
  if (totalDemand > totalCapacity(types)) {
    return `the total demand ${shown(totalDemand)} is above the ${shown(totalCapacity(types))} that the fleet can carry`;
  }
  let total = 0;
  for (const [index, amount] of descending.entries()) {
    total += amount;
    if (descending[index + 1] === amount || amount === 0) continue;
    const fitting = types.filter(({ capacity }) => capacity >= amount);
    const room = totalCapacity(fitting);
    const places = fitting.reduce((sum, { capacity, count }) => sum + count * Math.floor(capacity / amount), 0);
    const group = `${index + 1} customers need ${amount} or more each`;
    if (total > room) return `${group}, ${shown(total)} in all, but the vehicles for them carry ${shown(room)}`;
    if (index >= places) return `${group}, but the fleet can serve only ${places} of them`;
  }
  return undefined;
}

export function proveInfeasible(instance: HfvrpInstance): string | undefined {
  if (instance.vehicles === 0 && instance.demand.length > 1) return "the fleet has no vehicles";
  return allOf(tooHeavy(instance, "the largest capacity,")) ?? fleetTooSmall(instance);
}
