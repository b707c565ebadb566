// The places that a service says its reply is for, against the stops' coordinates.

import { EARTH_RADIUS, onUnitSphere } from "../routing/degrees.ts";
import type { RoadRequest } from "./request.ts";

interface Waypoint {
  vector: number[];
  /** How far the service moved the place that it was asked for, to reach a road. */
  moved?: number;
}

/** In metres: how far a stop may be from the waypoint in its own position, from another, and from any road. */
const SLACK = { exact: 25, inOrder: 500, elsewhere: 100, offRoad: 5000 };

function waypointsIn(given: unknown): Waypoint[] | undefined {
  const entries = Array.isArray(given) ? given.flat() : [];
  const waypoints = entries.map((entry) => {
    const [longitude = entry?.lon, latitude = entry?.lat] = Array.isArray(entry?.location) ? entry.location : [];
    const moved = entry?.distance ?? entry?.snapped_distance;
    return { vector: onUnitSphere([latitude, longitude]), moved: typeof moved === "number" ? moved : undefined };
  });
  return waypoints.some(({ vector }) => vector.every(Number.isFinite)) ? waypoints : undefined;
}

/** How far a stop is from the place that the waypoint was asked for, at the least. */
function misfit(stop: number[], { vector, moved = 0 }: Waypoint): number {
  const apart = Math.sqrt((stop[0] - vector[0]) ** 2 + (stop[1] - vector[1]) ** 2 + (stop[2] - vector[2]) ** 2);
  return Number.isNaN(apart) ? Infinity : Math.abs(EARTH_RADIUS * apart - moved);
}

/** The waypoint of a stop, whose own position in the list is `row`; -1 for none. */
function waypointAt(stop: number[], row: number, waypoints: Waypoint[], isAsLong: boolean): number {
  const own = isAsLong ? misfit(stop, waypoints[row]) : Infinity;
  if (own <= SLACK.exact) return row;
  let [nearest, least] = [-1, Infinity];
  for (const [place, waypoint] of waypoints.entries()) {
    const metres = misfit(stop, waypoint);
    if (metres < least) [nearest, least] = [place, metres];
  }
  return least <= SLACK.elsewhere ? nearest : own <= SLACK.inOrder ? row : -1;
}

/** Each stop's row and column, if both the reply and the stops say where they are. The reply may have any order, and more. */
export function waypointsOfStops(
  sources: unknown,
  destinations: unknown,
  { positions, namings, options }: RoadRequest,
  refuse: (cause: string) => never,
): number[][] | undefined {
  const lists = { sources: waypointsIn(sources), destinations: waypointsIn(destinations ?? sources) };
  if (!positions?.areDegrees || options.trustPlaces || !lists.sources || !lists.destinations) return undefined;
  const stops = positions.points.map(onUnitSphere);
  return Object.entries(lists).map(([key, waypoints = []]) =>
    stops.map((stop, row) => {
      const place = waypointAt(stop, row, waypoints, waypoints.length === stops.length);
      const cure = "ask for these stops, with longitude first, or give --trust-places";
      if (place < 0) refuse(`none of its ${key} is at ${namings.called(row)}; ${cure}`);
      const { moved = 0 } = waypoints[place];
      if (moved > SLACK.offRoad)
        refuse(`${namings.called(row)} is ${Math.round(moved / 1000)} km from any road on the service's map; ${cure}`);
      return place;
    }),
  );
}
