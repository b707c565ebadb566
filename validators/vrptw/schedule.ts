import { clockTime, type VrptwFile } from "../../common/formats/routing/vrptw-file.ts";
import { DecimalSum } from "../decimal-sum.ts";
import { type FollowedRoute, type RouteTally, shown } from "../route-tally.ts";

/** For the rounding errors of fractional times. The cap keeps it far below a tenth when times are large. */
function allowedLateness(due: number): number {
  return Math.min(1e-9 * due, 2e-4);
}

/** How an arrival misses a node's window, if it does. */
function windowFault(file: VrptwFile, place: number, arrival: number): string | undefined {
  const [ready, due] = [file.ready[place], file.due[place]];
  if (ready <= due && arrival - due <= allowedLateness(due)) return undefined;
  const [at, from, to] = [arrival, ready, due].map((time) => (file.hasClockTimes ? clockTime(time) : shown(time)));
  return `at ${at}, ${ready > due ? `but its window [${from}, ${to}] closes before it opens` : `after its window [${from}, ${to}]`}`;
}

/** An arc with no road has been blamed already. */
function travelTime({ durations, speed = 1, ids }: VrptwFile, from: number, to: number, distance: number): number {
  const time = durations ? durations[from * ids.length + to] : distance / speed;
  return time < Infinity ? time : 0;
}

/** Blames the route last followed for each window that it misses. */
export function checkSchedule(file: VrptwFile, tally: RouteTally, { label, places, legs }: FollowedRoute): void {
  const { ready, service, depotIndex } = file;
  let clock = new DecimalSum(ready[depotIndex]);
  clock.add(service[depotIndex]);
  for (const [stop, place] of places.entries()) {
    clock.add(travelTime(file, places[stop - 1] ?? depotIndex, place, legs[stop]));
    const fault = windowFault(file, place, clock.value);
    if (fault) tally.blameVisit(place, `route #${label} reaches ${tally.customerAt(place)} ${fault}`);
    if (clock.value < ready[place]) clock = new DecimalSum(ready[place]);
    clock.add(service[place]);
  }
  // An open route has no last leg, and the depot need not wait for it.
  if (legs.length === places.length) return;
  clock.add(travelTime(file, places.at(-1) ?? depotIndex, depotIndex, legs[places.length]));
  const fault = windowFault(file, depotIndex, clock.value);
  if (fault) tally.blameRoute(`route #${label} returns to the depot ${fault}`);
}
