import { expect, test } from "vitest";
import { metresApart } from "../../../../common/formats/routing/degrees.ts";
import { Random } from "../../../../common/search/random.ts";
import { read } from "../../../support/reading.ts";

const NAMES = ["Depot", "Mill", "Farm", "Quay"];
const PLACES = [
  [50, 8],
  [50.09, 8],
  [50.09, 8.14],
  [49.91, 8],
];
const STOPS = `name,lat,lon,id,postcode\n${NAMES.map((name, row) => `${name},${PLACES[row]},${101 + row},P${9 - row}`).join("\n")}\n`;
const ROADS = [
  [0, 12500, 17700, 12600],
  [12500, 0, 12700, 25000],
  [17700, 12700, 0, 28000],
  [12600, 25000, 28000, 0],
];
const SECONDS = ROADS.map((row) => row.map((metres) => metres / 10));

const dataOf = (matrix, options = {}, stops = STOPS) =>
  read("vrptw", stops, {
    speed: 30,
    matrix: { content: typeof matrix === "string" ? matrix : JSON.stringify(matrix), name: "roads" },
    ...options,
  }).file.data;
const metresOf = (...given) => {
  const { matrix, unit } = dataOf(...given);
  return [...matrix].map((distance) => Math.round(distance * { m: 1, km: 1000, mi: 1609.344 }[unit]));
};
const csv = (rows) => rows.map((row) => row.join()).join("\n");
const mapped = (change, rows = ROADS) => rows.map((row, from) => row.map((value, to) => change(value, from, to)));
const labelled = (rows, labels = NAMES) => rows.map((row, from) => [labels[from], ...row]);
const framed = (rows, labels = NAMES, corner = "") => csv([[corner, ...labels], ...labelled(rows, labels)]);
const inOrder = (order, rows = ROADS) => order.map((from) => order.map((to) => rows[from][to]));
const pairs = (write) =>
  ROADS.flatMap((row, from) => row.map((metres, to) => write(NAMES[from], NAMES[to], metres))).join("\n");
const located = (order = [0, 1, 2, 3]) => order.map((stop) => ({ location: PLACES[stop].toReversed(), distance: 4 }));

test.each([
  ["a header alone", csv([NAMES, ...ROADS])],
  ["row names alone, in another order", csv(labelled(inOrder([2, 0, 3, 1]), ["FARM", "depot", "Quay ", "Mill"]))],
  ["the numbers of pandas", framed(ROADS, [0, 1, 2, 3])],
  ["the names of R", csv([["V1", "V2", "V3", "V4"], ...labelled(ROADS, [1, 2, 3, 4])])],
  ["ids", framed(inOrder([3, 2, 1, 0]), [104, 103, 102, 101], "id")],
  ["postcodes", framed(inOrder([3, 2, 1, 0]), ["P6", "P7", "P8", "P9"])],
  ["a lower half", csv(ROADS.map((row, from) => row.slice(0, from + 1)))],
  ["a lower half without its diagonal", csv(ROADS.map((row, from) => row.slice(0, from)))],
  ["a lower half with row names", csv(labelled(ROADS.map((row, from) => row.slice(0, from))))],
  ["an upper half", csv(mapped((value, from, to) => (to < from ? "" : value)))],
  ["an upper half without its diagonal", csv(mapped((value, from, to) => (to <= from ? "" : value)))],
  ["an upper half without its blanks", ROADS.map((row, from) => row.slice(from).join(" ")).join("\n")],
  ["an upper half with names", framed(mapped((value, from, to) => (to <= from ? "-" : value)))],
  ["kilometres", csv(mapped((value) => value / 1000))],
  [
    "miles in its corner",
    framed(
      mapped((value) => (value / 1609.344).toFixed(6)),
      NAMES,
      "miles",
    ),
  ],
  ["units in its cells", framed(mapped((value) => `${value / 1000} km`))],
  ["pairs", `Origin,Destination,Distance (km)\n${pairs((from, to, metres) => [from, to, metres / 1000])}`],
  ["pairs without a header", pairs((...cells) => cells.join(";"))],
  [
    "pairs by number",
    `from_id,to_id,meters\n${pairs((from, to, metres) => [NAMES.indexOf(from), NAMES.indexOf(to), metres])}`,
  ],
  [
    "OSRM's reply for another order and one more place",
    {
      code: "Ok",
      distances: inOrder([3, 1, 0, 2, 2]),
      sources: located([3, 1, 0, 2, 2]),
      destinations: located([3, 1, 0, 2, 2]),
    },
  ],
  ["GraphHopper's batch reply", { status: "finished", solution: { distances: ROADS, times: SECONDS } }],
  [
    "Valhalla's concise reply",
    { units: "miles", sources_to_targets: { distances: mapped((value) => value / 1609.344), durations: SECONDS } },
  ],
])("a matrix with %s is the same", (_, matrix) => {
  expect(metresOf(matrix)).toEqual(ROADS.flat());
});

test.each([99999, 999999, 1e7, 2147483647, 1e30, -1, "inf"])("%s stands for no road", (mark) => {
  expect(metresOf(csv(mapped((value, from, to) => (from === 1 && to === 2 ? mark : value))))[6]).toBe(Infinity);
});

test("a road that OSRM only guessed is none", () => {
  expect(metresOf({ code: "Ok", distances: ROADS, fallback_speed_cells: [[1, 2]] })[6]).toBe(Infinity);
});

test("the durations of pairs are minutes, unless their heading or their speed says otherwise", () => {
  const listWith = (heading, perMetre) =>
    `from,to,distance_m,${heading}\n${pairs((from, to, metres) => [from, to, metres, metres * perMetre])}`;
  expect(dataOf(listWith("duration", 0.002)).durations[1]).toBe(25);
  expect(dataOf(listWith("Drive mins", 0.002)).durations[1]).toBe(25);
  expect(dataOf(listWith("duration_s", 0.12)).durations[1]).toBe(25);
  expect(() => dataOf(listWith("duration", 0.12))).toThrow("--time-unit");
});

test.each([
  [framed(ROADS, ["a", "b", "c", "d"]), /no place called "Depot", "Mill", "Farm" and "Quay"/],
  [framed(inOrder([0, 1, 2]), NAMES.slice(0, 3)), /no place called "Quay"/],
  [framed(inOrder([0, 1, 2]), [101, 102, 103]), /no place called "104"/],
  [csv(inOrder([1, 0, 2, 3])), /the road from "Mill" to "Quay" is 12600, but they are 20.0 km apart/],
  [csv(mapped((value, from, to) => (from === 1 && to === 2 ? 0 : value))), /from "Mill" to "Farm" is 0/],
  [
    csv(ROADS)
      .replace(/(\d\d)(\d00)/g, "$1.$2")
      .replace("17.700", "900"),
    /may part thousands or decimals/,
  ],
  [csv(ROADS.slice(0, 3)), /3 rows of 4 distances/],
  [framed(SECONDS, NAMES, "Duration (s)"), /these are travel times/],
  [csv(mapped((value) => (value / 1609.344).toFixed(2))), /too short for kilometres; give --distance-unit/],
  [csv(mapped((value, _, to) => (to > 1 ? "null" : value))), /from the depot to "Farm" and "Quay"/],
  ["from,to,km\nDepot,Mill,12\nDepot,Farm,17\nDepot,Quay,12", /no row leads from "Mill" to "Farm"/],
  [{ code: "Ok", distances: mapped((value) => value / 1000) }, /said to be in m, but the stops' coordinates show km/],
  [
    { code: "Ok", distances: ROADS, sources: PLACES.map((location) => ({ location })) },
    /none of its sources is at "Depot".*longitude first/,
  ],
  [{ code: "TooBig", message: "Too many table coordinates" }, /--max-table-size/],
  [{ error: { code: 6004, message: "Too many routes" } }, /answered "Too many routes"/],
])("bad matrix %# is refused", (matrix, message) => {
  expect(() => dataOf(matrix)).toThrow(message);
});

test("a matrix of travel times in another order shows by having nothing to do with the places", () => {
  const random = new Random(1);
  const places = Array.from({ length: 30 }, () => [50 + random.fraction() / 5, 8 + random.fraction() / 5]);
  const seconds = places.map((from) => places.map((to) => Math.round(metresApart(from, to) / 9)));
  const reading = (stops) => () => read("mlp", csv([["lat", "lon"], ...stops]), { matrix: { content: csv(seconds) } });
  expect(reading(places)).not.toThrow();
  expect(reading(places.toReversed())).toThrow("nothing to do with the stops' coordinates");
});
