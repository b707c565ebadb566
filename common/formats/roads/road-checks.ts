// A matrix against the stops' coordinates. It may hold any costs, but if they are like road distances, none is far below
// the great circle.

import { InputError } from "../../basics/errors.ts";
import { median } from "../../basics/median.ts";
import { isWithin } from "../../basics/values.ts";
import { EARTH_RADIUS, metresApart, onUnitSphere } from "../routing/degrees.ts";
import type { DistanceUnit } from "../routing/tsplib-graph.ts";
import { sizeOf } from "../stops/units.ts";
import type { RoadRequest, Roads } from "./request.ts";

/** Roads in metres are never this much shorter than great circles, and roads in kilometres always are. */
const KILOMETRE_RATIO = 0.03;
/** Roads in miles usually are this much shorter, and roads in kilometres are not. */
const MILE_RATIO = 0.00095;
/** A service moves each stop to its nearest road, so a road may fall short by this share and these metres. */
const SHORTFALL = { share: 0.25, metres: 1000 };
/** How much longer than great circles roads usually are. */
const DETOUR = { min: 0.95, max: 2.2 };
const SAMPLED_STOPS = 100;
/** By chance, half of the pairs agree. That tells something only with this many different entries. */
const LEAST_AGREEMENT = 0.6;
const LEAST_TELLING_ENTRIES = 100;

type Sample = ReturnType<typeof sampleOf>;

/** Metres or kilometres; undefined for roads that are too short for either. */
export function unitBeside(degrees: number[][], matrix: Float64Array): DistanceUnit | undefined {
  const ratios = degrees.map((point, to) => matrix[to] / metresApart(degrees[0], point));
  const usual = median(ratios.filter((ratio) => ratio > 0 && ratio < Infinity));
  return usual < MILE_RATIO ? undefined : usual < KILOMETRE_RATIO ? "km" : "m";
}

/** Some pairs of stops with a road between them, each as its entry and its great circle. */
function sampleOf(degrees: number[][], matrix: Float64Array) {
  const size = degrees.length;
  const stops = [...degrees.keys()].filter((stop) => stop % Math.ceil(size / SAMPLED_STOPS) === 0);
  const pairs = stops.flatMap((from) =>
    stops.map((to) => [matrix[from * size + to], metresApart(degrees[from], degrees[to])]),
  );
  const usable = pairs.filter(([entry, metres]) => entry > 0 && entry < Infinity && metres > 0);
  return { entries: usable.map(([entry]) => entry), circles: usable.map(([, metres]) => metres) };
}

/** The units in which the entries, in whatever order, are spread as roads between these stops would be. */
function roadLikeUnits({ entries, circles }: Sample): DistanceUnit[] {
  const [roads, straight] = [entries, circles].map((values) => Float64Array.from(values).sort());
  const ratios = [1, 2, 3].map((quarter) => (quarter * roads.length) >> 2).map((rank) => roads[rank] / straight[rank]);
  return (["m", "km", "mi"] as const).filter((unit) =>
    ratios.every((ratio) => isWithin(DETOUR, ratio * sizeOf(unit, "distance"))),
  );
}

/** Whether stops that are near each other have the smaller entries hardly more often than by chance. */
function isUnrelated({ entries, circles }: Sample): boolean {
  const [middleEntry, middleCircle] = [median(entries), median(circles)];
  const agreeing = entries.filter((entry, pair) => entry > middleEntry === circles[pair] > middleCircle);
  return new Set(entries).size >= LEAST_TELLING_ENTRIES && agreeing.length < LEAST_AGREEMENT * entries.length;
}

/** The first arc that is far shorter than its great circle. Without the metres in a unit, only a 0 counts. */
function shortcutIn(degrees: number[][], matrix: Float64Array, metres: number | undefined, depot: number) {
  const size = degrees.length;
  const [x, y, z] = [0, 1, 2].map((axis) =>
    Float64Array.from(degrees, (point) => EARTH_RADIUS * onUnitSphere(point)[axis]),
  );
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      const entry = matrix[from * size + to];
      // Zeros for the way back are a known way to ask for open routes.
      if (entry === 0 ? to === depot : metres === undefined) continue;
      const chord = Math.sqrt((x[from] - x[to]) ** 2 + (y[from] - y[to]) ** 2 + (z[from] - z[to]) ** 2);
      if (entry * (metres ?? 0) < (1 - SHORTFALL.share) * chord - SHORTFALL.metres) return { from, to, entry, chord };
    }
  }
  return undefined;
}

/** Stops at a matrix that is in another order, in another unit than is said, or of other stops. */
export function checkAgainstPlaces(
  name: string,
  degrees: number[][],
  { matrix, unit }: Roads,
  { namings, depotIndex }: RoadRequest,
): void {
  const refuse = (cause: string) => {
    throw new InputError(name, undefined, `${cause}, or give --trust-places`);
  };
  const sample = sampleOf(degrees, matrix);
  // Small costs could pass for miles.
  const likely = roadLikeUnits(sample).filter((each) => each !== "mi" || unit !== "m");
  if (unit && likely.length > 0 && (unit === "m") !== (likely[0] === "m"))
    refuse(`the distances are said to be in ${unit}, but the stops' coordinates show ${likely[0]}; correct the unit`);
  const metres = likely.length > 0 ? sizeOf(unit ?? "mi", "distance") : undefined;
  const shortcut = shortcutIn(degrees, matrix, metres, depotIndex);
  const cure = "use a matrix of these stops, in their order";
  if (shortcut) {
    const { from, to, entry, chord } = shortcut;
    refuse(
      `the road from ${namings.called(from)} to ${namings.called(to)} is ${entry}, but they are ${(chord / 1000).toFixed(1)} km apart; ${cure}`,
    );
  }
  if (isUnrelated(sample)) refuse(`its distances have nothing to do with the stops' coordinates; ${cure}`);
}
