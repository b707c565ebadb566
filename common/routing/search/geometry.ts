// How far a matrix is from a map shows in trips of two steps: from a customer to its nearest, and on to that one's.

import { allCustomers, type RoutingInstance } from "../instance.ts";

export type Geometry = "map" | "rough" | "none";

/** Fewer customers are soon solved anyway, and tell too little. */
const FEWEST_CUSTOMERS = 60;
const TRIPS = 100;
/** In a rough matrix, this share of the trips are well below the direct arc. On a map or on roads none is. */
const SHORTCUTS = { share: 1 / 3, factor: 1.25 };
/** With no geometry, most trips end at a customer who is not among this share of the nearest. */
const FAR_ENDS = { share: 0.75, nearest: 0.08 };

export function geometryOf(instance: RoutingInstance): Geometry {
  const { matrix, distance } = instance.metric;
  const customers = matrix ? allCustomers(instance) : [];
  if (customers.length < FEWEST_CUSTOMERS) return "map";
  const nearest = (from: number, barred: number) =>
    customers
      .filter((to) => to !== from && to !== barred)
      .reduce((best, to) => (distance(from, to) < distance(from, best) ? to : best));
  let [shortcuts, farEnds] = [0, 0];
  for (let trip = 0; trip < TRIPS; trip++) {
    const from = customers[Math.floor((trip * customers.length) / TRIPS)];
    const via = nearest(from, from);
    const to = nearest(via, from);
    const direct = distance(from, to);
    const rank = customers.filter((other) => distance(from, other) < direct).length;
    if (direct > SHORTCUTS.factor * (distance(from, via) + distance(via, to))) shortcuts++;
    if (rank >= FAR_ENDS.nearest * customers.length) farEnds++;
  }
  if (shortcuts < SHORTCUTS.share * TRIPS) return "map";
  return farEnds < FAR_ENDS.share * TRIPS ? "rough" : "none";
}
