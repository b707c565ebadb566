import type { Rounding } from "../../common/formats/routing/tsplib-graph.ts";
import type { RoutingModel, VehicleType } from "../../common/formats/vrp/model.ts";
import { tsplibDistance } from "../tsplib-distance.ts";
import type { Stop } from "./stops.ts";

export interface Leg {
  distance: number;
  driving: number;
  /** From the profile's matrix of costs. */
  cost: number;
  hasRoad: boolean;
}

const NO_LEG: Leg = { distance: 0, driving: 0, cost: 0, hasRoad: true };

/** The leg from each stop to the next. One with no road counts as 0, so that the rest can still be checked. */
export function legsOf(
  { places, profiles, speed }: RoutingModel,
  rounding: Rounding,
  type: VehicleType,
  stops: Stop[],
) {
  const { distances, durations, costs } = profiles[type.profile];
  return stops.slice(1).map(({ place: to }, index): Leg => {
    const from = stops[index].place;
    if (from === undefined || to === undefined) return NO_LEG;
    const cell = from * places.ids.length + to;
    const distance = distances?.[cell] ?? tsplibDistance(places, rounding, from, to);
    const driving = (durations?.[cell] ?? distance / speed) * type.timeFactor;
    const cost = costs?.[cell] ?? 0;
    return distance + driving + cost < Infinity
      ? { distance, driving, cost, hasRoad: true }
      : { ...NO_LEG, hasRoad: false };
  });
}
