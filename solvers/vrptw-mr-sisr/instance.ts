import type { OptionsOf } from "../../common/formats/problem.ts";
import { isRoundable } from "../../common/formats/routing/tsplib-graph.ts";
import { VRPTW_ROUNDING, type vrptw } from "../../common/formats/routing/vrptw.ts";
import { clockTime, type VrptwFile } from "../../common/formats/routing/vrptw-file.ts";
import { DEPOT } from "../../common/routing/instance.ts";
import { closeMissingRoads, directed, lookUp, type Metric, reordered } from "../../common/routing/metric.ts";
import { type Numbering, numberNodes, shown, withTolerance } from "../../common/routing/numbering.ts";
import { type TimedInstance, TimeWindows } from "../../common/routing/windows/time-windows.ts";
import { NEVER } from "../../common/routing/windows/visit.ts";

export interface VrptwInstance extends TimedInstance, Numbering {
  /** How many of the search's units of time make a unit of the file's time. */
  timeScale: number;
  hasClockTimes?: boolean;
  /** Every distance is a whole number of tenths. */
  isInTenths: boolean;
}

/** Travel times of their own, scaled to add up to as much as the distances. */
function scaledDurations({ size, distance, noRoad = Infinity }: Metric, durations: Float64Array, isOpen: boolean) {
  const sums = { distance: 0, time: 0 };
  for (let from = 0; from < size; from++) {
    if (isOpen) durations[from * size + DEPOT] = 0;
    for (let to = 0; to < size; to++) {
      if (distance(from, to) >= noRoad || durations[from * size + to] === Infinity) continue;
      sums.distance += distance(from, to);
      sums.time += durations[from * size + to];
    }
  }
  const timeScale = sums.distance > 0 && sums.time > 0 ? sums.distance / sums.time : 1;
  const times = durations.map((time) => time * timeScale);
  closeMissingRoads(times, size);
  return { timeScale, travel: lookUp(times, size) };
}

export function createInstance(
  file: VrptwFile,
  { rounding = VRPTW_ROUNDING, objective, open = false }: Partial<OptionsOf<typeof vrptw>>,
): VrptwInstance {
  const { metric, order, ...nodes } = numberNodes(file, rounding, open);
  const own = file.durations && scaledDurations(metric, reordered(file.durations, order), open);
  const timeScale = own?.timeScale ?? file.speed ?? 1;
  const isWhole = (times: number[]) => times.every(Number.isInteger);
  const hasWholeTimes = metric.isIntegral && !own && timeScale === 1 && isWhole(file.ready) && isWhole(file.service);
  const scaled = (timeAt: (index: number) => number) =>
    Float64Array.from(order, (index) => Math.min(NEVER, timeScale * timeAt(index)));
  const ready = scaled((index) => file.ready[index]);
  const due = scaled((index) =>
    open && index === file.depotIndex ? Infinity : withTolerance(file.due[index], hasWholeTimes),
  );
  const service = scaled((index) => file.service[index]);
  return {
    ...nodes,
    order,
    metric: directed(metric),
    sequencing: new TimeWindows(own?.travel ?? metric.distance, ready, due, service, own !== undefined),
    timeScale,
    hasClockTimes: file.hasClockTimes,
    capacity: withTolerance(file.capacity, isWhole(file.demands)),
    durationLimit: Infinity,
    serviceTime: 0,
    vehicles: file.vehicles,
    minimisesRoutes: objective === "vehicles",
    isInTenths: rounding === "truncate" && isRoundable(file.weightType),
  };
}

/** One of the search's times as the instance's file would state it. */
export function shownTime({ timeScale, hasClockTimes }: VrptwInstance, time: number): string | number {
  return hasClockTimes ? clockTime(time / timeScale) : shown(time / timeScale);
}
