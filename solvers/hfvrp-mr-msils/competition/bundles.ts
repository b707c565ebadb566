import type { FleetInstance } from "../../../common/routing/fleet.ts";
import type { Routes } from "../../../common/routing/instance.ts";

/**
 * An instance in which each of some paths is one stop, which a route serves whole or not at all. Routes still list all
 * their customers, so a path may be turned round or put in another order.
 */
export interface BundledInstance extends FleetInstance {
  paths: Routes;
  /** The first customer of each one's path. */
  headOf: Int32Array;
  /** The customers that each head stands for; 0 for any other. */
  bundleSize: Int32Array;
}

export function bundled(instance: FleetInstance, paths: Routes): BundledInstance {
  const headOf = Int32Array.from(instance.demand.keys());
  for (const path of paths) for (const customer of path) headOf[customer] = path[0];
  const bundleSize = new Int32Array(headOf.length);
  for (const head of headOf) bundleSize[head]++;
  return { ...instance, paths, headOf, bundleSize };
}

/** The depot included. */
export function stopCount({ metric, paths }: BundledInstance): number {
  return paths.reduce((count, path) => count - (path.length - 1), metric.size);
}

export function stopsOn({ bundleSize }: BundledInstance, route: number[]): number[] {
  return route.filter((customer) => bundleSize[customer] > 0);
}

export function keepsBundles({ headOf, bundleSize }: BundledInstance, route: number[]): boolean {
  let served = 0;
  for (const customer of route) served += bundleSize[customer];
  return served === route.length && route.every((customer) => route.includes(headOf[customer]));
}
