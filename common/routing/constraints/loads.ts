// What is on board. A walk is a route's stops with its start, its reloads and its end.

import type { Stop } from "./stop.ts";

/** The load of one measure as the vehicle leaves each stop of a walk. */
export function loadsAlong(walk: Stop[], measure: number): number[] {
  let load = 0;
  return walk.map((stop, position) => {
    if (stop.role !== "depot") load += stop.pickup[measure] - stop.delivery[measure];
    else if (position + 1 < walk.length) {
      load = 0;
      for (let later = position + 1; walk[later].role !== "depot"; later++) load += walk[later].delivery[measure];
    }
    return load;
  });
}

export function fitsWithin(walk: Stop[], capacity: number[]): boolean {
  return capacity.every((most, measure) => loadsAlong(walk, measure).every((load) => load <= most));
}

/** Each shipment is loaded and then unloaded, on one trip. */
export function pairsShipments(walk: Stop[]): boolean {
  const aboard = new Set<number>();
  return walk.every(({ role, job }) => {
    if (role === "load") return aboard.add(job);
    return role === "unload" ? aboard.delete(job) : role !== "depot" || aboard.size === 0;
  });
}
