import { readFileSync } from "node:fs";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();

interface Stop {
  at: number[];
  demand?: number;
  window?: number[];
  service?: number;
}

const ALWAYS = [0, 1e11];

/** The depot comes first. */
function solomon(stops: Stop[], { vehicles = 9, capacity = 10 } = {}): string {
  const rows = stops.map(({ at, demand = 0, window = ALWAYS, service = 0 }, id) =>
    [id, ...at, demand, ...window, service].join(" "),
  );
  const head = `test\nVEHICLE\nNUMBER CAPACITY\n${vehicles} ${capacity}\nCUSTOMER\n`;
  return file("instance.txt", `${head}${rows.join("\n")}\n`);
}

function vrplib(stops: Stop[], { type = "EUC_2D", matrix = "", depot = 1 } = {}): string {
  const section = (name: string, valuesOf: (stop: Stop) => number[]) =>
    [name, ...stops.map((stop, index) => [index + 1, ...valuesOf(stop)].join(" "))].join("\n");
  const lines = [
    `TYPE: VRPTW\nDIMENSION: ${stops.length}\nCAPACITY: 10\nEDGE_WEIGHT_TYPE: ${matrix ? "EXPLICIT" : type}`,
    ...(matrix ? ["EDGE_WEIGHT_FORMAT: FULL_MATRIX", "EDGE_WEIGHT_SECTION", matrix] : []),
    section("NODE_COORD_SECTION", ({ at }) => at),
    section("DEMAND_SECTION", ({ demand = 0 }) => [demand]),
    section("TIME_WINDOW_SECTION", ({ window = ALWAYS }) => window),
    section("SERVICE_TIME_SECTION", ({ service = 0 }) => [service]),
    `DEPOT_SECTION\n${depot}\n-1\nEOF\n`,
  ];
  return file("instance.vrp", lines.join("\n"));
}

const routes = (...lists: string[]) => lists.map((list, index) => `Route #${index + 1}: ${list}\n`).join("");

/** The lines printed, which the exit status must agree with. */
function verdict(instance: string, input: string, ...words: string[]): string[] {
  const { status, stdout, stderr } = runProgram("validate-vrptw", [instance, "-", ...words], { input });
  expect([status, stderr]).toEqual([/^infeasible|"feasible":false/.test(stdout) ? 1 : 0, ""]);
  return stdout.trimEnd().split("\n");
}

const json = (instance: string, input: string, ...words: string[]) =>
  JSON.parse(verdict(instance, input, "--json", ...words)[0]);

/**
 * A rectangle of 3 by 4 in which the route 1 2 3 has no time to spare: it leaves at 12, waits at customer 1 from 15
 * to 20, reaches customer 2 at 29 and customer 3 at 33, and is back at 39.
 */
const RECTANGLE: Stop[] = [
  { at: [0, 0], window: [10, 39], service: 2 },
  { at: [3, 0], demand: 3, window: [20, 20], service: 5 },
  { at: [3, 4], demand: 3, window: [0, 29], service: 1 },
  { at: [0, 4], demand: 4, window: [0, 33], service: 2 },
];

const rectangleWith = (place: number, change: Partial<Stop>) =>
  RECTANGLE.with(place, { ...RECTANGLE[place], ...change });

test.each([solomon, vrplib])("service may start at the due time, and only distance costs (format %#)", (write) => {
  expect(verdict(write(RECTANGLE), `${routes("1 2 3")}Cost 14\n`)).toEqual(["feasible cost 14"]);
});

const ALL_LATE_BY_ONE = [
  "route #1 reaches customer 2 (node 2) at 30, after its window [0, 29]",
  "route #1 reaches customer 3 (node 3) at 34, after its window [0, 33]",
  "route #1 returns to the depot at 40, after its window [10, 39]",
];

test.each([
  ["a late visit", 2, { window: [0, 28] }, ["route #1 reaches customer 2 (node 2) at 29, after its window [0, 28]"]],
  ["a late return", 0, { window: [10, 38] }, ["route #1 returns to the depot at 39, after its window [10, 38]"]],
  ["a longer wait", 1, { window: [21, 25] }, ALL_LATE_BY_ONE],
  ["a longer service", 1, { service: 6 }, ALL_LATE_BY_ONE],
  [
    "a longer service at the depot",
    0,
    { service: 8 },
    ["route #1 reaches customer 1 (node 1) at 21, after its window [20, 20]", ...ALL_LATE_BY_ONE],
  ],
  [
    "a window that closes before it opens",
    1,
    { window: [20, 19] },
    ["route #1 reaches customer 1 (node 1) at 15, but its window [20, 19] closes before it opens"],
  ],
  ["a heavier demand", 3, { demand: 5 }, ["route #1 has load 11, above the capacity 10"]],
])("%s gives exactly its violations", (_, place, change, violations) => {
  expect(verdict(solomon(rectangleWith(place, change)), routes("1 2 3"))).toEqual(["infeasible", ...violations]);
});

test("each route has its own clock, and an empty one takes no vehicle", () => {
  const instance = solomon(RECTANGLE, { vehicles: 2 });
  expect(verdict(instance, routes("2 3", "", "1"))).toEqual(["feasible cost 18"]);
  expect(verdict(instance, routes("1", "2", "3"))).toEqual([
    "infeasible",
    "the solution has 3 routes, above the VEHICLES limit 2",
  ]);
});

test("unknown, repeated and missing customers are named, and an unknown one leaves no cost", () => {
  expect(json(solomon(RECTANGLE), routes("1 4 2", "2"))).toEqual({
    feasible: false,
    cost: null,
    violations: [
      "route #1 visits unknown customer 4; customers are 1 to 3",
      "customer 2 (node 2) is visited 2 times, by routes #1, #2",
      "customer 3 (node 3) is not visited",
    ],
  });
});

test("the depot need not be the first node", () => {
  const [depot, first, ...others] = rectangleWith(1, { window: [0, 14], service: 11 });
  expect(json(vrplib([first, depot, ...others], { depot: 2 }), routes("1 2 3")).violations).toEqual([
    "route #1 reaches customer 1 (node 1) at 15, after its window [0, 14]",
    "route #1 reaches customer 2 (node 3) at 30, after its window [0, 29]",
    "route #1 reaches customer 3 (node 4) at 34, after its window [0, 33]",
    ALL_LATE_BY_ONE[2],
  ]);
});

test.each([
  ["EUC_2D", [2, 2], [], "5.6"],
  ["EUC_2D", [1, 3], [], "6.2"],
  ["EUC_2D", [1, 3], ["--rounding", "nearest"], "6"],
  ["EUC_2D", [1, 3], ["--rounding", "none"], "6.324555"],
  ["EUC_3D", [1, 1, 2], [], "4.8"],
  ["MAN_2D", [1.25, 2.125], [], "6.6"],
  ["MAX_2D", [1.25, 2.375], [], "4.6"],
  ["CEIL_2D", [1, 3], [], "8"],
])("a trip by %s to %j with %j costs %s", (type, at, words, cost) => {
  const instance = vrplib([{ at: at.map(() => 0) }, { at }], { type });
  expect(verdict(instance, routes("1"), ...words)).toEqual([`feasible cost ${cost}`]);
});

test("a matrix is taken as written, in the direction of travel", () => {
  const instance = vrplib([{ at: [0, 0] }, { at: [50, 0], window: [0, 2] }, { at: [0, 50] }], {
    matrix: "0 1.25 7\n9 0 2\n4 3 0",
  });
  expect(json(instance, routes("1 2"))).toEqual({ feasible: true, cost: 7.25, violations: [] });
  expect(json(instance, routes("2 1"))).toEqual({
    feasible: false,
    cost: 19,
    violations: ["route #1 reaches customer 1 (node 2) at 10, after its window [0, 2]"],
  });
});

/** One route along a diagonal in 1,000 steps, each truncated to 1.4, with a due time at its end. */
function diagonal(start: number, due: number, service = 0): [string, string] {
  const customers = Array.from({ length: 1000 }, (_, index) => index + 1);
  const stops = customers.map((step) => ({ at: [step, step], service, window: step === 1000 ? [0, due] : ALWAYS }));
  return [solomon([{ at: [0, 0], window: [start, 1e11] }, ...stops]), routes(customers.join(" "))];
}

test.each([0, 1.7e9, 9e10])("from time %d, tenths add up exactly and one tenth late is late", (start) => {
  expect(verdict(...diagonal(start, start + 1400))).toEqual(["feasible cost 2814.2"]);
  expect(json(...diagonal(start, start + 1399.9))).toEqual({
    feasible: false,
    cost: 2814.2,
    violations: [
      `route #1 reaches customer 1000 (node 1000) at ${start + 1400}, after its window [0, ${start + 1399}.9]`,
    ],
  });
});

test.each([
  [0.01, 1409.99],
  [0.03, 1429.97],
])("services of %d do not make a late clock drift", (service, arrival) => {
  expect(json(...diagonal(9e10, 9e10 + arrival, service)).feasible).toBe(true);
  expect(json(...diagonal(9e10, 9e10 + arrival - 0.001, service)).feasible).toBe(false);
});

test.each([
  [1000, 0.9e-6, true],
  [1000, 1.1e-6, false],
  [1.7e9, 1.9e-4, true],
  [1.7e9, 2.1e-4, false],
])("passing the due time %d by %d is feasible: %s", (due, lateness, feasible) => {
  const instance = solomon([
    { at: [0, 0], window: [due - 5, 1e11] },
    { at: [5 + lateness, 0], window: [0, due] },
  ]);
  expect(json(instance, routes("1"), "--rounding", "none").feasible).toBe(feasible);
});

/** The depot is near every customer, so more routes are shorter: three cost 6, two 9 or 10, and one 13. */
const star = () =>
  vrplib(
    RECTANGLE.map(({ at }) => ({ at })),
    { matrix: "0 1 1 1\n1 0 5 9\n1 5 0 6\n1 9 6 0" },
  );
const STAR_ROUTES = { 6: ["1", "2", "3"], 9: ["1 2", "", "3"], 10: ["1", "2 3"], 13: ["1 2 3"] };
const stream = (...costs: (keyof typeof STAR_ROUTES)[]) =>
  costs.map((cost) => `${routes(...STAR_ROUTES[cost])}Cost ${cost}\n`).join("");

test.each([
  ["vehicles", stream(6, 10, 9, 13), ["feasible cost 13", "routes 1"]],
  ["vehicles", stream(9, 6), ["infeasible", "solution 2: the number of routes rises from 2 to 3"]],
  ["vehicles", stream(9, 10), ["infeasible", "solution 2: cost 10 does not fall below the previous 9"]],
  ["vehicles", stream(9, 9), ["infeasible", "solution 2: cost 9 does not fall below the previous 9"]],
  ["distance", stream(13, 9, 6), ["feasible cost 6"]],
  ["distance", stream(6, 13), ["infeasible", "solution 2: cost 13 does not fall below the previous 6"]],
])("a stream is judged by the objective %s (case %#)", (objective, solutions, lines) => {
  expect(verdict(star(), solutions, "--objective", objective)).toEqual(lines);
});

test("under the objective vehicles, JSON has the number of routes that are not empty", () => {
  expect(json(star(), stream(9), "--objective", "vehicles")).toEqual({
    feasible: true,
    cost: 9,
    routes: 2,
    violations: [],
  });
});

function plot(instance: string, input: string, ...words: string[]) {
  verdict(instance, input, "--plot", file("plot.svg"), ...words);
  const picture = new DOMParser().parseFromString(readFileSync(file("plot.svg"), "utf8"), "image/svg+xml");
  const all = (selector: string) => [...picture.querySelectorAll(selector)];
  return {
    redRoutes: all("g.violation polyline").map((line) => line.getAttribute("points")),
    rings: all("circle.violation").map((ring) => ring.getAttribute("transform")),
    caption: all("svg > text").map((text) => text.textContent),
  };
}

// The rectangle is drawn 480 wide and 640 high, with customer 1 at the bottom right.
const SPOTS = { 1: "600,660", 2: "600,20", 3: "120,20" };

test.each([
  ["coordinates", () => solomon(RECTANGLE)],
  ["a matrix and coordinates", () => vrplib(RECTANGLE, { matrix: "0 3 5 4\n3 0 4 5\n5 4 0 3\n4 5 3 0" })],
])("a picture from %s marks the late route and the late customer", (_, instance) => {
  expect(plot(instance(), routes("3", "2 1"))).toMatchObject({
    redRoutes: [`${SPOTS[2]} ${SPOTS[1]}`],
    rings: [`translate(${SPOTS[1]})`],
  });
});

test("a late return marks no customer, and one that is late and repeated has one ring", () => {
  expect(plot(solomon(rectangleWith(3, { service: 30 })), routes("1 2", "3"))).toMatchObject({
    redRoutes: [SPOTS[3]],
    rings: [],
  });
  expect(plot(solomon(RECTANGLE), routes("2 1", "3 1")).rings).toEqual([`translate(${SPOTS[1]})`]);
});

test("a picture does not show the number of routes as a violation", () => {
  expect(plot(solomon(RECTANGLE), routes("1 2 3"), "--objective", "vehicles")).toEqual({
    redRoutes: [],
    rings: [],
    caption: [expect.stringContaining("instance.txt"), "feasible cost 14, routes 1"],
  });
});
