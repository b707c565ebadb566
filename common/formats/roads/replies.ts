// The JSON of the table services of OSRM, openrouteservice, GraphHopper and Valhalla, or a bare list of rows.

import { InputError, quote } from "../../basics/errors.ts";
import { unitNamed } from "../stops/units.ts";
import type { Source } from "../text/source.ts";
import { placesOfStops } from "./labels.ts";
import { closeMarkedRoads } from "./missing-roads.ts";
import type { RoadRequest, Roads } from "./request.ts";
import { waypointsOfStops } from "./waypoints.ts";

type Refuse = (cause: string) => never;

/** All that we read of any service. Nothing in it is checked yet. */
interface Reply {
  code?: unknown;
  message?: unknown;
  error?: { message?: unknown };
  distances?: unknown;
  durations?: unknown;
  times?: unknown;
  solution?: Reply;
  sources?: unknown;
  destinations?: unknown;
  targets?: unknown;
  sources_to_targets?: Reply | { distance?: unknown; time?: unknown }[][];
  fallback_speed_cells?: unknown;
  units?: unknown;
  metadata?: { query?: { units?: unknown } };
}

/** OSRM gives a little less than 0 between two points on one stretch of road. */
const LEAST_ENTRY = -100;

function parseReply({ text }: Source, refuse: Refuse): Reply | unknown[] {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    return refuse(
      `this is not whole JSON: ${(error as Error).message.replace(/\s+/g, " ").slice(0, 100)}; is the file cut off?`,
    );
  }
}

/** The rows of distances and of seconds, and the name of the distances' unit if the reply shows it. */
function tablesOf(reply: Reply): { distances?: unknown; seconds?: unknown; unit?: unknown } {
  const { sources_to_targets: ofValhalla, solution = reply } = reply;
  const unit = reply.units ?? "km";
  if (Array.isArray(ofValhalla)) {
    const rowsOf = (key: "distance" | "time") =>
      ofValhalla.map((row) => (Array.isArray(row) ? row.map((cell) => cell?.[key] ?? null) : row));
    return { distances: rowsOf("distance"), seconds: rowsOf("time"), unit };
  }
  if (ofValhalla) return { distances: ofValhalla.distances, seconds: ofValhalla.durations, unit };
  const isInMetres = (reply.code ?? reply.metadata ?? solution?.times) !== undefined;
  return {
    distances: solution?.distances,
    seconds: solution?.durations ?? solution?.times,
    unit: reply.metadata?.query?.units ?? reply.units ?? (isInMetres ? "m" : undefined),
  };
}

function refuseFailure({ code = "Ok", message, error }: Reply, hasDistances: boolean, refuse: Refuse): void {
  if (code === "TooBig")
    refuse("OSRM answered that there are too many places; start it with a larger --max-table-size");
  const said = [code === "Ok" ? undefined : code, error?.message ?? error, hasDistances ? undefined : message].filter(
    Boolean,
  );
  if (said.length > 0)
    refuse(`the service answered ${said.map((part) => quote(String(part))).join(", ")}; mend the request`);
  if (!hasDistances) refuse('there are no "distances"; ask for them, which for OSRM is annotations=distance,duration');
}

export function readReply(source: Source, request: RoadRequest): Roads {
  const refuse: Refuse = (cause) => {
    throw new InputError(source.name, undefined, cause);
  };
  const parsed = parseReply(source, refuse);
  const reply = Array.isArray(parsed) ? { distances: parsed } : parsed;
  const { distances, seconds, unit: unitName } = tablesOf(reply);
  refuseFailure(reply, Array.isArray(distances), refuse);
  const unit =
    unitName === undefined
      ? undefined
      : (unitNamed(String(unitName), ["distance"]) ??
        refuse(`the unit ${quote(String(unitName))} is not known; ask for metres`));
  const count = (distances as unknown[]).length;
  const waypoints = waypointsOfStops(reply.sources, reply.destinations ?? reply.targets, request, refuse);
  const [rowOf, columnOf] = waypoints ?? Array(2).fill(placesOfStops(request, count, undefined, refuse));
  const size = rowOf.length;

  function square(key: string, rows: unknown, scale: (value: number) => number): Float64Array {
    const values = new Float64Array(size * size);
    for (let from = 0; from < size; from++) {
      const row = Array.isArray(rows) ? rows[rowOf[from]] : undefined;
      if (!Array.isArray(row) || (!waypoints && row.length !== size))
        refuse(`row ${rowOf[from] + 1} of the ${key} must have ${count} entries; ask for all sources and destinations`);
      for (let to = 0; to < size; to++) {
        const value = row[columnOf[to]];
        if (value !== null && !(typeof value === "number" && value >= LEAST_ENTRY))
          refuse(
            `row ${rowOf[from] + 1}, entry ${columnOf[to] + 1} of the ${key} must be null or at least 0, not ${quote(String(value))}`,
          );
        const isNoRoad = value === null || (value === -1 && reply.code === undefined);
        values[from * size + to] = rowOf[from] === rowOf[to] ? 0 : isNoRoad ? Infinity : Math.max(0, value);
      }
    }
    closeMarkedRoads(values, refuse);
    return values.map(scale);
  }

  const metres = unit?.size ?? 1;
  const matrix = square("distances", distances, (value) =>
    metres === 1 ? value : Math.round(10 * metres * value) / 10,
  );
  const minutes = seconds === undefined ? undefined : square("durations", seconds, (value) => value / 60);
  // Where OSRM found no road, it may have been asked for a guess.
  const guessed = new Set(Array.isArray(reply.fallback_speed_cells) ? reply.fallback_speed_cells.map(String) : []);
  for (let arc = 0; arc < matrix.length; arc++) {
    const isGuessed = guessed.size > 0 && guessed.has(`${rowOf[Math.floor(arc / size)]},${columnOf[arc % size]}`);
    if (minutes?.[arc] === Infinity || (isGuessed && !request.options.trustPlaces)) matrix[arc] = Infinity;
  }
  const isBare = Array.isArray(parsed) || request.positions?.areDegrees || request.options.distanceUnit;
  return {
    matrix,
    unit: unit || !isBare ? "m" : undefined,
    readDurations: minutes && (() => minutes),
    isLocated: waypoints !== undefined && unit !== undefined,
  };
}
