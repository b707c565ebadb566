// Fleets in TSPLIB-style files: a list of types, or VRPLIB's row for each vehicle.

import type { Source } from "../text/source.ts";
import { type FleetFile, faultOf, MOST_VEHICLE_TYPES, type VehicleType } from "./fleet-file.ts";
import { readDemands } from "./tsplib-demands.ts";
import { TsplibDocument } from "./tsplib-document.ts";
import { GRAPH_KEYWORDS, readGraph, readNodeRows } from "./tsplib-graph.ts";

const PROBLEM_TYPES = ["HFVRP", "HVRP", "FSMVRP", "CVRP", "ACVRP", "VRP"];
const TYPE_LISTS = ["CAPACITIES", "FIXED_COSTS", "COST_COEFFICIENTS", "VEHICLES_AVAILABLE"];
const VEHICLE_SECTIONS = ["CAPACITY_SECTION", "VEHICLES_FIXED_COST_SECTION", "VEHICLES_UNIT_DISTANCE_COST_SECTION"];
const VEHICLE_ROWS = { noun: "vehicle", countKey: "VEHICLES" };
const COMMON_KEYWORDS = [...GRAPH_KEYWORDS, "DEMAND_SECTION", "DEPOT_SECTION"];

type Fleet = Pick<FleetFile, "types" | "vehicleTypes">;

function checked(document: TsplibDocument, line: number, name: string, type: VehicleType): VehicleType {
  const fault = faultOf(type);
  return fault ? document.fail(line, `${name}: ${fault}`) : type;
}

function readTypeLists(document: TsplibDocument, customers: number): Fleet {
  const isCount = (value: number) => Number.isInteger(value) && value >= 1 && value <= MOST_VEHICLE_TYPES;
  const kinds = document.number("VEHICLE_KINDS", `an integer from 1 to ${MOST_VEHICLE_TYPES}`, isCount);
  const [capacities, fixedCosts, unitCosts, counts] = TYPE_LISTS.map((name) => {
    if (name !== "CAPACITIES" && !document.entries.has(name)) return [];
    const section = document.require(name);
    const values: number[] = [];
    document.forEachRow(section, (numbers) => values.push(...numbers.slice(0, kinds + 1)));
    if (values.length !== kinds)
      document.fail(section.lastLine, `${name} needs ${kinds} numbers, one for each of the VEHICLE_KINDS`);
    return values;
  });
  const types = capacities.map((capacity, index) => {
    const type = {
      capacity,
      fixedCost: fixedCosts[index] ?? 0,
      unitCost: unitCosts[index] ?? 1,
      count: counts[index] ?? customers,
    };
    return checked(document, document.require("CAPACITIES").line, `vehicle type ${index + 1}`, type);
  });
  return { types };
}

/** Vehicles that are alike make one type. */
function readVehicleRows(document: TsplibDocument): Fleet {
  const count = document.count("VEHICLES");
  const [capacities, fixedCosts, unitCosts] = VEHICLE_SECTIONS.map((name) => {
    const isAbsent = !document.entries.has(name) && (name !== "CAPACITY_SECTION" || document.entries.has("CAPACITY"));
    return isAbsent ? undefined : readNodeRows(document, name, count, 1, VEHICLE_ROWS);
  });
  if (capacities && document.entries.has("CAPACITY"))
    document.fail(document.require("CAPACITY").line, "CAPACITY and CAPACITY_SECTION both give capacities; remove one");
  const types: VehicleType[] = [];
  const vehicleTypes = Array.from(capacities ?? fixedCosts ?? unitCosts ?? [], ([id, { values, line }]) => {
    const amountIn = (rows: typeof capacities, standard: number) =>
      rows
        ? (rows.get(id)?.values[0] ?? document.fail(line, `vehicle ${id} is missing from a section of costs`))
        : standard;
    const capacity = capacities ? values[0] : document.amount("CAPACITY");
    const [fixedCost, unitCost] = [amountIn(fixedCosts, 0), amountIn(unitCosts, 1)];
    let index = types.findIndex(
      (type) => type.capacity === capacity && type.fixedCost === fixedCost && type.unitCost === unitCost,
    );
    if (index < 0)
      index = types.push(checked(document, line, `vehicle ${id}`, { capacity, fixedCost, unitCost, count: 0 })) - 1;
    if (index >= MOST_VEHICLE_TYPES)
      document.fail(line, `vehicle ${id} is of type ${index + 1}, above the limit of ${MOST_VEHICLE_TYPES} types`);
    types[index].count++;
    return index;
  });
  return { types, vehicleTypes };
}

/** A plain CVRP file has a fleet of one type. */
function readSingleType(document: TsplibDocument, customers: number): Fleet {
  if (!document.entries.has("CAPACITY")) return { types: [] };
  const given = (name: string) => document.number(name, "a number", Number.isFinite);
  const count = document.entries.has("VEHICLES") ? given("VEHICLES") : customers;
  const type = { capacity: given("CAPACITY"), fixedCost: 0, unitCost: 1, count };
  return { types: [checked(document, document.require("CAPACITY").line, "the fleet", type)] };
}

/** With `isFleetGiven`, the file need have no fleet. */
export function readTsplibFleet(source: Source, isFleetGiven = false): FleetFile {
  const document = new TsplibDocument(source, { lists: TYPE_LISTS });
  const has = (name: string) => document.entries.has(name);
  const layouts = [
    {
      applies: has("VEHICLE_KINDS") || has("CAPACITIES"),
      keywords: ["VEHICLE_KINDS", ...TYPE_LISTS],
      read: readTypeLists,
    },
    {
      applies: (has("CAPACITY") || isFleetGiven) && !VEHICLE_SECTIONS.some(has),
      keywords: ["CAPACITY", "VEHICLES"],
      read: readSingleType,
    },
    { applies: true, keywords: ["CAPACITY", "VEHICLES", ...VEHICLE_SECTIONS], read: readVehicleRows },
  ];
  const [{ keywords, read }] = layouts.filter(({ applies }) => applies);
  document.refuseOtherProblems("an HFVRP instance", PROBLEM_TYPES, [...COMMON_KEYWORDS, ...keywords]);
  const graph = readGraph(document);
  const fleet = read(document, graph.ids.length - 1);
  for (const type of fleet.types) type.fixedCost *= document.scale;
  return { ...graph, ...readDemands(document, graph), ...fleet };
}
