// Each file in test/cases stands for a kind of input that people bring.

import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { inProject } from "../../support/programs.ts";
import { read, solved } from "../../support/reading.ts";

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
  ["cvrp", "city-degrees-as-euc2d.vrp", {}, 0, "distinct places coincide; give --rounding none"],
  ["mlp", "city-degrees-as-euc2d.tsp", {}, 0, "distinct places coincide; give --rounding none"],
  ["cvrp", "city-degrees-as-euc2d.vrp", { rounding: "none" }, 0.722],
  ["mlp", "city-degrees-as-euc2d.tsp", { rounding: "none" }, 2.166],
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

test("decimal degrees as GEO get a warning that points to a table of stops", () => {
  expect(read("cvrp", textOf("decimal-degrees-as-geo.vrp")).warnings).toEqual([
    expect.stringMatching(/minutes above 59.*table of stops/),
  ]);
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
  ["mlp", "5 1 1\n9 2 2\n", /^file:1: expected node 1, found 5/],
  ["mwvcp", textOf("stops.csv"), /this is a table of stops, .*; cvrp-mdm-hgs solves it$/],
  ["mwvcp", "Cover: 2\nTime 1\nCost 3\n", /this is a solution/],
  ["mwvcp", "6 6 7\n1 2\n2 3\n", /ends after 2 of its 7 edges; is the file cut off/],
  ["mwvcp", "1 2\n2 3\n3 X\n", /^file:3: .*give --format named-edges$/],
])("%s: %j is refused for what it is", (problem, text, message) => {
  expect(() => read(problem, text)).toThrow(message);
});
