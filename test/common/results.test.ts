// --json, --output-format and --resume, and reading back what they write.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readInstance, validate } from "../../dist/library.mjs";
import { EXAMPLES } from "../support/examples.ts";
import { inProject, runProgram, scratchFolder, solver, TOWN } from "../support/programs.ts";
import { read, solved, verdictOn } from "../support/reading.ts";

const file = scratchFolder();
const STOPS = inProject("examples/stops.csv");
const SMALL = read("cvrp", readFileSync(inProject("test/cases/small.vrp"))).file;
const BEST = "Route #1: 1 6\nRoute #2: 2 5\nRoute #3: 3 4\n";

test.each(EXAMPLES)(
  "$problem: a JSON stream and a CSV file are valid, and a run resumes from the file",
  ({ problem, solver, path }) => {
    const call = (work) =>
      runProgram(solver, [
        path,
        "--work-limit",
        work,
        "--json",
        "-o",
        file(problem),
        "--output-format",
        "csv",
        "--resume",
      ]);
    const { stdout } = call(20);
    const { cost } = JSON.parse(stdout.trim().split("\n").at(-1));
    for (const solution of [{ content: stdout }, file(problem)])
      expect(validate(readInstance(problem, path), solution)).toEqual({
        feasible: true,
        cost: expect.closeTo(cost, 5),
        violations: [],
      });
    expect(JSON.parse(call(0.01).stdout.split("\n")[0]).cost).toBeLessThanOrEqual(cost);
  },
);

test("a table of stops gives a summary, GeoJSON and one JSON object, which all agree", () => {
  const words = [STOPS, "--capacity", 40, "--work-limit", 20];
  const { stderr } = solver(...words, "-o", file("plan"), "--output-format", "geojson");
  const { cost, routes, names } = JSON.parse(solver(...words, "--json", "-q").stdout);
  expect(stderr).toMatch(
    new RegExp(`^${routes.length} routes, 81% full, distance ${cost / 1000} km, from "Depot"\ncost ${cost}, `),
  );
  const { features } = JSON.parse(readFileSync(file("plan"), "utf8"));
  const lines = features.filter(({ geometry }) => geometry.type === "LineString");
  expect(lines.reduce((sum, { properties }) => sum + properties.distance, 0)).toBe(cost);
  expect(lines[0].geometry.coordinates[0]).toEqual([-9.148, 38.74]);
  expect(features.slice(lines.length + 1).map(({ properties }) => properties.name)).toEqual(names.flat());
  expect(validate(readInstance("cvrp", STOPS, { capacity: 40 }), file("plan")).cost).toBe(cost);
});

test("a GeoJSON route is cut at the date line", () => {
  const { written } = solved("mlp", read("mlp", "lat,lon\n0,179\n2,-179\n", { path: true }).file);
  expect(JSON.parse(written("geojson")).features[0].geometry.coordinates).toEqual([
    [
      [179, 0],
      [180, 1],
    ],
    [
      [-180, 1],
      [-179, 2],
    ],
  ]);
});

test("names stay text in a plan, which may be sorted or edited by name", () => {
  const { file: stops } = read("cvrp", 'name,x,y,demand\nHub,0,0,0\n=1+1,3,0,1\n"a ""b"", c",3,4,1\n', {
    capacity: 2,
    open: true,
  });
  const [header, ...rows] = solved("cvrp", stops).written("csv").trim().split("\n");
  expect(rows).toEqual([`1,1,"'=1+1",1,3,1`, '1,2,"a ""b"", c",2,7,2']);
  expect(verdictOn("cvrp", stops, [header, ...rows.toReversed()].join("\n")).cost).toBe(7);
  expect(verdictOn("cvrp", stops, `route;position;name\n1;2;'=1+1\n1;1;"a ""b"", c"\n`).cost).toBe(9);
  expect(verdictOn("cvrp", stops, `${header}\n1,1,=1+1,1,3,2\n`).cost).toBe(3);
});

test("an independent set has the vertices outside the cover, and its weight is checked", () => {
  const { file: graph } = read("mwvcp", "p edge 3 2\nv 1 4\nv 2 1\nv 3 2\ne 1 2\ne 2 3\n");
  const text = solved("mwvcp", graph).written("independent-set");
  expect(text).toBe("Independent set: 1 3\nWeight 6\n");
  expect(verdictOn("mwvcp", graph, text)).toMatchObject({ cost: 1, violations: [] });
  expect(verdictOn("mwvcp", graph, text.replace("6", "7")).violations).toHaveLength(1);
});

test.each([
  `${BEST.replace(/: (.*)/g, ": 0 $1 0")}Cost 383`,
  "0 1 6 0\n0 2 5 0\n0 3 4 0",
  "0 -> 1 -> 6 -> 0 -> 2 -> 5 -> 0 -> 3 -> 4 -> 0\n",
  BEST.replace(/#(\d)/g, "$1 "),
  `Solution of small\nCost 383\n${BEST}`,
  `${BEST}Time 0.1\n`,
  BEST.trim(),
  `${BEST}Cost 383 (optimal)\nFound by hand in 3 minutes`,
  `${BEST}Total cost: 383\nTime limit reached\nVehicles: 3\n`,
  `${BEST}proved optimal\n`,
  JSON.stringify(
    {
      routes: [
        [1, 6],
        [2, 5],
        [3, 4],
      ],
    },
    null,
    2,
  ),
])("another solver's %j is valid, and not cut off", (text) => {
  expect(verdictOn("cvrp", SMALL, text)).toEqual({ cost: 383, violations: [], isCutOff: false });
});

test.each([
  [`Cost 384\n${BEST}`, "the stated cost is 384, but the true cost is 383"],
  [`${BEST}Cost 383.15`, "the stated cost is 383.15, but the true cost is 383; it is right under --rounding none"],
  ['{"cost":9,"routes":[[1,6],[2,5],[3,4]]}', "the stated cost is 9, but the true cost is 383"],
])("the cost of %j is checked", (text, violation) => {
  expect(verdictOn("cvrp", SMALL, text).violations).toEqual([violation]);
});

test.each([
  ["cvrp-mdm-hgs", [STOPS, "-o"], "give --capacity"],
  ["cvrp-mdm-hgs", [TOWN, "--output-format", "geojson", "-o"], "GeoJSON needs places on Earth"],
  ["cvrp-mdm-hgs", [TOWN, "--resume", "-o"], "is not visited"],
  [
    "cvrp-mdm-hgs",
    [STOPS, "--capacity", 40, "--matrix", file("kept.png"), "-o"],
    "would overwrite the file of --matrix",
  ],
  ["mlp-mr-gils", [STOPS, "--capacity", 5, "-o"], 'unknown option "--capacity"; see --help'],
  ["validate-cvrp", [TOWN, "-", "--plot"], "--plot writes SVG"],
])("%s, call %#, is refused in one line, and its output file stays whole", (name, words, cause) => {
  const kept = file("kept.png", "Route #1: 1\n");
  const { status, stderr } = runProgram(name, [...words, kept]);
  expect([status, stderr.split("\n"), readFileSync(kept, "utf8")]).toEqual([
    2,
    [expect.stringContaining(cause), ""],
    "Route #1: 1\n",
  ]);
});
