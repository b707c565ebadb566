import type { OptionsOf } from "../../common/formats/problem.ts";
import type { vrptw } from "../../common/formats/routing/vrptw.ts";
import type { VrptwFile } from "../../common/formats/routing/vrptw-file.ts";
import type { RoutingInstance } from "../../common/routing/instance.ts";
import { type Numbering, numberNodes, withTolerance } from "../../common/routing/numbering.ts";
import { TimeWindows } from "./time-windows.ts";

export interface VrptwInstance extends RoutingInstance, Numbering {
  sequencing: TimeWindows;
  /** Every distance is a whole number of tenths. */
  isInTenths: boolean;
}

export function createInstance(
  file: VrptwFile,
  { rounding, objective }: Pick<OptionsOf<typeof vrptw>, "rounding" | "objective">,
): VrptwInstance {
  const { metric, order, ...nodes } = numberNodes(file, rounding);
  const [ready, due, service] = [file.ready, file.due, file.service].map((times) =>
    Float64Array.from(order, (index) => times[index]),
  );
  const hasWholeTimes = metric.isIntegral && [ready, service].every((times) => times.every(Number.isInteger));
  const tolerantDue = due.map((time) => withTolerance(time, hasWholeTimes));
  return {
    ...nodes,
    // No part of a route may be turned round.
    metric: { ...metric, isSymmetric: false },
    sequencing: new TimeWindows(metric.distance, ready, tolerantDue, service),
    capacity: withTolerance(file.capacity, file.demands.every(Number.isInteger)),
    durationLimit: Infinity,
    serviceTime: 0,
    vehicles: file.vehicles,
    minimisesRoutes: objective === "vehicles",
    isInTenths: rounding === "truncate" && !file.matrix,
  };
}
