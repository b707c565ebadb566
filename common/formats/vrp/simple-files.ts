// The files of the other routing solvers that are not VRPLIB, as models.

import type { FleetFile } from "../routing/fleet-file.ts";
import { customerNumbers } from "../routing/tsplib-demands.ts";
import type { VrptwFile } from "../routing/vrptw-file.ts";
import { depotWith, jobWith, modelWith, type RoutingModel, type Task, taskWith, vehicleTypeWith } from "./model.ts";

function modelOf(file: FleetFile, timesAt: (place: number) => Partial<Task> = () => ({})): RoutingModel {
  const { ids, weightType, points, matrix, depotIndex, demands, types } = file;
  const tasks = customerNumbers(ids.length, depotIndex).map((number, place) =>
    taskWith({ place, number, delivery: [demands[place]], ...timesAt(place) }, 1),
  );
  const [{ windows, service }] = tasks.splice(depotIndex, 1);
  return modelWith({
    places: { ids, weightType, points, matrix },
    depots: [depotWith({ place: depotIndex, number: 0, window: windows[0], service })],
    jobs: tasks.map((task) => jobWith([task])),
    vehicleTypes: types.map(({ count, capacity, fixedCost, unitCost: distanceCost }) =>
      vehicleTypeWith({ count, start: 0, end: 0, capacity: [capacity], fixedCost, distanceCost }),
    ),
    measures: ["load"],
  });
}

export const modelOfFleet = (file: FleetFile) => modelOf(file);

export function modelOfWindows(file: VrptwFile): RoutingModel {
  const { capacity, vehicles, ids, ready, due, service } = file;
  const types = [{ capacity, count: Math.min(vehicles, ids.length), fixedCost: 0, unitCost: 1 }];
  return modelOf({ ...file, types }, (place) => ({ windows: [[ready[place], due[place]]], service: service[place] }));
}
