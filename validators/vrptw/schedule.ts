import type { VrptwFile } from "../../common/formats/routing/vrptw-file.ts";
import { type FollowedRoute, type RouteTally, shown } from "../route-tally.ts";
import { DecimalSum } from "./decimal-sum.ts";

/** For the rounding errors of fractional times. The cap keeps it far below a tenth when times are large. */
function allowedLateness(due: number): number {
  return Math.min(1e-9 * due, 2e-4);
}

/** How an arrival misses a node's window, if it does. */
function windowFault(file: VrptwFile, place: number, arrival: number): string | undefined {
  const [ready, due] = [file.ready[place], file.due[place]];
  if (ready > due) return `at ${shown(arrival)}, but its window [${ready}, ${due}] closes before it opens`;
  if (arrival - due > allowedLateness(due)) return `at ${shown(arrival)}, after its window [${ready}, ${due}]`;
  return undefined;
}

/** Blames the route last followed for each window that it misses. */
export function checkSchedule(file: VrptwFile, tally: RouteTally, { label, places, legs }: FollowedRoute): void {
  const { ready, service, depotIndex } = file;
  let clock = new DecimalSum(ready[depotIndex]);
  clock.add(service[depotIndex]);
  for (const [stop, place] of places.entries()) {
    clock.add(legs[stop]);
    const fault = windowFault(file, place, clock.value);
    if (fault) tally.blameVisit(place, `route #${label} reaches ${tally.customerAt(place)} ${fault}`);
    if (clock.value < ready[place]) clock = new DecimalSum(ready[place]);
    clock.add(service[place]);
  }
  clock.add(legs[places.length]);
  const fault = windowFault(file, depotIndex, clock.value);
  if (fault) tally.blameRoute(`route #${label} returns to the depot ${fault}`);
}
