import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readJsonLines, runProgram, scratchFolder } from "../support/programs.ts";
import { windowsText } from "../support/windows.ts";

const file = scratchFolder();

/** One route of length 84 can serve it, or two of 44. */
const ZIGZAG = windowsText({
  points: [0, 10, -10, 11, -11].map((x) => [x, 0]),
  windows: [
    [0, 1000],
    [10, 10],
    [30, 30],
    [51, 51],
    [73, 73],
  ],
});
const TWO_ROUTES = "Route #1: 1 3\nRoute #2: 2 4\nCost: 44\n";
const ONE_ROUTE = "Route #1: 1 2 3 4\nCost: 84\n";

test("bench and report put fewer routes before a lower cost", () => {
  file("zigzag.vrp", ZIGZAG);
  const suite = file(
    "suite.tsv",
    "problem,instance,seconds,routes,bks,options\nvrptw,zigzag.vrp,5,1,84,--objective vehicles\n",
  );
  const bench = (name, ...words) => runProgram("minereduce", ["bench", suite, "--out", file(name), ...words]);
  const rival = (name, stream) => bench(name, "--command", `cat ${file(`${name}.txt`, stream)} # {instance}`);

  expect(rival("short", TWO_ROUTES).stdout).toMatch(/routes +above.*\nzigzag.vrp +1\/1 +2 +1 +44 +44.00 +- /);
  expect(rival("few", TWO_ROUTES + ONE_ROUTE).stdout).toMatch(/\nzigzag.vrp +1\/1 +1 +0 +84 +84.00 +0.000 /);
  bench("ours", "--", "--work-limit", 10);
  expect(readJsonLines(file("ours/results.jsonl"))).toMatchObject([{ routes: 1, bksRoutes: 1, cost: 84 }]);

  runProgram("minereduce", ["report", file("short"), file("few"), "-o", file("page.html"), "--csv", file("table.csv")]);
  expect(readFileSync(file("page.html"), "utf8")).toMatch(/few wins, with 0 routes above.* It leads short by 1 route,/);
  const [header, ...rows] = readFileSync(file("table.csv"), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(","));
  const cells = (row) => ["entrant", "routes", "rank"].map((name) => row[header.indexOf(name)]);
  expect(rows.map(cells)).toEqual([
    ["short", "2", "2"],
    ["few", "1", "1"],
  ]);
});
