// The unit of distances whose file does not state one. It is asked for only where it matters, and the usual one is absurd.

import { InputError, type Warn } from "../../basics/errors.ts";
import type { TsplibGraph } from "../routing/tsplib-graph.ts";
import { sizeOf } from "./units.ts";

/** No day's stops are all within this many metres of each other, or any this many kilometres apart. */
const ABSURD = { metres: 1000, kilometres: 5000 };
/** Coordinates beyond the length of the equator in kilometres are a map grid's metres. */
const LARGEST_KILOMETRE = 40_000;

/** Why the distances cannot well be in their usual unit, if they cannot. */
function absurdity({ matrix, points, positions }: TsplibGraph): string | undefined {
  if (positions?.areDegrees) return "the roads are too short for kilometres";
  if (matrix && !positions) {
    const longest = matrix.reduce((most, distance) => (distance < Infinity ? Math.max(most, distance) : most), 0);
    return longest > 0 && longest < ABSURD.metres ? `the longest road would be ${longest} metres` : undefined;
  }
  const places = positions?.points ?? points;
  const isFar = (place: number[]) =>
    place.some(
      (value, axis) => Math.abs(value - places[0][axis]) > ABSURD.kilometres || Math.abs(value) > LARGEST_KILOMETRE,
    );
  if (places.some(isFar)) return "the coordinates are too large for kilometres";
  return matrix?.some((distance) => distance > 2 * ABSURD.kilometres && distance < Infinity)
    ? "the roads are too long for kilometres"
    : undefined;
}

/** How many of an instance's units of distance make a kilometre. `purpose` is what needs to know. */
export function unitsPerKilometre(graph: TsplibGraph, name: string, purpose: string, warn: Warn): number {
  if (graph.unit) return 1000 / sizeOf(graph.unit, "distance");
  const cause = absurdity(graph);
  if (cause)
    throw new InputError(name, undefined, `${purpose} needs the unit of distance, and ${cause}; give --distance-unit`);
  const areMetres = graph.matrix && !graph.positions;
  warn(`${name}: for ${purpose}, the distances are taken to be in ${areMetres ? "metres" : "kilometres"}`);
  return areMetres ? 1000 : 1;
}
