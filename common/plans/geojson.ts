// A plan as a GeoJSON feature collection (RFC 7946).

import { JSON_VERSION } from "../formats/text/solution-stream.ts";

const positionOf = ([latitude, longitude]: number[]) => [
  Math.abs(longitude) > 180 ? Number((longitude - Math.sign(longitude) * 360).toFixed(9)) : longitude,
  latitude,
];

/** A line is cut at the date line, or maps would draw it the long way round. */
export function lineThrough(degrees: number[][]) {
  const positions = degrees.map(positionOf);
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

export const feature = (geometry: object | null, properties: object) => ({ type: "Feature", geometry, properties });

export const pointAt = (degrees: number[]) => ({ type: "Point", coordinates: positionOf(degrees) });

export const LACKS_DEGREES =
  "GeoJSON needs places on Earth; give a table of stops with latitude and longitude, or write json or csv";

/** With the `parts` of the JSON format, it can be read back. */
export function featureCollection(cost: number, parts: object, features: object[]): string {
  return `${JSON.stringify({ type: "FeatureCollection", version: JSON_VERSION, cost, ...parts, features })}\n`;
}
