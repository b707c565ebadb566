// A local form of the selective route exchange crossover, SREX (Nagata and Kobayashi, 2010).
import type { Routes, RoutingInstance } from "../../../common/routing/instance.ts";

export interface Offspring {
  /** May leave some customers out. */
  routes: Routes;
  /** The customers that were left out or torn from a route. */
  disturbed: number[];
}

/** The routes closest to the centre, with at least `customerCount` customers, but no more than half of all routes. */
function routesAround({ metric }: RoutingInstance, routes: Routes, centre: number, customerCount: number): Routes {
  const ranked = routes.map((route) => {
    const total = route.reduce((sum, customer) => sum + metric.distance(centre, customer), 0);
    return { route, remoteness: route.includes(centre) ? -1 : total / route.length };
  });
  ranked.sort((first, second) => first.remoteness - second.remoteness);
  const taken: Routes = [];
  for (let total = 0; total < customerCount && taken.length < routes.length / 2; ) {
    const { route } = ranked[taken.length];
    taken.push(route);
    total += route.length;
  }
  return taken;
}

/** Gives the host some of the donor's routes, in place of as many of its own: those that these overlap most. */
export function exchangeRoutes(
  instance: RoutingInstance,
  host: Routes,
  donor: Routes,
  centre: number,
  customerCount: number,
): Offspring {
  const { demand, capacity } = instance;
  const donorRoutes = routesAround(instance, donor, centre, customerCount);
  const isGiven = new Uint8Array(demand.length);
  for (const route of donorRoutes) {
    for (const customer of route) isGiven[customer] = 1;
  }
  // The small constant makes customers without demand count too.
  const weight = (route: number[]) =>
    route.reduce((sum, customer) => sum + demand[customer] + 1e-4 * capacity + 1e-9, 0);

  const routes = [...donorRoutes];
  const overlapped: { given: number[]; rest: number[]; overlap: number }[] = [];
  for (const route of host) {
    if (!route.some((customer) => isGiven[customer])) {
      routes.push(route);
      continue;
    }
    const given = route.filter((customer) => isGiven[customer]);
    overlapped.push({
      given,
      rest: route.filter((customer) => !isGiven[customer]),
      overlap: weight(given) / weight(route),
    });
  }
  overlapped.sort((first, second) => second.overlap - first.overlap);

  const disturbed = [centre];
  for (const [rank, { given, rest }] of overlapped.entries()) {
    const isDissolved = rank < donorRoutes.length;
    for (const customer of isDissolved ? rest : given) disturbed.push(customer);
    if (!isDissolved && rest.length > 0) routes.push(rest);
  }
  return { routes, disturbed };
}
