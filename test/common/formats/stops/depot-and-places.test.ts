import { expect, test } from "vitest";
import { read } from "../../../support/reading.ts";
import { workbookOf } from "../../../support/workbooks.ts";

const tableOf = (header, rows) => `x,y,${header}\n${rows.map((cells, row) => `${row},0,${cells}`).join("\n")}\n`;
const depotOf = (header, rows, options = {}) => read("mlp", tableOf(header, rows), options).file.data.startIndex;

test.each([
  ["name", ["Ash", "Bay"], 0],
  ["name", ["Ash", "DEPOT", "Bay"], 1],
  ["name", ["Base", "Acme Warehouse", "Home Depot"], 0],
  ["name,type", ["Ash,delivery", "Works,Depot"], 1],
  ["name,Category", ["Ash,Customer", "Works,Depot"], 1],
  ["name,is_depot", ["Ash,no", "Works,yes"], 1],
  ["name,demand", ["Ash,3", "Leeds hub,"], 1],
  ["name,demand", ["Works,0", "Depot Road Café,3"], 0],
])("the depot of %s with %j is row %d", (header, rows, row) => {
  expect(depotOf(header, rows)).toBe(row);
});

test.each([
  ["name,demand", ["Ash,3", "Works,0"], /^file:2: the first row would be the depot, but "Ash" has a load; .*--depot$/],
  ["name,Order No", ["Ash,SO-101", "Bay,SO-102"], /"Ash" has an order number/],
  ["name", ["Ash", "Leeds depot"], /^file:3: "Leeds depot" may be the depot.*--depot "Leeds depot"/],
  ["name", ["Warehouse North", "Ash", "Warehouse South"], /^file:4: "Warehouse South" is a second depot/],
  ["name,type", ["Works,depot", "Yard,depot"], /"Yard" is a second depot, beside "Works"/],
  ["name,depot", ["Depot,", "Ash,Leeds", "Bay,York"], /"depot" gives several depots/],
  ["name", ["Ash", "Warehouse"], /"Warehouse" may be the depot/],
  ["name,Status", ["Depot,", "Ash,Cancelled"], /^file:3: .*this order is "Cancelled"/],
  ["name,skills", ["Depot,", "Ash,fridge"], /"skills" gives skills.*vrp-mr-sisr/],
])("%s with %j is refused", (header, rows, message) => {
  expect(() => depotOf(header, rows)).toThrow(message);
});

test("--depot settles a doubt, but does not make a second depot a customer", () => {
  expect(depotOf("name", ["Ash", "Leeds depot"], { depot: "Ash" })).toBe(0);
  expect(() => depotOf("name", ["Depot Leeds", "Depot York"], { depot: "Depot York" })).toThrow("second depot");
});

test("pickups among deliveries are refused, and a round of pickups alone is not", () => {
  const reading = (type) => () =>
    read("cvrp", tableOf("Activity,demand", ["depot,0", "pickup,1", `${type},1`]), { capacity: 1 });
  expect(reading("delivery")).toThrow("pickups among deliveries");
  expect(reading("pickup")).not.toThrow();
});

const LEEDS = "name,lat,lon\nDepot,53.77,-1.57\nAsh,53.8,-1.55\nBay,53.81,-1.54\nElm,53.79,-1.6\n";

test.each([
  ["0,0", /"Far" at 0, 0 is \d+ km from the other stops; if its address was not found/],
  ["53.8,0.0\nNear,53.8,-1.5\nNearer,53.8,-1.5\nBy,53.8,-1.5\nFar,0,-1.5", /"Far" at 0, -1.5/],
  ["53.8,1.55", /"Far" at 53.8, 1.55 .*correct the sign of its longitude/],
  ["-53.8,-1.55", /correct the sign of its latitude/],
  ["38.1,-85.7", /"Far" at 38.1, -85.7 is \d+ km/],
])("a stop at %j is refused, unless the user insists", (place, message) => {
  expect(() => read("mlp", `${LEEDS}Far,${place}\n`)).toThrow(message);
  expect(read("mlp", `${LEEDS}Far,${place}\n`, { trustPlaces: true }).warnings).toEqual([]);
});

test("a stop in another town is no slip", () => {
  expect(read("mlp", `${LEEDS}London,51.5,-0.12\n`).file.data.points).toHaveLength(5);
});

test("degrees as x and y are read once they are named, and a map grid asks for its unit", () => {
  const degrees = LEEDS.replace("lat,lon", "Y,X");
  expect(() => read("mlp", degrees)).toThrow("--column longitude=X --column latitude=Y");
  expect(read("mlp", degrees, { column: ["longitude=X", "latitude=Y"] }).file.data).toEqual(
    read("mlp", LEEDS).file.data,
  );
  const grid = "x,y\n429000,433000\n431500,434200\n";
  expect(() => read("vrptw", grid, { speed: 30 })).toThrow("give --distance-unit");
  expect(read("vrptw", grid, { speed: 30, distanceUnit: "m" }).file.data.speed).toBe(500);
});

test("a workbook with two days needs --sheet, and one with merged rows is refused", () => {
  const day = (count) => [["x", "y"], ...Array.from({ length: count }, (_, row) => [row, 0])];
  const week = workbookOf({ Monday: day(3), Tuesday: day(2) });
  expect(() => read("mlp", week)).toThrow('the sheets "Monday" and "Tuesday" may both be the stops; give --sheet');
  expect(read("mlp", week, { sheet: "tuesday" }).file.data.ids).toHaveLength(2);
  const merged = workbookOf({ Monday: day(3) }, '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>');
  expect(() => read("mlp", merged)).toThrow("merged");
});
