import { DEPOT, type Routes, type RoutingInstance, routeLoad, totalLength } from "./instance.ts";

/** The instance's natural units and shape, read off a first solution. Parameters are relative to these. */
export interface Scales {
  /** The mean length of an arc between customers: the unit of temperature. */
  arcLength: number;
  /** What a unit of demand costs to serve: the unit of the penalty for overload. */
  lengthPerDemand: number;
  /** Long routes freeze into their shape at a higher temperature, by this factor. */
  temperatureFactor: number;
  /** Few customers a route, with similar demands: a change is then nearly always a swap. */
  favoursSwaps: boolean;
}

/** Temperatures suit routes of this many customers, and grow with a low power of longer ones' size. */
const USUAL_ROUTE_SIZE = 15;
const TEMPERATURE_EXPONENT = 0.2;
const SHORT_ROUTE_SIZE = 8;
/** The standard deviation of similar demands, as a share of their mean. */
const SIMILAR_DEMANDS = 0.5;

export function measureScales(instance: RoutingInstance, routes: Routes): Scales {
  const { distance } = instance.metric;
  const customers = routes.flat();
  const length = totalLength(instance, routes);
  const depotLength = routes.reduce(
    (sum, route) => sum + distance(DEPOT, route[0]) + distance(route[route.length - 1], DEPOT),
    0,
  );
  const innerArc = (length - depotLength) / Math.max(1, customers.length - routes.length);
  const meanDemand = routeLoad(instance, customers) / customers.length;
  const deviations = instance.demand.subarray(1).map((amount) => amount - meanDemand);
  const variance = deviations.reduce((sum, deviation) => sum + deviation * deviation, 0) / customers.length;
  const routeSize = customers.length / routes.length;
  return {
    // The fallbacks are for customers that share one place, or that each need a vehicle.
    arcLength: innerArc > 1e-9 * length ? innerArc : length / customers.length || 1,
    lengthPerDemand: (length || 1) / (meanDemand * customers.length || 1),
    temperatureFactor: Math.max(1, Math.exp(TEMPERATURE_EXPONENT * Math.log(routeSize / USUAL_ROUTE_SIZE))),
    favoursSwaps: routeSize < SHORT_ROUTE_SIZE && Math.sqrt(variance) < SIMILAR_DEMANDS * meanDemand,
  };
}
