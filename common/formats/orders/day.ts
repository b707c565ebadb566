// A table of orders, and perhaps one of vehicles, as a day's routing. Times are in minutes.

import type { Warn } from "../../basics/errors.ts";
import { openFleet, refuseSecondFleet } from "../stops/fleet.ts";
import type { FleetTable } from "../stops/fleet-rows.ts";
import type { StopReader } from "../stops/honouring.ts";
import { PICKUP_ROLES, WINDOW_ROLES } from "../stops/roles.ts";
import type { Stops } from "../stops/stop-table.ts";
import { readStops } from "../stops/stops.ts";
import { Choices } from "../stops/table-options.ts";
import type { Source } from "../text/source.ts";
import { depotWith, MOST_TASKS, modelWith, type RoutingModel, taskWith } from "../vrp/model.ts";
import { readCargo } from "./cargo.ts";
import { Depots, depotNamesIn } from "./depots.ts";
import { readHours } from "./hours.ts";
import { readJobs } from "./orders.ts";
import { readSkills } from "./skills.ts";
import { type FleetOptions, readVehicleTypes } from "./vehicles.ts";

const HONOURED: StopReader["honours"] = [
  ...WINDOW_ROLES,
  ...PICKUP_ROLES,
  "service",
  "shipment",
  "priority",
  "skills",
  "depot",
];

function modelOfTables(stops: Stops, fleet: FleetTable | undefined, options: FleetOptions, warn: Warn): RoutingModel {
  const { table, graph } = stops;
  const depots = new Depots(stops, fleet);
  const cargo = readCargo(stops, depots.rows, fleet, options.capacity, warn);
  const hours = readHours(stops, depots.rows, fleet, options.speed, warn);
  const skills = readSkills(table, fleet);
  const taskOf = (row: number) =>
    taskWith(
      {
        place: row,
        number: graph.ids[row],
        name: graph.names?.[row],
        id: graph.stopIds?.[row],
        windows: hours.windows[row],
        service: hours.service[row],
        delivery: cargo.deliveryAt(row),
        pickup: cargo.pickupAt(row),
      },
      cargo.measures.length,
    );
  const isDepot = new Set(depots.rows);
  const jobs = readJobs(table, table.rows.filter((row) => !isDepot.has(row)).map(taskOf), (task) => [
    ...skills.ofOrder(task.place),
    ...depots.skillsOf(task),
  ]);
  const depotOf = (row: number) => {
    const [window, other] = hours.windows[row];
    if (other) table.fail(row, "window", "a depot has one window; give the hours of its day");
    return depotWith({
      place: row,
      number: graph.ids[row],
      name: graph.names?.[row],
      window,
      service: hours.service[row],
    });
  };
  const unlimited = Math.max(2, jobs.length);
  return modelWith({
    places: graph,
    depots: depots.rows.map(depotOf),
    jobs,
    measures: cargo.measures,
    mayLeaveOut: true,
    clock: hours.clock,
    speed: hours.speed,
    profiles: [hours.durations ? { durations: hours.durations } : {}],
    vehicleTypes: readVehicleTypes({ stops, fleet, depots, cargo, hours, skills, unlimited }, options, warn),
  });
}

export function readTableModel(source: Source, options: FleetOptions, warn: Warn): RoutingModel {
  refuseSecondFleet(options);
  const choices = new Choices(options);
  const fleet = options.fleet === undefined ? undefined : openFleet(options.fleet, choices);
  const reader = { mostNodes: MOST_TASKS + 1, honours: HONOURED, depotNames: depotNamesIn(fleet), carriesAll: true };
  return readStops(source, options, reader, (stops) => modelOfTables(stops, fleet, options, warn), choices);
}
