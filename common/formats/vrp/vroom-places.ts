// Where a request's tasks and vehicles are, and the roads between them. No server is ever asked.

import { InputError, quote, type Refuse } from "../../basics/errors.ts";
import { MOST_OTHER_NODES } from "../routing/tsplib-graph.ts";
import { WEIGHT } from "../routing/tsplib-matrix.ts";
import type { StopsOptions } from "../stops/stop-table.ts";
import { readStops } from "../stops/stops.ts";
import { sizeOf } from "../stops/units.ts";
import { checkList, checkRows, flattened } from "../text/given-values.ts";
import { decodeSource } from "../text/source.ts";
import type { Profile, RoutingModel } from "./model.ts";
import type { Request } from "./vroom-schema.ts";

export interface Spot {
  /** Such as "jobs[3].location". */
  key: string;
  /** Longitude first. */
  location?: number[];
  index?: number;
}

export interface RequestOptions extends StopsOptions {
  speed?: number;
}

type Roads = Pick<RoutingModel, "places" | "profiles"> & Partial<Pick<RoutingModel, "speed" | "lacksDistances">>;

const numbered = (length: number) => Array.from({ length }, (_, place) => place);

function squareIn(key: string, rows: unknown, size: number | undefined, refuse: Refuse): Float64Array | undefined {
  if (rows === undefined) return undefined;
  try {
    checkList(key, rows, size ?? { min: 1, max: MOST_OTHER_NODES });
    checkRows(key, rows, rows.length, rows.length, WEIGHT, null);
    return flattened(rows as number[][], rows.length);
  } catch (error) {
    if (error instanceof InputError) refuse(error.fault);
    throw error;
  }
}

/** `names` are those of the profiles in use. */
function ownRoads({ matrices, matrix }: Request, names: string[], refuse: Refuse): Roads | undefined {
  const given = { ...(matrix !== undefined && { car: { durations: matrix } }), ...matrices } as Request["matrices"];
  if (names.every((name) => given[name]?.durations === undefined && given[name]?.costs === undefined)) return undefined;
  let size: number | undefined;
  const profiles = names.map((name): Profile => {
    const read = (kind: keyof Profile) => squareIn(`matrices.${name}.${kind}`, given[name]?.[kind], size, refuse);
    const durations = read("durations") ?? refuse(`the profile ${quote(name)} has no durations; add them to matrices`);
    size = Math.sqrt(durations.length);
    return { durations, distances: read("distances"), costs: read("costs") };
  });
  const [{ distances, durations }] = profiles;
  const lacksDistances = profiles.some((profile) => !profile.distances);
  const ids = numbered(size ?? 0);
  const places = { ids, weightType: "EXPLICIT" as const, points: [], matrix: distances ?? durations };
  return { places: lacksDistances ? places : { ...places, unit: "m" }, profiles, lacksDistances };
}

/** The roads of `--matrix`, which are found for these places as for the rows of a table. */
function roadsOfOption(name: string, size: number, degrees: number[][] | undefined, options: RequestOptions): Roads {
  const rows = numbered(size).map((place) => [place, ...(degrees?.[place] ?? [])].join());
  const header = degrees ? "name,latitude,longitude" : "name,demand";
  const table = [header, ...rows.map((row) => (degrees ? row : `${row},0`))].join("\n");
  const source = decodeSource(`the locations of ${name}`, Buffer.from(table));
  const reader = { mostNodes: MOST_OTHER_NODES, honours: [] };
  return readStops(source, { ...options, depot: "0", open: true }, reader, ({ graph, readDurations }) => {
    const metres = sizeOf(graph.unit ?? "m", "distance");
    const matrix = graph.matrix?.map((distance) => metres * distance);
    const durations = readDurations?.().map((minutes) => Math.round(60 * minutes));
    return {
      places: { ids: numbered(size), weightType: "EXPLICIT", points: [], matrix, unit: "m" },
      profiles: [{ durations }],
    };
  });
}

/** Gives the roads, and the place of each spot. Locations without indexes are numbered as they first come. */
export function readRequestPlaces(
  name: string,
  request: Request,
  profileNames: string[],
  spots: Spot[],
  options: RequestOptions,
  refuse: Refuse,
): Roads & { placeOf(spot: Spot): number } {
  const own = ownRoads(request, profileNames, refuse);
  if (own && options.matrix !== undefined) refuse("the request has its own matrices; leave out --matrix");
  const areIndexed = spots.every(({ index }) => index !== undefined) && (own || options.matrix !== undefined);
  const lacking = spots.find(({ index, location }) => (own ? index : areIndexed || location) === undefined);
  if (lacking) refuse(`${lacking.key}${own ? "_index is missing, which matrices need" : " is missing"}`);
  const byLocation = new Map<string, number>();
  function placeOf({ index, location = [] }: Spot): number {
    const key = location.slice(0, 2).join();
    if (!areIndexed && !byLocation.has(key)) byLocation.set(key, byLocation.size);
    return (areIndexed ? index : byLocation.get(key)) as number;
  }
  const size = own?.places.ids.length ?? spots.reduce((most, spot) => Math.max(most, placeOf(spot) + 1), 0);
  const beyond = spots.find((spot) => placeOf(spot) >= size);
  if (beyond) refuse(`${beyond.key}_index is ${beyond.index}, but the matrices have only ${size} rows`);

  const located = spots.every(({ location }) => location);
  const degrees = located
    ? Array<number[]>(size).fill((spots[0].location as number[]).slice(0, 2).reverse())
    : undefined;
  for (const spot of spots) if (degrees) degrees[placeOf(spot)] = (spot.location as number[]).slice(0, 2).reverse();
  const roads =
    own ??
    (options.matrix === undefined ? undefined : roadsOfOption(name, size, areIndexed ? undefined : degrees, options));
  const { places, profiles } = roads ?? {
    places: { ids: numbered(size), weightType: "GREAT_CIRCLE", points: degrees as number[][], unit: "m" },
    profiles: [{}],
  };
  if (!profiles[0].durations && options.speed === undefined)
    refuse("nothing says how long a trip takes; add matrices, or give --speed KMH or a --matrix with durations");
  if (!own && profileNames.length > 1)
    refuse(`the profiles ${profileNames.map(quote).join(" and ")} need a matrix each; add matrices`);
  return {
    ...roads,
    places: roads && degrees ? { ...places, positions: { points: degrees, areDegrees: true } } : places,
    profiles,
    speed: options.speed && options.speed / 3.6,
    placeOf,
  };
}
