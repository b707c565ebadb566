import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { costsIn, inProject, runProgram, scratchFolder } from "../../support/programs.ts";
import { windowsText } from "../../support/windows.ts";

const file = scratchFolder();
const PARCELS = inProject("examples/parcels-n81.txt");
const solver = (...words) => runProgram("vrptw-mr-sisr", words);
const verdictOn = (instance, input, ...words) =>
  runProgram("validate-vrptw", [instance, "-", ...words], { input }).stdout;
const ALWAYS = [0, 1000];
const onLine = (...places) => places.map((x) => [x, 0]);

test("the DIMACS call streams valid solutions, with costs in tenths", () => {
  const { status, stdout } = solver(PARCELS, 0.7, 5);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^((Route #\d+:( \d+)+\n)+Time [\d.]+\nCost \d+\.\d\n)+$/);
  expect(verdictOn(PARCELS, stdout)).toMatch(/^feasible/);
});

test("a work limit repeats a result, and a run that starts from it is no worse", () => {
  const [first, again] = ["first", "again"].map((name) => {
    solver(PARCELS, "--work-limit", 60, "-o", file(name));
    return readFileSync(file(name), "utf8");
  });
  expect(again).toBe(first);
  const resumed = solver(PARCELS, "--work-limit", 1, "--initial", file("first"), "-q").stdout;
  expect(costsIn(resumed)[0]).toBeLessThanOrEqual(costsIn(first)[0]);
});

test.each([1, 2])("with vehicles first on %i threads, a longer solution with fewer routes wins", (threads) => {
  const zigzag = file(
    "zigzag.vrp",
    windowsText({ points: onLine(0, 10, -10, 11, -11), windows: [ALWAYS, [10, 10], [30, 30], [51, 51], [73, 73]] }),
  );
  const streamOf = (objective) =>
    solver(zigzag, "--objective", objective, "--threads", threads, "--work-limit", 40).stdout;
  expect(costsIn(streamOf("distance")).at(-1)).toBe(44);
  expect(verdictOn(zigzag, streamOf("vehicles"), "--objective", "vehicles")).toMatch(/^feasible cost 84\n/);
});

test("threads that share one solution of a generated map keep it valid", { tags: "long" }, () => {
  const map = file("map.vrp", runProgram("minereduce", ["generate", "vrptw", "--size", 1500]).stdout);
  const { stdout } = solver(map, "--threads", 2, "--work-limit", 500, "--set", "regionSize=400");
  expect(costsIn(stdout).at(-1)).toBeLessThan(0.97 * costsIn(stdout)[0]);
  expect(verdictOn(map, stdout)).toMatch(/^feasible/);
});

test.each([
  [{ windows: [ALWAYS, ALWAYS, [50, 40]] }, "the window of node 3 (customer 2) closes at 40, before it opens at 50"],
  [
    { windows: [ALWAYS, ALWAYS, [0, 19]] },
    "node 3 (customer 2) cannot be reached before 20, and its window closes at 19",
  ],
  [
    { windows: [[0, 100], ALWAYS, [90, 95]] },
    "no vehicle that serves node 3 (customer 2) is back before 110, and the depot closes at 100",
  ],
  [
    { windows: [ALWAYS, [30, 35], [30, 35]], keys: { VEHICLES: 1 } },
    "no two of customers 1 and 2 can be served in time by one vehicle, so they need 2, above VEHICLES 1",
  ],
  [
    { windows: [ALWAYS, ALWAYS, ALWAYS], service: [0, 600, 600], keys: { VEHICLES: 1 } },
    "the total service time 1200 is above VEHICLES 1 times the 1000 that the depot is open",
  ],
  [
    { windows: [ALWAYS, ALWAYS, ALWAYS], demands: [0, 6, 6], keys: { VEHICLES: 1 } },
    "the total demand 12 is above the 10 that VEHICLES 1 with CAPACITY 10 can carry",
  ],
])("infeasible instance %# is proved so at once", (layout, proof) => {
  const path = file("infeasible.vrp", windowsText({ points: onLine(0, 10, 20), ...layout }));
  expect(solver(path, "-t", 1000)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: `vrptw-mr-sisr: ${path}: no feasible solution exists (proved): ${proof}\n`,
  });
});

test("a late initial solution is refused, with its line and its arrival", () => {
  const path = file("two.vrp", windowsText({ points: onLine(0, 10, 20), windows: [ALWAYS, [0, 15], ALWAYS] }));
  const { status, stderr } = solver(path, "--initial", file("late.sol", "Route #1: 2 1\n"));
  expect(status).toBe(2);
  expect(stderr).toMatch(/late\.sol:1: .*node 2 \(customer 1\) is reached at 30, after its due time 15\n$/);
});

test("under the challenge's protocol, stdout has only routes and costs, for the fewest routes and rounded arcs", () => {
  const { status, stdout, stderr } = solver(PARCELS, 0.7, 5, "--protocol", "cvrplib");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^((Route #\d+:( \d+)+\n)+Cost: \d+\n)+$/);
  expect(verdictOn(PARCELS, stdout, "--objective", "vehicles", "--rounding", "nearest")).toMatch(/^feasible/);
  expect(stderr).toMatch(/^\d+ routes, (at least \d+ are needed|which is the fewest), /);
});

test.each([["--objective", "distance"], ["--rounding", "none"], ["--threads", 2], ["--json"]])(
  "the challenge's protocol refuses %s",
  (...words) => {
    const { status, stderr } = solver(PARCELS, 1, 1, "--protocol", "cvrplib", ...words);
    expect([status, stderr]).toEqual([2, `vrptw-mr-sisr: ${words[0]} goes against --protocol cvrplib; leave it out\n`]);
  },
);

test.each([
  [[30, 35], "2 routes, which is the fewest"],
  [[0, 100], "1 route, which is the fewest"],
])("the summary says when the routes are proved the fewest", (window, said) => {
  const path = file("bound.vrp", windowsText({ points: onLine(0, 10, 20), windows: [ALWAYS, window, window] }));
  expect(solver(path, "--objective", "vehicles", "--work-limit", 5).stderr).toContain(said);
});

test("the generator draws the challenge's ranges, and its instances can be solved", () => {
  const drawn = [1, 2, 3, 4, 5, 6].map((seed) => {
    const text = runProgram("minereduce", [
      "generate",
      "vrptw",
      "--size",
      60,
      "--seed",
      seed,
      "--set",
      "challenge=1",
    ]).stdout;
    const [horizon, service] = [/TIME_WINDOW_SECTION\n1 0 (\d+)/, /SERVICE_TIME : (\d+)/].map((key) =>
      Number(key.exec(text)[1]),
    );
    expect(horizon).toBeGreaterThanOrEqual(1700);
    expect(horizon).toBeLessThanOrEqual(11_000);
    expect(service).toBeLessThanOrEqual(0.05 * horizon);
    return { text, horizon };
  });
  expect(new Set(drawn.map(({ horizon }) => horizon)).size).toBe(6);
  expect(solver(file("drawn.vrp", drawn[0].text), "--protocol", "cvrplib", "--work-limit", 10).status).toBe(0);
});
