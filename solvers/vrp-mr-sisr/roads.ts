import { isPlanar, type Rounding } from "../../common/formats/routing/tsplib-graph.ts";
import type { Profile, RoutingModel } from "../../common/formats/vrp/model.ts";
import type { Roads } from "../../common/routing/constraints/vehicle.ts";
import { closeMissingRoads, depotFirstOrder, fastDistance, lookUp, tsplibMetric } from "../../common/routing/metric.ts";

/** A leg that any of a profile's matrices lacks has no road. */
function roadsOfMatrices(given: Profile, size: number): Roads {
  const matrices = [given.distances, given.durations, given.costs];
  const isWhole = matrices.every((matrix) => !matrix?.includes(Infinity));
  const lacks = (arc: number) => matrices.some((matrix) => matrix?.[arc] === Infinity);
  const closed = matrices.map((matrix) =>
    isWhole ? matrix : matrix?.map((value, arc) => (lacks(arc) ? Infinity : value)),
  );
  const [noRoad = Infinity] = closed.map((matrix) =>
    matrix && !isWhole ? closeMissingRoads(matrix, size) : undefined,
  );
  const [distance, duration, cost] = closed.map((matrix) => matrix && lookUp(matrix, size));
  return { distance: distance as Roads["distance"], duration, cost, noRoad };
}

/** Each profile's roads, and for each of the model's places its number on them and its rank along a tour of all. */
export function roadsOf({ places, profiles }: RoutingModel, rounding: Rounding) {
  const size = places.ids.length;
  const order = depotFirstOrder(places, 0);
  const rankOf = new Int32Array(size);
  for (const [rank, place] of order.entries()) rankOf[place] = rank;
  const hasMatrices = places.matrix !== undefined || profiles.some((profile) => Object.values(profile).some(Boolean));
  // Matrices stay in their own order, since a copy of a large one would double the memory.
  const numberOf = hasMatrices ? Int32Array.from(order.keys()) : rankOf;
  const metric = places.matrix ? undefined : tsplibMetric(places, rounding, hasMatrices ? [...order.keys()] : order);
  const ofPlaces = () =>
    places.matrix ??
    new Float64Array(size * size).map((_, arc) => metric?.distance(Math.floor(arc / size), arc % size) ?? 0);
  const plain = metric &&
    !hasMatrices && {
      distance: isPlanar(places.weightType) ? metric.distance : fastDistance(metric),
      duration: undefined,
      cost: undefined,
      noRoad: Infinity,
    };
  const roads = profiles.map(
    (profile) => plain || roadsOfMatrices({ ...profile, distances: profile.distances ?? ofPlaces() }, size),
  );
  return { roads, numberOf, rankOf, metric };
}
