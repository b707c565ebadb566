// Fleets in files of bare numbers: Duhamel, Lacomme and Prodhon's layout, with a matrix or coordinates, and Taillard's.

import type { NumberRows } from "../text/number-rows.ts";
import { type FleetFile, faultOf, MOST_VEHICLE_TYPES, type VehicleType } from "./fleet-file.ts";
import { LARGEST_DEMAND } from "./tsplib-demands.ts";
import { MOST_PLANAR_NODES } from "./tsplib-document.ts";
import { LARGEST_COORDINATE, MOST_OTHER_NODES } from "./tsplib-graph.ts";
import { LARGEST_WEIGHT } from "./tsplib-matrix.ts";

/** The files write this, or 0, for a range without a limit. */
const UNLIMITED_RANGE = 999_999;
const METRES_PER_KILOMETRE = 1000;

function within(rows: NumberRows, name: string, value: number, min: number, max: number): number {
  return value >= min && value <= max ? value : rows.fail(`${name}, ${value}, is outside the range ${min} to ${max}`);
}

function whole(rows: NumberRows, name: string, value: number, min: number, max: number): number {
  return Number.isInteger(value)
    ? within(rows, name, value, min, max)
    : rows.fail(`${name}, ${value}, is not an integer`);
}

function checkedType(rows: NumberRows, type: VehicleType): VehicleType {
  const fault = faultOf(type);
  return fault ? rows.fail(fault) : type;
}

function refuseSurplus(rows: NumberRows): void {
  if (rows.next()) rows.fail("the data goes on beyond what the counts announce");
}

/** `nextNode` gives a node's coordinates and demand. The depot comes first. */
function readPoints(rows: NumberRows, customers: number, nextNode: (node: number) => number[]) {
  const points: number[][] = [];
  const demands: number[] = [];
  for (let node = 0; node <= customers; node++) {
    const [x, y, demand] = nextNode(node);
    points.push([x, y].map((value) => within(rows, "a coordinate", value, -LARGEST_COORDINATE, LARGEST_COORDINATE)));
    demands.push(within(rows, node ? "the demand" : "the depot's demand", demand, 0, node ? LARGEST_DEMAND : 0));
  }
  return { ids: [...points.keys()], weightType: "EUC_2D" as const, points, demands, depotIndex: 0 };
}

function readRoads(rows: NumberRows, customers: number): Omit<FleetFile, "types"> {
  const size = within(rows, "the number of customers with a matrix", customers, 0, MOST_OTHER_NODES - 1) + 1;
  const depotIndex = whole(rows, "the depot", rows.take("the depot", "id")[0], 0, customers);
  const matrix = new Float64Array(size * size);
  rows.takeWrapped("the matrix", matrix.length, (metres, index) => {
    const isDiagonal = index % (size + 1) === 0;
    if (!isDiagonal) matrix[index] = within(rows, "a distance", metres, 0, LARGEST_WEIGHT) / METRES_PER_KILOMETRE;
  });
  const demandOf = new Map([[depotIndex, 0]]);
  while (demandOf.size < size) {
    const [id, demand] = rows.take(`demand ${demandOf.size} of ${customers}`, "id", "demand");
    if (demandOf.has(whole(rows, "the id", id, 0, customers)))
      rows.fail(`node ${id} is the depot, or was already given`);
    demandOf.set(id, within(rows, "the demand", demand, 0, LARGEST_DEMAND));
  }
  // One public file has a demand for a node beyond its matrix.
  if (rows.peek()?.[0] === size) rows.next();
  const ids = Array.from({ length: size }, (_, id) => id);
  return {
    ids,
    weightType: "EXPLICIT",
    points: [],
    matrix,
    demands: ids.map((id) => demandOf.get(id) ?? 0),
    depotIndex,
  };
}

/** Without `hasMatrix`, the depot's row tells which layout this is. */
export function readDuhamelFleet(rows: NumberRows, hasMatrix?: boolean): FleetFile {
  const [size, kinds, range, service] = rows.take("the header", "customers", "types", "range", "service", "lb", "bks");
  const customers = whole(rows, "the number of customers", size, 0, MOST_PLANAR_NODES - 1);
  if (range !== 0 && range < UNLIMITED_RANGE)
    rows.fail(`a range limit (${range}, with service time ${service}) is not supported`);
  const types = Array.from({ length: whole(rows, "the number of types", kinds, 1, MOST_VEHICLE_TYPES) }, (_, index) => {
    const [count, capacity, fixedCost, unitCost] = rows.take(
      `vehicle type ${index + 1}`,
      "count",
      "capacity",
      "fixed",
      "unit",
    );
    return checkedType(rows, { capacity, fixedCost, unitCost, count });
  });
  const nextNode = (node: number) =>
    node === 0 ? [...rows.take("the depot", "x", "y"), 0] : rows.take(`customer ${node}`, "x", "y", "demand");
  const nodes =
    (hasMatrix ?? rows.peek()?.length === 1) ? readRoads(rows, customers) : readPoints(rows, customers, nextNode);
  refuseSurplus(rows);
  return { ...nodes, types };
}

export function readTaillardFleet(rows: NumberRows): FleetFile {
  const customers = whole(
    rows,
    "the number of customers",
    rows.take("the header", "customers")[0],
    0,
    MOST_PLANAR_NODES - 1,
  );
  const ids: number[] = [];
  const nodes = readPoints(rows, customers, (node) => {
    const [id, ...values] = rows.take(node ? `customer ${node}` : "the depot", "id", "x", "y", "demand");
    ids.push(id);
    return values;
  });
  const kinds = whole(rows, "the number of types", rows.take("the number of types", "types")[0], 1, MOST_VEHICLE_TYPES);
  const types = Array.from({ length: kinds }, (_, index) => {
    const [capacity, fixedCost, unitCost, least, count] = rows.take(
      `vehicle type ${index + 1}`,
      "capacity",
      "fixed",
      "unit",
      "min",
      "max",
    );
    if (least !== 0) rows.fail(`a least number of vehicles (${least}) is not supported`);
    return checkedType(rows, { capacity, fixedCost, unitCost, count });
  });
  refuseSurplus(rows);
  return { ...nodes, ids, types };
}
