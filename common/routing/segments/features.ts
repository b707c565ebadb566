import { durationCounts } from "../constraints/schedule.ts";
import type { Constraints } from "../constraints/vehicle.ts";
import { NEVER } from "../windows/visit.ts";

/** Which constraints an instance has at all. V8 compiles the code for the others away. */
export function featuresOf({ stops, vehicles, depots }: Constraints) {
  const hasReloads = vehicles.some(({ reloadDepots }) => reloadDepots.length > 0);
  const hasBreaks = vehicles.some(({ breaks }) => breaks.length > 0);
  const hasReleases = stops.some(({ release }) => release > 0);
  const ends = vehicles.flatMap(({ start, end }) => [start, end]);
  const isTimed =
    hasBreaks || vehicles.some(durationCounts) || [stops, depots, ends].flat().some(({ due }) => due < NEVER);
  const sharesSetups = stops.some(({ isAlone, setup, setups }) => !isAlone && (setup > 0 || setups));
  return {
    measures: vehicles[0]?.capacity.length ?? 0,
    isTimed,
    hasReloads,
    hasReleases,
    hasShipments: stops.some(({ role }) => role === "load"),
    hasLimits: vehicles.some(
      ({ maxDistance, maxDriving, maxTasks, maxReloads }) =>
        Math.min(maxDistance, maxDriving, maxTasks, hasReloads ? maxReloads : Infinity) < Infinity,
    ),
    /** Segments leave these out of their times, which are then only bounds. */
    needsSchedule:
      isTimed && (hasBreaks || hasReleases || sharesSetups || stops.some(({ windows }) => windows.length > 2)),
  };
}

export type Features = ReturnType<typeof featuresOf>;
