import { InputError, type Warn } from "../../basics/errors.ts";
import { forReading, type Input, option, type Values } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import { HFVRP_FILE } from "../problem-kinds.ts";
import { openPlainFleet, readFleet, refuseSecondFleet } from "../stops/fleet.ts";
import { type StopReader, WINDOW_SOLVERS } from "../stops/honouring.ts";
import { readDemands, readUniformLoads } from "../stops/loads.ts";
import { CAPACITY_ROLES } from "../stops/roles.ts";
import { isStopsTable } from "../stops/sheets.ts";
import { readStops } from "../stops/stops.ts";
import { Choices, refuseTableOptions, TABLE_OPTIONS } from "../stops/table-options.ts";
import { checkList, checkNumber, checkNumbers, checkObject, refuseGiven } from "../text/given-values.ts";
import { integersIn } from "../text/integer-list.ts";
import { firstLine } from "../text/lines.ts";
import { NumberRows } from "../text/number-rows.ts";
import type { Source } from "../text/source.ts";
import { readDuhamelFleet, readTaillardFleet } from "./fleet-bare.ts";
import {
  AMOUNT,
  type FleetFile,
  kindsOf,
  MOST_LISTED_VEHICLES,
  MOST_VEHICLE_TYPES,
  VEHICLE_COUNT,
  type VehicleType,
} from "./fleet-file.ts";
import { readTsplibFleet } from "./fleet-tsplib.ts";
import { checkLoads, createLoads, indexAmong, type LoadArrays } from "./network-arrays.ts";
import { checkCoordinates, warnOfOrder } from "./network-checks.ts";
import { FLEET_OPTIONS } from "./network-options.ts";
import { type Known, listsByNames } from "./plan-names.ts";
import { readRouteTable, routesByNames, takeRoutes } from "./route-lines.ts";
import { MOST_PLANAR_NODES } from "./tsplib-document.ts";
import { formatTypedRoutes, readTypedRoutes, type TypedRouteParts, type TypedRoutes } from "./typed-route-lines.ts";

export interface HfvrpArrays extends LoadArrays {
  /** By default a type's count has no limit, its fixed cost is 0, and a unit of distance costs 1. */
  types: readonly (Partial<VehicleType> & { capacity: number })[];
}

export const HFVRP_ROUNDING = "none";
const FORMATS = ["auto", "dlp", "vfmp", "taillard", "tsplib", "vrplib", "table"] as const;
const TYPE_COUNT = { min: 1, max: MOST_LISTED_VEHICLES };

const OPTIONS = {
  fleet: forReading(option.input("a table of vehicles, or of types with a count: capacity, fixed_cost, cost_per_km")),
  ...FLEET_OPTIONS,
  ...TABLE_OPTIONS,
  rounding: option.optionalChoice(["none", "nearest"], "round each distance from coordinates, or not (default none)"),
  format: forReading(
    option.choice(FORMATS, `the instance's format: ${FORMATS.join(", ")} (default auto, by its content)`, "NAME"),
  ),
};

type HfvrpOptions = Values<typeof OPTIONS>;

export const hfvrp = describeProblem({
  name: "hfvrp",
  ...HFVRP_FILE,
  example: "examples/vans-n60.txt",
  options: OPTIONS,
  readInstance(source, options, warn): FleetFile {
    const { fleet, capacity, format, rounding } = options;
    refuseSecondFleet(options);
    if (isStopsTable(source, format)) return readFleetStops(source, options, warn);
    const file = readFleetFile(source, format, (fleet ?? capacity) !== undefined);
    refuseTableOptions(source.name, options);
    checkCoordinates(source.name, file, rounding, HFVRP_ROUNDING, warn);
    warnOfOrder(source.name, file, file.depotIndex, warn);
    return fleet === undefined ? withOneType(source, file, options) : withFleetTable(file, fleet, options, warn);
  },
  createData(arrays: HfvrpArrays, { rounding }): FleetFile {
    const loads = createLoads(arrays, ["types"], MOST_PLANAR_NODES, rounding);
    checkList("types", arrays.types, TYPE_COUNT);
    const types = arrays.types.map((type, index) => {
      checkObject(`types[${index}]`, type, ["name", "capacity", "count", "fixedCost", "unitCost"]);
      const { count = Infinity, fixedCost = 0, unitCost = 1 } = type;
      return { ...type, count: count === Infinity ? loads.ids.length - 1 : count, fixedCost, unitCost };
    });
    return { ...loads, types };
  },
  checkData(data: FleetFile) {
    checkLoads(data, MOST_PLANAR_NODES);
    const { types, vehicleTypes } = data;
    checkList("types", types, TYPE_COUNT);
    for (const [index, type] of types.entries()) {
      checkObject(`types[${index}]`, type);
      for (const field of ["capacity", "fixedCost", "unitCost"] as const)
        checkNumber(`types[${index}].${field}`, type[field], AMOUNT);
      checkNumber(`types[${index}].count`, type.count, VEHICLE_COUNT);
    }
    if (kindsOf(types).length > MOST_VEHICLE_TYPES)
      refuseGiven(`at most ${MOST_VEHICLE_TYPES} types may differ in capacity or cost`);
    if (vehicleTypes) checkNumbers("vehicleTypes", vehicleTypes, VEHICLE_COUNT, indexAmong(types.length));
  },
  readSolution: ({ name }, block, data) => readTypedRoutes(name, block, data),
  readTable: (source, data, reporting): TypedRouteParts => readRouteTable(source, data, reporting, vehiclesOf(data)),
  matchNames: (parts, data, reporting) => ({
    routes: routesByNames(parts, data, reporting),
    types: listsByNames([parts.types], [parts.typeNames], undefined, vehiclesOf(data), reporting)[0],
  }),
  takeSolution: ({ routes, types }: TypedRouteParts): TypedRoutes => {
    return { routes: takeRoutes(routes), types: integersIn(types, "a vehicle type"), isByVehicle: false };
  },
  formatSolution: formatTypedRoutes,
});

function vehiclesOf({ types }: FleetFile): Known {
  const names = types.some(({ name }) => name) ? types.map(({ name = "" }) => name) : undefined;
  return { noun: "vehicle", numbers: types.map((_, index) => index + 1), names };
}

function readFleetStops(source: Source, options: HfvrpOptions, warn: Warn): FleetFile {
  const { fleet } = options;
  const otherSolvers = fleet === undefined ? WINDOW_SOLVERS : {};
  const reader: StopReader = { mostNodes: MOST_PLANAR_NODES, honours: ["service", "priority"], otherSolvers };
  return readStops(source, options, reader, (stops) => {
    const { graph, depotIndex, choices } = stops;
    if (fleet === undefined) {
      const { demands } = readUniformLoads(stops, options.capacity, ", or --fleet");
      return withOneType(source, { ...graph, depotIndex, demands, types: [] }, options);
    }
    const table = openPlainFleet(
      fleet,
      choices,
      [graph.names, graph.stopIds].flatMap((names) => names?.[depotIndex] ?? []),
    );
    const demands = readDemands(
      stops,
      CAPACITY_ROLES.filter((role) => table.has(role)),
    );
    return { ...graph, depotIndex, demands: demands.amounts, types: readFleet(table, graph, demands, warn) };
  });
}

/** For an instance that is no table of stops. */
function withFleetTable(file: FleetFile, fleet: Input, options: HfvrpOptions, warn: Warn): FleetFile {
  const choices = new Choices(options);
  const graph = { ...file, unit: file.weightType === "GEO" ? "km" : options.distanceUnit } as const;
  const types = readFleet(
    openPlainFleet(fleet, choices, []),
    graph,
    { heading: "demand", amounts: file.demands },
    warn,
  );
  choices.checkAllFound();
  return { ...graph, types, vehicleTypes: undefined };
}

/** The fleet of `--capacity` and `--vehicles`, if they are given. */
function withOneType({ name }: Source, file: FleetFile, { capacity, vehicles }: HfvrpOptions): FleetFile {
  if ((capacity ?? vehicles) === undefined) return file;
  const [own = { capacity: 0, count: file.ids.length - 1, fixedCost: 0, unitCost: 1 }, other] = file.types;
  if (other)
    throw new InputError(
      name,
      undefined,
      `--capacity and --vehicles are for one type, and this fleet has ${file.types.length}; give --fleet`,
    );
  const type = { ...own, capacity: Math.min(AMOUNT.max, capacity ?? own.capacity), count: vehicles ?? own.count };
  return { ...file, types: [type], vehicleTypes: undefined };
}

export function readFleetFile(
  source: Source,
  format: (typeof FORMATS)[number] = "auto",
  isFleetGiven = false,
): FleetFile {
  const rows = new NumberRows(source);
  if (format === "dlp" || format === "vfmp") return readDuhamelFleet(rows, format === "dlp");
  if (format === "taillard") return readTaillardFleet(rows);
  if (format !== "auto" || !/^[\d.+-]/.test(firstLine(source, /^[#/]/))) return readTsplibFleet(source, isFleetGiven);
  return rows.peek()?.length === 1 ? readTaillardFleet(rows) : readDuhamelFleet(rows);
}
