import { expect, test } from "vitest";
import { readFleetFile } from "../../../common/formats/routing/hfvrp.ts";
import { sourceOf } from "../../support/instances.ts";

const read = (text, format) => readFleetFile(sourceOf(text), format);
const DLP =
  "// roads\n2 2 999999 0 0 0\n2 10 5 1\n1 20 8 1.5\n0 // depot\n0 3000 4000\n3000 0\n5000 4500 5000 0\n1 6\n2 7\n";
const VFMP = " // plane\n2 2 999999.0 0.0 1 1\n2 10 5 1\n1 20 8 1.5\n0 0\n3 0 6\n0 4 7\n";
const TAILLARD = "2\n0 0 0 0\n1 3 0 6\n2 0 4 7\n2\n10 5 1 0 2\n20 8 1.5 0 1\n";
const nodesFrom = (id) =>
  `DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n${id} 0 0\n${id + 1} 3 0\n${id + 2} 0 4\nDEMAND_SECTION\n${id} 0\n${id + 1} 6\n${id + 2} 7\nDEPOT_SECTION\n1\n-1\n`;
const LISTS =
  "VEHICLE_KINDS: 2\nCAPACITIES\n10 20\nFIXED_COSTS\n5 8\nCOST_COEFFICIENTS\n1 1.5\nVEHICLES_AVAILABLE\n2 1\n";
const ROWS =
  "VEHICLES: 3\nCAPACITY_SECTION\n1 10\n2 20\n3 10\nVEHICLES_FIXED_COST_SECTION\n1 5\n2 8\n3 5\nVEHICLES_UNIT_DISTANCE_COST_SECTION\n1 1\n2 1.5\n3 1\n";

test.each([
  ["dlp", DLP],
  ["dlp", `${DLP}3 9\n`],
  ["vfmp", VFMP],
  ["taillard", TAILLARD],
  ["tsplib", nodesFrom(1) + LISTS],
  ["tsplib", nodesFrom(0) + LISTS],
  ["vrplib", nodesFrom(1) + ROWS],
])("layout %#, %s, gives the same fleet and demands, named or not", (format, text) => {
  const types = [
    { count: 2, capacity: 10, fixedCost: 5, unitCost: 1 },
    { count: 1, capacity: 20, fixedCost: 8, unitCost: 1.5 },
  ];
  expect(read(text)).toMatchObject({ types, demands: [0, 6, 7], depotIndex: 0 });
  expect(read(text, format)).toEqual(read(text));
});

test("a road matrix is in metres, and a vehicle has the type of the first like it", () => {
  expect([...read(DLP).matrix]).toEqual([0, 3, 4, 3, 0, 5, 4.5, 5, 0]);
  expect(read(nodesFrom(1) + ROWS).vehicleTypes).toEqual([0, 1, 0]);
});

test.each([
  [DLP.replace("999999", "80"), ":2: a range limit (80"],
  [DLP.replace("2 7\n", ""), ":9: the file ends before demand 2 of 2"],
  [DLP.replace("2 7", "1 7"), ":10: node 1 is the depot, or was already given"],
  [VFMP.replace("3 0 6", "3 6"), ':6: expected customer 1 as "x y demand", but found 2 numbers'],
  [VFMP.replace("3 0 6", "3 0 six"), ':6: "six" is not a number'],
  [VFMP.replace("2 10 5", "2 10 -5"), ":3: the fixed cost -5 is outside the range"],
  [`${VFMP}1 1 1\n`, ":8: the data goes on"],
  [TAILLARD.replace("1 0 2", "1 1 2"), ":6: a least number of vehicles (1) is not supported"],
  [nodesFrom(1) + LISTS.replace("5 8", "5"), "FIXED_COSTS needs 2 numbers"],
  [nodesFrom(1) + ROWS.replace("3 10\n", ""), "CAPACITY_SECTION ends after 2 vehicles, but VEHICLES is 3"],
  [`${nodesFrom(1) + ROWS}TIME_WINDOW_SECTION\n1 0 9\n`, '"TIME_WINDOW_SECTION" is not supported'],
])("fault %# is refused by name", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
