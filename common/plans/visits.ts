// A routing solution as people follow it: who is visited when, with what load and after what distance.

import { quote } from "../basics/errors.ts";
import { counted } from "../basics/values.ts";
import { DEPOT, type Routes } from "../routing/instance.ts";
import type { Metric } from "../routing/metric.ts";
import type { Labels } from "../routing/numbering.ts";

export interface Network extends Labels {
  metric: Metric;
  demand?: Float64Array;
  customerNumber?: number[];
}

/** The columns of a plan, in their order. One that does not apply is absent. */
export type Fields = Record<string, string | number>;

/** What a problem says of one of its solutions. */
export interface Plan {
  routes: Routes;
  /** What a route's vehicle carries. */
  capacityOf?(route: number): number;
  /** More fields of a route, such as its type. */
  fieldsOfRoute?(route: number): Fields;
  /** More fields of each visit of a route, such as its times. */
  fieldsOfVisits?(route: number): Fields[];
}

/** Without the errors of adding up fractions. */
const tidy = (sum: number) => (Number.isInteger(sum) ? sum : Number(sum.toPrecision(13)));

export function nameOf({ names, fileId }: Network, node: number): string {
  return names?.[node] ?? String(fileId[node]);
}

/** A route's whole distance, and its load if there are demands. */
export function totalsOf({ metric, demand, isOpen }: Network, stops: number[]): { distance: number; load?: number } {
  const walk = isOpen ? stops : [...stops, DEPOT];
  const distance = tidy(walk.reduce((sum, stop, place) => sum + metric.distance(walk[place - 1] ?? DEPOT, stop), 0));
  return { distance, ...(demand && { load: tidy(stops.reduce((sum, stop) => sum + demand[stop], 0)) }) };
}

export function visitsOf(network: Network, plan: Plan, route: number): Fields[] {
  const { metric, demand, customerNumber, fileId } = network;
  const stops = plan.routes[route];
  const ofRoute = plan.fieldsOfRoute?.(route);
  const ofVisits = plan.fieldsOfVisits?.(route);
  let [load, distance] = [0, 0];
  return stops.map((stop, place) => {
    load += demand?.[stop] ?? 0;
    distance += metric.distance(stops[place - 1] ?? DEPOT, stop);
    return {
      route: route + 1,
      position: place + 1,
      name: nameOf(network, stop),
      ...(demand && { load: tidy(load) }),
      distance: tidy(distance),
      ...ofVisits?.[place],
      [customerNumber ? "customer" : "node"]: (customerNumber ?? fileId)[stop],
      ...ofRoute,
    };
  });
}

/** The user's own columns for a stop. */
export function carriedFields({ carried = [] }: Network, node: number): Fields {
  return Object.fromEntries(carried.map(({ heading, cellOf }) => [heading, cellOf(node)]));
}

export function summaryOf(network: Network, { routes, capacityOf }: Plan, leastRoutes = 0): string {
  const totals = routes.map((stops) => totalsOf(network, stops));
  const sum = (amountOf: (route: number) => number) => routes.reduce((total, _, route) => total + amountOf(route), 0);
  const capacity = capacityOf ? sum(capacityOf) : 0;
  const fill = capacity > 0 ? `, ${Math.round((100 * sum((route) => totals[route].load ?? 0)) / capacity)}% full` : "";
  const distance = sum((route) => totals[route].distance) / (network.unit === "m" ? 1000 : 1);
  const unit = network.unit === "m" ? "km" : (network.unit ?? "in the instance's units");
  const depot = network.names?.[DEPOT] ? `, from ${quote(network.names[DEPOT])}` : "";
  const needed = `, at least ${leastRoutes} ${leastRoutes === 1 ? "is" : "are"} needed`;
  const bound = leastRoutes === 0 ? "" : leastRoutes < routes.length ? needed : ", which is the fewest";
  return `${counted(routes.length, "route")}${bound}${fill}, distance ${Number(distance.toFixed(3))} ${unit}${depot}`;
}
