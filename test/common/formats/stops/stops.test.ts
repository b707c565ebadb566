import fc from "fast-check";
import { expect, test } from "vitest";
import { tsplibMetric } from "../../../../common/routing/metric.ts";
import { Random } from "../../../../common/search/random.ts";
import { tsplibDistance } from "../../../../validators/tsplib-distance.ts";
import { read, solved, verdictOn } from "../../../support/reading.ts";

const STOPS =
  "name,latitude,longitude,demand\nHub,51.5,-0.12,0\nAsh,51.54,-0.14,4\nBay,51.48,0.01,3\nElm,51.46,-0.11,5\n";
const TIMED = "name,x,y,ready,due,service\nHub,0,0,8:00,12:00,\nAsh,30,0,9:00,9:30,10\nBay,30,40,,9:15,5\n";
const ROADS = "0,10,20,30\n11,0,5,9\n21,6,0,4\n31,8,3,0\n";
const side = (content) => ({ content, name: "side" });
const dataOf = (problem, text, options) => read(problem, text, options).file.data;
const osrm = (distances, durations) => side(JSON.stringify({ code: "Ok", distances, durations }));

test.each([
  [
    "other spellings, in another order",
    "Qty,LNG,Stop name,Lat (deg)\n,-0.12,Hub,51.5\n4,-0.14,Ash,51.54\n3,0.01,Bay,51.48\n5,-0.11,Elm,51.46\n",
  ],
  ["semicolons and decimal commas", STOPS.replaceAll(",", ";").replaceAll(".", ",")],
  ["a title, and empty rows", `Monday's stops\n\n${STOPS.replaceAll("\n", "\n,,,\n")}`],
  ["points of the compass", STOPS.replace("51.54,-0.14", "51.54° N,0.14° W")],
])("a table with %s reads like a clean one", (_, text) => {
  expect(read("cvrp", text, { capacity: 9 })).toEqual({ ...read("cvrp", STOPS, { capacity: 9 }), warnings: [] });
});

test("customers are numbered by row, skipping the depot", () => {
  const text = "name,x,y,demand\nAsh,0,3,1\nHub,0,0,\nBay,4,3,1\n";
  const { file } = read("cvrp", text, { capacity: 1, depot: "hub" });
  const { parts, cost } = solved("cvrp", file);
  expect([cost, parts.routes.map(([number], route) => [number, ...parts.names[route]]).sort()]).toEqual([
    16,
    [
      [1, "Ash"],
      [2, "Bay"],
    ],
  ]);
  expect(verdictOn("cvrp", file, "Route #1: 1").violations).toEqual(['customer 2 ("Bay") is not visited']);
  expect(solved("mlp", read("mlp", text, { depot: "Hub" }).file).parts).toEqual({
    tour: [0, 1, 2],
    names: ["Hub", "Ash", "Bay"],
  });
});

test.each([
  [STOPS, {}, /^file: .*give --capacity$/],
  [
    STOPS.replace("51.54,-0.14", "-0.14,51.54"),
    { capacity: 9 },
    /^file:3: column "latitude": .*swap its latitude and longitude, or give --trust-places$/,
  ],
  [STOPS.replace("51.5,-0.12", "139.7,35.7"), { capacity: 9 }, /^file:2: .*are latitude and longitude swapped\?$/],
  [STOPS.replace("51.48", ""), { capacity: 9 }, /^file:4: column "latitude": expected a number, found an empty cell/],
  [STOPS.replace(",3\n", ",-3\n"), { capacity: 9 }, /^file:4: column "demand": expected a number from 0/],
  [STOPS.replace("demand", "demnad"), { capacity: 9 }, /^file:1: there is no column "demand"; if "demnad" is that/],
  [STOPS, { capacity: 9, depot: "Ash" }, /^file:3: .*has demand 4; write 0, or name the depot/],
  [STOPS, { capacity: 9, depot: "Hob" }, /did you mean "Hub"\?$/],
  ['x,y,demand\n0,0,0\n1,1,"1,200"\n', { capacity: 9 }, /^file:3: .*may part thousands or decimals/],
  ["51.5,-0.12,0\n51.6,-0.1,4\n", { capacity: 9 }, /^file:1: no header names the columns; begin with/],
  [`${STOPS}Total,0,0,12\n`, { capacity: 9 }, /^file:6: this looks like a row of totals/],
  [
    STOPS,
    { capacity: 9, matrix: side("0,1,1,1,1\n1,0,1,1,1\n1,1,0,1,1\n1,1,1,0,1\n1,1,1,1,0\n") },
    /has 5 places, and there are 4 stops/,
  ],
  [TIMED, { capacity: 9 }, /"ready" gives time windows, .*vrptw-mr-sisr is for that/],
  [STOPS, { capacity: 9, matrix: side("0,1\n1,0\n") }, /^side:1: the matrix has 2 places, and there are 4 stops/],
  [STOPS, { capacity: 9, matrix: side(ROADS.replace("9", "")) }, /^side:2: column 4: the distance is missing/],
  [STOPS, { capacity: 9, matrix: side('{"code":"Ok","durations":[]}') }, /annotations=distance,duration$/],
  [
    STOPS,
    { capacity: 9, matrix: side(ROADS.replace(/20|5|3(?=,0)/g, "null")) },
    /^file:4: no road in side leads from the depot to "Bay"/,
  ],
])("bad table %# gets its place, cause and cure", (text, options, message) => {
  expect(() => read("cvrp", text, options)).toThrow(message);
});

test("a table's other numbers show what a mark before three digits means", () => {
  const demandsOf = (...cells) =>
    dataOf("cvrp", `x;y;demand\n0;0;0\n${cells.map((cell) => `1;1;${cell}\n`).join("")}`, {
      capacity: 1,
    }).demands.slice(1);
  expect([
    demandsOf("1,200", "2.5"),
    demandsOf("1,200", "2,5"),
    demandsOf("1.200", "1.000,5"),
    demandsOf("1.200"),
  ]).toEqual([[1200, 2.5], [1.2, 2.5], [1200, 1000.5], [1.2]]);
});

test("a matrix is the same with names, in another order, with blanks, and as OSRM's JSON", () => {
  const matrixOf = (matrix) => [...dataOf("mlp", STOPS, { matrix }).matrix];
  const rows = ROADS.trim()
    .split("\n")
    .map((row) => row.split(",").map(Number));
  const shuffled = ",Bay,Hub,Ash,Elm\nElm,3,31,8,0\nHub,20,0,10,30\nAsh,5,11,0,9\nBay,0,21,6,4\n";
  for (const matrix of [
    side(ROADS),
    side(`V1,V2,V3,V4\n${ROADS}`),
    side(shuffled),
    side(`Roads\n${shuffled.replace(/^(.*?),(.*)$/gm, "$2,$1,more")}`),
    side(ROADS.replaceAll(",", "  ")),
    osrm(rows),
  ])
    expect(matrixOf(matrix)).toEqual(rows.flat());
});

test.each(["cvrp", "hfvrp", "vrptw", "mlp"])("%s keeps to the roads that there are", (problem) => {
  const ring = [0, 1, 2, 3].map((from) => [0, 1, 2, 3].map((to) => (to === (from + 3) % 4 ? 1000 : null)));
  const { file } = read(problem, STOPS, { matrix: osrm(ring, ring), ...(problem !== "mlp" && { capacity: 12 }) });
  expect(solved(problem, file).lines).toContain("3 2 1\n");
  expect(verdictOn(problem, file, problem === "mlp" ? "Tour: 0 1 2 3" : "Route #1: 1 2 3").violations[0]).toContain(
    "where there is no road",
  );
});

test("great circles are right across the date line and the poles, and the solver's are the validator's", () => {
  const metres = (...points) => tsplibDistance({ weightType: "GREAT_CIRCLE", points, ids: [0, 1] }, "none", 0, 1);
  expect([metres([0, 179.5], [0, -179.5]), metres([89.5, 10], [89.5, -170]), metres([10, 0], [-10, 180])]).toEqual([
    111195, 111195, 20015114,
  ]);
  const place = fc.tuple(
    fc.double({ min: -90, max: 90, noNaN: true }),
    fc.double({ min: -180, max: 180, noNaN: true }),
  );
  fc.assert(
    fc.property(place, place, (...points) => {
      const { distance } = tsplibMetric({ weightType: "GREAT_CIRCLE", points, ids: [0, 1] }, "none", [0, 1]);
      expect(distance(0, 1)).toBe(metres(...points));
    }),
  );
});

test("stops around the date line or a pole have the neighbours that they would have anywhere", () => {
  const random = new Random(1);
  for (const placeOf of [
    () => [random.fraction(), ((359.5 + random.fraction()) % 360) - 180],
    () => [90 - random.fraction(), 360 * random.fraction() - 180],
  ]) {
    const points = Array.from({ length: 50 }, placeOf);
    const { plane, distance } = tsplibMetric({ weightType: "GREAT_CIRCLE", points, ids: [...points.keys()] }, "none", [
      ...points.keys(),
    ]);
    for (const to of points.keys())
      expect(Math.abs(Math.hypot(plane.x[to] - plane.x[0], plane.y[to] - plane.y[0]) - distance(0, to))).toBeLessThan(
        20,
      );
  }
});

test("clock times and a speed give a timetable, and a late visit is told by the clock", () => {
  const { file } = read("vrptw", TIMED, { speed: 50 });
  expect(solved("vrptw", file).written("csv")).toBe(
    "route,position,name,load,distance,arrival,start,customer\n1,1,Bay,0,50,09:00,09:00,2\n2,1,Ash,0,30,08:36,09:00,1\n",
  );
  expect(verdictOn("vrptw", file, "Route #1: 1 2").violations).toEqual([
    'route #1 reaches customer 2 ("Bay") at 09:58, after its window [00:00, 09:15]',
  ]);
  expect(dataOf("vrptw", TIMED.replace("12:00", "12 PM").replace("9:30", "570"), { speed: 50 })).toEqual(file.data);
  expect(() => read("vrptw", STOPS, { capacity: 9 })).toThrow("give --speed");
});

test("durations decide what is in time, and distances what it costs", () => {
  const distances = [
    [0, 10, 10],
    [10, 0, 1],
    [10, 50, 0],
  ];
  const costWith = (minutes) => {
    const durations = [
      [0, 600, 600],
      [600, 0, 60 * minutes],
      [600, 60, 0],
    ];
    return solved("vrptw", read("vrptw", TIMED, { matrix: osrm(distances, durations) }).file).cost;
  };
  expect([costWith(5), costWith(6)]).toEqual([21, 40]);
});

test("a fleet's table gives the types, with costs for a kilometre", () => {
  const fleet = side("Type;Count;Capacity;Fixed cost;Cost per km\nvan;;12;20;1,5\nbike;2;4;0;0,5\n");
  expect(dataOf("hfvrp", STOPS, { fleet }).types).toEqual([
    { name: "van", count: 3, capacity: 12, fixedCost: 20, unitCost: 0.0015 },
    { name: "bike", count: 2, capacity: 4, fixedCost: 0, unitCost: 0.0005 },
  ]);
});

test.each([
  ["cvrp", "competition"],
  ["cvrp", "paper"],
  ["hfvrp", "competition"],
  ["hfvrp", "paper"],
  ["vrptw", "competition"],
])("open routes of %s, %s, end at their last customer", (problem, preset) => {
  const text = "x,y,demand\n0,0,0\n5,0,1\n10,0,1\n0,5,1\n0,10,1\n";
  const { cost, parts } = solved(problem, read(problem, text, { capacity: 4, open: true }).file, 10, preset);
  expect([cost, parts.routes.toSorted()]).toEqual([
    20,
    [
      [1, 2],
      [3, 4],
    ],
  ]);
});

test("an open route need not be back before the depot closes", () => {
  const text = TIMED.replace("12:00", "9:00");
  expect(() => solved("vrptw", read("vrptw", text).file)).toThrow("the depot closes at 09:00");
  expect(solved("vrptw", read("vrptw", text, { open: true }).file).cost).toBe(80);
});
