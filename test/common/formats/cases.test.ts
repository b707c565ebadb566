// Each file in test/cases stands for a kind of input that people bring.

import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { Random } from "../../../common/search/random.ts";
import { solver as hfvrp } from "../../../solvers/hfvrp-mr-msils/solver.ts";
import { solver as vrptw } from "../../../solvers/vrptw-mr-sisr/solver.ts";
import { inProject } from "../../support/programs.ts";
import { read, solved, verdictOn } from "../../support/reading.ts";
import { solve } from "../../support/searching.ts";

const textOf = (name) => readFileSync(inProject(`test/cases/${name}`), "utf8");

test.each([
  ["mwvcp", "edge-list-with-count-header.txt", {}, 1, "its first line counts 6 vertices and 5 edges"],
  ["mwvcp", "edge-list-with-count-header.txt", { format: "edges" }, 2],
  ["mwvcp", "edge-list-with-id-gaps.txt", {}, 2, "ids that are on no edge are no vertices"],
  ["mwvcp", "edge-list-with-id-gaps.txt", { complement: true }, 1, "read as a list of edges"],
  ["mwvcp", "bipartite-two-id-spaces.txt", {}, 4, "two id spaces"],
  ["mwvcp", "edge-list-weight-column.txt", {}, 3, "edge weights play no part"],
  ["mwvcp", "edge-list-commas.csv", {}, 3, "its first line is a header"],
  ["mwvcp", "edge-list-named-vertices.txt", {}, 3, "named vertices"],
  ["mwvcp", "rows-columns-entries-no-banner.txt", {}, 3, "counts 6 vertices and 7 edges"],
  ["mwvcp", "dimacs-default-weights.col", {}, 2, "weigh 1"],
  ["cvrp", "city-degrees-as-euc2d.vrp", { rounding: "none" }, 0.722],
  ["mlp", "city-degrees-as-euc2d.tsp", { rounding: "none" }, 2.166],
  ["cvrp", "city-degrees-as-euc2d.vrp", { rounding: "nearest" }, 0],
  ["cvrp", "exact-2d.vrp", {}, 383.148],
  ["cvrp", "rows-out-of-id-order.vrp", {}, 383, "numbered by row, not by id"],
  ["hfvrp", "one-capacity-with-vehicle-costs.vrp", {}, 443.148],
  ["mlp", "latency-depot-section.tsp", {}, 1125],
  ["mlp", "repairman-bare-coordinates.txt", {}, 1125, 'rows of "id x y"'],
  ["cflp", "orlib-cap-layout.txt", {}, 102, "OR-Library's layout"],
  ["cflp", "no-incompatibility-keys.dzn", {}, 102],
  ["cflp", "block-comment.dzn", {}, 124],
])("%s: %s with %j costs %d", (problem, name, options, cost, warning) => {
  const { file, warnings } = read(problem, textOf(name), options);
  expect(solved(problem, file, 30).cost).toBeCloseTo(cost, 3);
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test("decimal degrees as GEO are refused, unless the user insists, or they have two decimals as in TSPLIB's own files", () => {
  const text = textOf("decimal-degrees-as-geo.vrp");
  expect(() => read("cvrp", text)).toThrow(/minutes above 59.*table of stops.*--rounding/);
  const warnings = [expect.stringContaining("minutes above 59")];
  expect(read("cvrp", text, { rounding: "nearest" }).warnings).toEqual(warnings);
  expect(read("cvrp", text.replace(/(\.\d\d)\d+/g, "$1")).warnings).toEqual(warnings);
});

test("FLOOR_2D rounds down, and SCALE multiplies distances and times before any rounding", () => {
  const costOf = (problem, name, keys, type) =>
    solved(problem, read(problem, `${keys}\n${textOf(name).replace(/\w+_2D/, type)}`).file).cost;
  // The routes 0-2-3-0 and 0-1-4-0 have arcs of 10.050, 6.708, 9.899 and of 5, 5.385, 9.055.
  expect(costOf("cvrp", "floor.vrp", "", "FLOOR_2D")).toBe(10 + 6 + 9 + 5 + 5 + 9);
  expect(costOf("cvrp", "floor.vrp", "SCALE: 100", "FLOOR_2D")).toBe(1004 + 670 + 989 + 500 + 538 + 905);
  expect(costOf("hfvrp", "floor.vrp", "SCALE: 10", "FLOOR_2D")).toBe(100 + 67 + 98 + 50 + 53 + 90);
  const { data } = read("vrptw", `SCALE: 10\nSERVICE_TIME: 2\n${textOf("windows-without-demands.vrp")}`).file;
  expect([data.due[1], data.service[1], data.points[1]]).toEqual([500, 20, [30, 40]]);
});

test.each([
  "t, Cost: 0_46\nThe tours traveled by the 2 salesmen are:\n1 2 5 1 (#2)  Cost: 19\n1 3 4 1 (#2)  Cost: 27\n",
  "NAME : t.46.tour\nCOMMENT : Length = 46\nTYPE : TOUR\nDIMENSION : 6\nTOUR_SECTION\n1\n2\n5\n6\n3\n4\n-1\nEOF\n",
  "TOUR_SECTION\n5 6 3 4 1 2 -1\n",
])("LKH's solution %# is read", (text) => {
  expect(verdictOn("cvrp", read("cvrp", textOf("floor.vrp").replace("FLOOR", "EUC")).file, text)).toMatchObject({
    cost: 46,
    violations: [],
  });
});

test("a solution of a VRPLIB fleet numbers its routes by vehicle, and its file has a line for each idle one between", () => {
  const fleet = "VEHICLES: 4\nCAPACITY_SECTION\n1 3\n2 8\n3 2\n4 9\n";
  const { file } = read(
    "hfvrp",
    textOf("floor.vrp").replace("CAPACITY: 10\n", "").replace("DEMAND_SECTION", `${fleet}$&`),
  );
  const { parts, lines, cost } = solved("hfvrp", file);
  expect(lines).toMatch(/^Route #2: \d \d\nRoute #4: \d \d\nTypes: 2 4\n$/);
  const text = hfvrp.formatFile(parts, String(cost), file.data);
  expect(text).toMatch(/^Route #1: \nRoute #2: \d \d\nRoute #3: \nRoute #4: \d \d\nTypes: 1 2 3 4\nCost 44\n$/);
  for (const written of [text, text.replace(/Types.*/, "")])
    expect(verdictOn("hfvrp", file, written)).toMatchObject({ cost: 44, violations: [] });
});

test("Windows-1252 is decoded", () => {
  const bytes = Buffer.from("name,x,y,demand\n\x8akoda,0,0,0\n\x8035,3,4,1\n", "latin1");
  expect(read("cvrp", bytes, { capacity: 1 }).file.data.names).toEqual(["Škoda", "€35"]);
});

test("the VRPTW's first solution of a large instance is within twice the length of a searched one", () => {
  const random = new Random(1);
  const rows = Array.from({ length: 2000 }, () => [random.below(1000), random.below(1000), random.below(5000)]);
  const table = `x,y,ready,due\n500,500,0,9000\n${rows.map(([x, y, ready]) => [x, y, ready, ready + 1500]).join("\n")}`;
  const instance = vrptw.createInstance(read("vrptw", table).file);
  const { events } = solve(vrptw.presets.competition, instance, { problem: vrptw, work: 200 });
  const costs = events.filter(({ event }) => event === "improve").map(({ cost }) => cost);
  expect(costs.length).toBeGreaterThan(1);
  expect(costs[0]).toBeLessThan(2 * costs.at(-1));
});

test("a latency tour starts at the DEPOT_SECTION's node", () => {
  const { file } = read("mlp", textOf("latency-depot-section.tsp").replace("1\n-1", "5\n-1"));
  expect(solved("mlp", file).parts.tour[0]).toBe(5);
});

test("names and ids of any size are printed as the file has them", () => {
  const coverOf = (text) => solved("mwvcp", read("mwvcp", text).file).lines;
  expect(coverOf('from,to\n"New York",b\n"New York",c\n')).toBe('Cover: "New York"\n');
  expect(coverOf("Links\n,weight,target,source\n,7,5,6\n,7,6,8\n")).toBe("Cover: 6\n");
  expect(coverOf("node1 node2\nnode2 node3\n")).toBe("Cover: node2\n");
  expect(coverOf("c a {}\nc b {'weight': 2}\n")).toBe("Cover: c\n");
  expect(coverOf("# ids\n9007199254740991;7;0,5\n9007199254740991;4294967297;2\n")).toBe("Cover: 9007199254740991\n");
});

test("MiniZinc's array2d and OR-Library's word for a capacity are read", () => {
  const plain = textOf("no-incompatibility-keys.dzn");
  const called = plain.replace(/\[\|(.*)\|\]/, (_, rows) => `array2d(1..4, 1..3, [${rows.replaceAll("|", ",")}])`);
  expect(read("cflp", called).file.data).toEqual(read("cflp", plain).file.data);
  expect(() => read("cflp", called.replace("1..4, 1..3", "1..3, 1..4"))).toThrow("have 4 entries, not 3");
  const worded = textOf("orlib-cap-layout.txt").replace("12 45.", "capacity 45.");
  expect(() => read("cflp", worded)).toThrow(/^file:3: .*give --capacity$/);
  expect([...read("cflp", worded, { capacity: 18 }).file.data.capacity]).toEqual([18, 18, 18]);
});

test("a zip of one file reads as that file, and one of several is refused", () => {
  const bytes = Buffer.from(textOf("small.vrp"));
  const zipped = zipSync({ "folder/": {}, "folder/small.vrp": bytes, "__MACOSX/._small.vrp": bytes });
  expect(read("cvrp", zipped).file).toEqual(read("cvrp", bytes).file);
  expect(() => read("cvrp", zipped.subarray(0, 200))).toThrow("cut-off zip");
  expect(() => read("cvrp", zipSync({ a: bytes, b: bytes }))).toThrow("holds 2 files");
});

test.each([
  ["cvrp", "1 2 3\n4 5 6\n", /^file:1: expected a TSPLIB keyword, found "1 2 3"; or make the file a table of stops/],
  ["cvrp", "1 2 3 4 5 6\n1 2 3 4 5 6\n", /^file:1: expected a TSPLIB keyword/],
  ["cvrp", textOf("city-degrees-as-euc2d.vrp"), /distinct places coincide; give --rounding none/],
  ["mlp", textOf("city-degrees-as-euc2d.tsp"), /distinct places coincide; give --rounding none/],
  ["mlp", "5 1 1\n9 2 2\n", /^file:1: expected node 1, found 5/],
  ["mwvcp", textOf("city-stops.csv"), /this is a table of stops, .*; cvrp-mdm-hgs solves it$/],
  ["mwvcp", "Cover: 2\nTime 1\nCost 3\n", /this is a solution/],
  ["mwvcp", "6 6 7\n1 2\n2 3\n", /ends after 2 of its 7 edges; is the file cut off/],
  ["mwvcp", "1 2\n2 3\n3 X\n", /^file:3: .*give --format named-edges$/],
])("%s: %j is refused for what it is", (problem, text, message) => {
  expect(() => read(problem, text)).toThrow(message);
});
