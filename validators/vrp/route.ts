// A written route, followed through its instance.

import type { InstanceFile } from "../../common/formats/problem.ts";
import { typeFinder, type VehicleType, vehicleTypeWith } from "../../common/formats/vrp/model.ts";
import { VRP_ROUNDING, type vrp } from "../../common/formats/vrp/vrp.ts";
import type { WrittenRoute } from "../../common/formats/vrp/written-plans.ts";
import { DecimalSum } from "../decimal-sum.ts";
import { type Leg, legsOf } from "./legs.ts";
import { loadsOf } from "./loads.ts";
import { type Stop, stopsByNumber, type Trip, terminalOf, tripsOf } from "./stops.ts";

export type VrpFile = InstanceFile<typeof vrp>;

export interface Route {
  vehicle: number;
  /** A vehicle that the fleet lacks gets a type with no depots and no limits. */
  type: VehicleType;
  isInFleet: boolean;
  statedCost?: number;
  /** The numbers that are neither a task's nor a depot's. The route is followed without them. */
  unknown: number[];
  /** From the start to the end. Each is an object of its own, also where a task is visited twice. */
  stops: Stop[];
  trips: Trip[];
  /** From each stop to the next, and what is on board there. */
  legs: Leg[];
  loads: number[][];
}

/** A rule that is broken. */
export interface Fault {
  text: string;
  routes?: Route[];
  stops?: Stop[];
}

export function followRoutes(written: WrittenRoute[], { data: model, options }: VrpFile): Route[] {
  const [known, typeOf] = [stopsByNumber(model), typeFinder(model)];
  const standIn = vehicleTypeWith({ capacity: model.measures.map(() => Infinity) });
  return written.map(({ vehicle, visits, statedCost }) => {
    const type = model.vehicleTypes[typeOf(vehicle)] ?? standIn;
    const visited = visits.flatMap((number) => known.get(number) ?? []).map((stop) => ({ ...stop }));
    const stops = [terminalOf(model, type, "start"), ...visited, terminalOf(model, type, "end")];
    const trips = tripsOf(stops);
    return {
      vehicle,
      statedCost,
      type,
      isInFleet: type !== standIn,
      unknown: visits.filter((number) => !known.has(number)),
      stops,
      trips,
      legs: legsOf(model, options.rounding ?? VRP_ROUNDING, type, stops),
      loads: trips.flatMap((trip) => loadsOf(trip, model.measures)),
    };
  });
}

/** Tenths add up exactly, as truncated distances need. */
export function totalOf({ legs }: Route, amount: "distance" | "driving" | "cost"): number {
  const sum = new DecimalSum();
  for (const leg of legs) sum.add(leg[amount]);
  return sum.value;
}
