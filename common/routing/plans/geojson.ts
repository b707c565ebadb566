// A plan as a GeoJSON feature collection (RFC 7946).

import { DEPOT } from "../instance.ts";
import { carriedFields, type Network, nameOf, type Plan, totalsOf, visitsOf } from "./plan.ts";

const positionOf = ([latitude, longitude]: number[]) => [
  Math.abs(longitude) > 180 ? Number((longitude - Math.sign(longitude) * 360).toFixed(9)) : longitude,
  latitude,
];

/** A line is cut at the date line, or maps would draw it the long way round. */
function lineThrough(positions: number[][]) {
  const pieces = [[positions[0]]];
  for (const [place, [longitude, latitude]] of [...positions.entries()].slice(1)) {
    const [longitudeBefore, latitudeBefore] = positions[place - 1];
    if (Math.abs(longitude - longitudeBefore) > 180) {
      const edge = Math.sign(longitudeBefore) * 180;
      const share = (edge - longitudeBefore) / (longitude + 2 * edge - longitudeBefore) || 0;
      const crossing = latitudeBefore + share * (latitude - latitudeBefore);
      pieces[pieces.length - 1].push([edge, crossing]);
      pieces.push([[-edge, crossing]]);
    }
    pieces[pieces.length - 1].push([longitude, latitude]);
  }
  return pieces.length > 1
    ? { type: "MultiLineString", coordinates: pieces }
    : { type: "LineString", coordinates: pieces[0] };
}

export function featuresOf(network: Network, degrees: number[][], plan: Plan): object[] {
  const feature = (geometry: object, properties: object) => ({ type: "Feature", geometry, properties });
  const pointAt = (node: number) => ({ type: "Point", coordinates: positionOf(degrees[node]) });
  const lines = plan.routes.map((stops, route) => {
    const walk = [DEPOT, ...stops, ...(network.isOpen ? [] : [DEPOT])];
    const properties = {
      route: route + 1,
      stops: stops.length,
      ...totalsOf(network, stops),
      ...plan.fieldsOfRoute?.(route),
    };
    return feature(lineThrough(walk.map((node) => positionOf(degrees[node]))), properties);
  });
  const points = plan.routes.flatMap((stops, route) =>
    visitsOf(network, plan, route).map((visit, place) =>
      feature(pointAt(stops[place]), { ...visit, ...carriedFields(network, stops[place]) }),
    ),
  );
  return [...lines, feature(pointAt(DEPOT), { name: nameOf(network, DEPOT), depot: true }), ...points];
}
