import { expect, test } from "vitest";
import { read, solved } from "../../../support/reading.ts";

const stopsWith = (heading, one = 700, other = 650) =>
  `name,x,y,${heading}\nDepot,0,0,\nAsh,1,0,${one}\nBay,2,0,${other}\n`;
const fileOf = (fleet, stops = stopsWith("demand"), options = {}) =>
  read("hfvrp", stops, { fleet: { content: fleet, name: "fleet" }, ...options }).file;
const fieldOf = (field, ...given) => fileOf(...given).data.types.map((type) => type[field]);

test.each([
  ["type,capacity\nvan,800\nlorry,900", [2, 2]],
  ["type,count,capacity\nvan,5,800\nlorry,,900", [5, 2]],
  ["Registration,type,capacity\nAB12 CDE,van,800\nFG34 HIJ,lorry,900", [1, 1]],
  ["type,capacity\nvan 1,800\nvan 2,800", [1, 1]],
  ["vehicle,capacity,Status\nVan 1,800,Active\nVan 2,900,In workshop", [1, 0]],
  ["vehicle,capacity,available\nVan 1,800,no\nVan 2,900,yes", [0, 1]],
  ["Call Sign,capacity\nAB1,800\nAB2,900", [1, 1]],
  ["type,capacity\nLuton 35,800\nSprinter 314,800", [2, 2]],
  ["vehicle,capacity,Out of service\nV1,800,yes\nV2,900,", [0, 1]],
  ["vehicle,capacity,Available\nV1,800,\nV2,900,x", [0, 1]],
  ["type,available,capacity\nvan,3,800", [3]],
  ["type,capacity,depot,max_hours,reloads\nvan,800,depot,,no", [2]],
])("the fleet %j has the counts %j", (fleet, counts) => {
  expect(fieldOf("count", fleet)).toEqual(counts);
});

test.each([
  ["Weight (kg)", "Capacity (t)\n0.8", 800],
  ["Weight (lbs)", "Max weight (kg)\n453.59237", 1000],
  ["Volume (l)", "Capacity (kg),Capacity (m³)\n900,8", 8000],
  ["Pallets", "Payload (kg),Pallets\n900,1000", 1000],
  ["Weight (kg)", "capacity,volume\n800,8", 800],
  ["Weight (kg)", "capacity\n3.5 t", 3500],
])("beside %s, the capacity of %j is %d", (heading, fleet, capacity) => {
  expect(fieldOf("capacity", `type,${fleet.replace("\n", "\nvan,")}`, stopsWith(heading))).toEqual([capacity]);
});

test("a cost for a mile is converted", () => {
  expect(fieldOf("unitCost", "capacity,Cost per mile\n800,1.609344")).toEqual([1]);
});

test.each([
  ["type,capacity,Speed (km/h)\nvan,800,40", undefined, /^fleet:1: the column "Speed \(km\/h\)" holds numbers/],
  ["vehicle,capacity,Status\nV1,800,Reserved", undefined, /"Reserved" is neither yes nor no/],
  ["vehicle,driver,capacity\nV1,Ana,800\nV1,Rui,800", undefined, /^fleet:3: "V1" is also on line 2/],
  ["type,capacity\nvan,800", stopsWith("Quantity,Unit", "600,kg", "1.2,t").replace("0,0,", "0,0,,"), /mixes units/],
  ["type,capacity,Leaves\nvan,800,08:00", undefined, /"Leaves" holds times/],
  [
    "type,capacity,max_stops\nvan,800,1",
    undefined,
    /"max_stops" gives a limit on stops.*vrp-mr-sisr.*--ignore max_stops$/,
  ],
  ["type,capacity,depot\nvan,800,York", undefined, /"depot" gives other depots/],
  ["type,count,capacity\nvan,1,800\nlorry,2,900\n,3,1700", undefined, /^fleet:4: this looks like a row of totals/],
  [
    "type,Capacity (m3)\nvan,8",
    stopsWith("Weight (kg)"),
    /not known how "Capacity \(m3\)" limits the stops' "Weight \(kg\)"/,
  ],
  ["type,Capacity (pallets)\nvan,8", stopsWith("Demand (boxes)"), /not known how/],
  ["type,capacity\nvan,800", stopsWith("Demand (t)", 0.7, 0.65), /the capacity 800 would be in t/],
  ["type,capacity\nvan,800", stopsWith("Weight", "700 kg", "0.6 t"), /^file:4: .*mixes units/],
  ["type,capacity\nvan,1500", stopsWith("demand", "1.200", 900), /^file:3: .*may part thousands or decimals/],
])("the fleet %j is refused beside %j", (fleet, stops, message) => {
  expect(() => fileOf(fleet, stops)).toThrow(message);
});

test("a count of parcels gives way to the load that the fleet or --column names", () => {
  const stops = "x,y,Qty,Weight (kg)\n0,0,0,0\n1,0,3,700\n";
  expect(() => fileOf("type,capacity\nvan,800", stops)).toThrow("are two loads");
  expect(fileOf("type,Capacity (kg)\nvan,800", stops).data.demands).toEqual([0, 700]);
  expect(fileOf("type,capacity\nvan,800", stops, { column: "demand=Weight" }).data.demands).toEqual([0, 700]);
});

test("hundreds of vehicles may be listed, and each drives at most one route", () => {
  const rows = Array.from({ length: 300 }, (_, row) => `Van ${row + 1},${row === 0 ? 10 : 800}`);
  expect(solved("hfvrp", fileOf(`vehicle,capacity\n${rows.join("\n")}`)).parts).toMatchObject({
    types: [2, 3],
    typeNames: ["Van 2", "Van 3"],
  });
});
