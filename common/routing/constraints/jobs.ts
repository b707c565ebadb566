// Jobs, which are served or left out whole.

import type { Stop } from "./stop.ts";
import type { Constraints } from "./vehicle.ts";

export function linkJobs(stops: Stop[]): Int32Array {
  const nextOfJob = Int32Array.from(stops.keys());
  const lastOf = new Map<number, number>();
  for (const [node, { job }] of stops.entries()) {
    const last = lastOf.get(job) ?? node;
    [nextOfJob[node], nextOfJob[last]] = [nextOfJob[last], node];
    lastOf.set(job, node);
  }
  return nextOfJob;
}

/** All the nodes of a node's job. A shipment's are in their order. */
export function nodesOfJob({ nextOfJob, stops }: Constraints, node: number): number[] {
  const nodes = [stops[node].role === "unload" ? nextOfJob[node] : node];
  while (nextOfJob[nodes[nodes.length - 1]] !== nodes[0]) nodes.push(nextOfJob[nodes[nodes.length - 1]]);
  return nodes;
}

/** The visits that serve a node's job at that node. */
export function visitsFor(constraints: Constraints, node: number): number[] {
  return constraints.stops[node].role === "alternative" ? [node] : nodesOfJob(constraints, node);
}

export function tasksOfJob({ role }: Stop): number {
  return role === "load" || role === "unload" ? 2 : 1;
}

/** What leaving a required job out counts for, where a point of priority outweighs so many tasks. */
export function lossOfJob(stop: Stop, tasksPerPoint: number): number {
  return stop.isOptional ? 0 : tasksOfJob(stop) * (1 + tasksPerPoint * stop.priority);
}
