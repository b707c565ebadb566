import { DEPOT, type Routes } from "../../../common/routing/instance.ts";
import type { Metric } from "../../../common/routing/metric.ts";

const FULL_TURN = 2 * Math.PI;

/** The part of the circle around the depot that holds a route. */
export interface Sector {
  start: number;
  width: number;
}

function turnFrom(start: number, angle: number): number {
  return angle >= start ? angle - start : angle - start + FULL_TURN;
}

export function sectorsOverlap(first: Sector, second: Sector): boolean {
  return turnFrom(first.start, second.start) <= first.width || turnFrom(second.start, first.start) <= second.width;
}

/** Where routes lie around the depot. Without coordinates, all routes overlap and keep their order. */
export class RouteGeometry {
  private readonly angle: Float64Array;

  constructor(private readonly metric: Metric) {
    const { plane, size } = metric;
    this.angle = plane
      ? plane.x.map((x, node) => Math.atan2(plane.y[node] - plane.y[DEPOT], x - plane.x[DEPOT]))
      : new Float64Array(size);
  }

  /** Grows the sector to each customer in turn, on the nearer side. */
  sectorOf(route: number[]): Sector {
    let start = route.length > 0 ? this.angle[route[0]] : 0;
    let width = 0;
    for (const customer of route) {
      const turn = turnFrom(start, this.angle[customer]);
      if (turn <= width) continue;
      if (turn - width <= FULL_TURN - turn) width = turn;
      else {
        width += FULL_TURN - turn;
        start = this.angle[customer];
      }
    }
    return { start, width };
  }

  /** Orders routes by the direction of their centres, so that a stretch of the giant tour is a region. */
  aroundDepot(routes: Routes): Routes {
    const { plane } = this.metric;
    if (!plane) return routes;
    const offset = (route: number[], axis: Float64Array) =>
      route.reduce((sum, node) => sum + axis[node] - axis[DEPOT], 0);
    return routes
      .map((route) => ({ route, direction: Math.atan2(offset(route, plane.y), offset(route, plane.x)) }))
      .sort((first, second) => first.direction - second.direction)
      .map(({ route }) => route);
  }
}
