import type { Random } from "../../search/random.ts";
import { DEPOT } from "../instance.ts";
import type { Distance } from "../metric.ts";
import type { Plan } from "../plan.ts";

/** The cosine of the angle at the depot between two customers, by the law of cosines, which needs no coordinates. */
function alignment(distance: Distance, customer: number, pivot: number): number {
  const [toCustomer, toPivot, between] = [distance(DEPOT, customer), distance(DEPOT, pivot), distance(customer, pivot)];
  return (toCustomer * toCustomer + toPivot * toPivot - between * between) / (2 * toCustomer * toPivot) || 0;
}

/** Divides the routes by their direction from the depot into groups of about as many customers, anew at each call. */
export function sectors(routes: Plan, count: number, distance: Distance, random: Random): Plan[] {
  if (count === 1 || routes.length <= 1) return [routes];
  const pivot = random.pick(random.pick(routes).customers);
  const keyOf = new Map(
    routes.map((route) => [
      route,
      route.customers.reduce((sum, stop) => sum + alignment(distance, stop, pivot), 0) / route.customers.length,
    ]),
  );
  const sorted = routes.toSorted((first, second) => (keyOf.get(second) as number) - (keyOf.get(first) as number));
  const nearCount = count >> 1;
  let wanted =
    (routes.reduce((sum, route) => sum + route.customers.length, 0) * nearCount) / count - sorted[0].customers.length;
  let cut = 1;
  for (; cut < sorted.length - 1 && wanted > sorted[cut].customers.length / 2; cut++)
    wanted -= sorted[cut].customers.length;
  return [
    ...sectors(sorted.slice(0, cut), nearCount, distance, random),
    ...sectors(sorted.slice(cut), count - nearCount, distance, random),
  ];
}
