// A planner's day, with the built programs.

import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { costsIn, inProject, runProgram, scratchFolder } from "../../support/programs.ts";

const inScratch = scratchFolder();
const [ORDERS, REQUEST] = ["orders.csv", "couriers-n40.json"].map((name) => inProject(`examples/${name}`));
const FLEET = ["--fleet", inProject("examples/vans.csv"), "--speed", 20];
const textOf = (path) => readFileSync(path, "utf8");
const rowsOf = (path) => Papa.parse(textOf(path).trim(), { header: true }).data;
const saved = (name, rows) => inScratch(name, Papa.unparse(rows));
const solve = (orders, ...words) => runProgram("vrp-mr-sisr", [orders, ...FLEET, "--work-limit", 15, ...words]);
const validate = (orders, plan, ...words) => runProgram("validate-vrp", [orders, plan, ...FLEET, ...words]);
const vehiclesIn = (path) =>
  Object.fromEntries(
    rowsOf(path).flatMap((row) => (row.position && row["Order ID"] ? [[row["Order ID"], row.vehicle]] : [])),
  );

const PLAN = inScratch("plan.csv");
const first = solve(ORDERS, "-o", PLAN, "--output-format", "csv");

test("the plan serves what fits, and says why the rest does not", () => {
  expect([first.status, first.stderr]).toEqual([
    0,
    expect.stringContaining('too heavy for any vehicle (1): SO-1061 "Marvila Brewery"'),
  ]);
  expect(rowsOf(PLAN).at(-1)).toMatchObject({
    route: "",
    step: "left out",
    reason: "too heavy for any vehicle",
    Notes: "Fermenter",
  });
  expect(validate(ORDERS, PLAN).stdout).toContain(`feasible cost ${costsIn(first.stdout).at(-1).toFixed(6)}`);
  expect(validate(ORDERS, inScratch("stream.txt", first.stdout)).status).toBe(0);
  expect([solve(ORDERS, "--require-all").status, validate(ORDERS, PLAN, "--require-all").status]).toEqual([1, 1]);
});

test("each route starts so that it need not wait at its first stop, has its break, and returns", () => {
  const rows = rowsOf(PLAN);
  for (const vehicle of new Set(rows.map((row) => row.vehicle).filter(Boolean))) {
    const own = rows.filter((row) => row.vehicle === vehicle);
    expect([own[0].step, own[1].waiting, own.at(-1).step]).toEqual(["start", "0", "return"]);
    if (own[0].start < "13:30" && own.at(-1).arrival > "12:01")
      expect(own.filter(({ step }) => step === "break")).toHaveLength(1);
  }
});

test("a plan that was sorted and edited by hand is judged as it now stands", () => {
  const rows = rowsOf(PLAN).sort((one, other) => one.name.localeCompare(other.name));
  expect(validate(ORDERS, saved("sorted.csv", rows)).status).toBe(0);
  Object.assign(
    rows.find(({ Skills }) => Skills === "chilled"),
    { route: 4, vehicle: "Van 4", position: 99 },
  );
  const page = inScratch("edited.html");
  const { status, stdout } = validate(ORDERS, saved("edited.csv", rows), "--plot", page);
  expect([status, stdout, textOf(page)]).toEqual([
    1,
    expect.stringContaining("chilled"),
    expect.stringContaining("This plan is infeasible"),
  ]);
});

test("with --keep, a plan for earlier orders loses the cancelled, gains the new, and moves none", () => {
  const [depot, ...orders] = rowsOf(ORDERS);
  const added = orders
    .slice(0, 3)
    .map((order, index) => ({ ...order, "Order ID": `NEW-${index}`, Window: "", Skills: "" }));
  const changed = saved("changed.csv", [depot, ...added, ...orders.slice(2).reverse()]);
  const next = inScratch("next.csv");
  const { stderr } = solve(changed, "--initial", PLAN, "--keep", "-o", next, "--output-format", "csv");
  expect(stderr).toContain("58 stops stayed, 0 moved, 3 put in, 2 cancelled");
  const { "SO-1001": one, "SO-1002": two, ...stayers } = vehiclesIn(PLAN);
  expect(vehiclesIn(next)).toMatchObject(stayers);
  expect(validate(changed, next).status).toBe(0);
});

test.each(["json", "geojson", "vroom"])("a plan in %s has the reason, and is read back", (format) => {
  const path = inScratch(`plan.${format}`);
  const { stdout } = solve(ORDERS, "--initial", PLAN, "--work-limit", 1, "-o", path, "--output-format", format);
  expect(textOf(path)).toContain("too heavy for any vehicle");
  expect(JSON.parse(validate(ORDERS, path, "--json").stdout)).toMatchObject({
    feasible: true,
    cost: expect.closeTo(costsIn(stdout).at(-1), 4),
  });
});

test("a request gets VROOM's response, also on two threads", () => {
  const path = inScratch("response.json");
  runProgram("vrp-mr-sisr", [REQUEST, "--work-limit", 20, "--threads", 2, "-o", path, "--output-format", "vroom"]);
  const { code, summary, routes } = JSON.parse(textOf(path));
  expect([code, summary.routes, routes[0].steps[0].type]).toEqual([0, routes.length, "start"]);
  expect(runProgram("validate-vrp", [REQUEST, path]).stdout).toContain(`feasible cost ${summary.cost}\n`);
});

test.each([
  ["vrp-mr-sisr", "validate-vrp", ["--capacity", 40, "--speed", 20]],
  ["vrptw-mr-sisr", "validate-vrptw", ["--capacity", 40, "--speed", 20]],
  ["cvrp-mdm-hgs", "validate-cvrp", ["--capacity", 40, "--ignore", "ready,due"]],
  ["hfvrp-mr-msils", "validate-hfvrp", ["--fleet", inProject("examples/fleet.csv"), "--ignore", "ready,due"]],
  ["mlp-mr-gils", "validate-mlp", ["--ignore", "ready,due,service"]],
])("%s and %s write a page on which a user's text stays text, also over an earlier one", (solver, validator, words) => {
  const stops = inScratch(
    "marked.csv",
    textOf(inProject("examples/deliveries.csv")).replace("Alfama", "</script><img src=x>"),
  );
  const page = inScratch("page.html");
  const { stdout: input } = runProgram(solver, [
    stops,
    ...words,
    "--work-limit",
    3,
    "-o",
    page,
    "--output-format",
    "html",
  ]);
  const solved = textOf(page);
  expect(runProgram(validator, [stops, "-", ...words, "--plot", page], { input }).status).toBe(0);
  for (const text of [solved, textOf(page)]) {
    expect(text.match(/<tr id="stop-/g)).toHaveLength(23);
    expect([text.includes("<img"), text.includes("&#60;img src=x&#62;")]).toEqual([false, true]);
  }
});

test("an earlier plan keeps all its reloads", () => {
  const orders = inScratch("trips.csv", "name,x,y,demand\nDepot,0,0,0\nA,1,0,4\nB,0,1,4\nC,1,1,4\n");
  const words = [orders, "--fleet", inScratch("one.csv", "vehicle,capacity,reloads\nVan,5,yes\n"), "--work-limit", 2];
  const plan = inScratch("trips-plan.csv");
  runProgram("vrp-mr-sisr", [...words, "-o", plan, "--output-format", "csv"]);
  expect(rowsOf(plan).map(({ position }) => position)).toEqual(["", "1", "1.5", "2", "2.5", "3", ""]);
  expect(runProgram("vrp-mr-sisr", [...words, "--initial", plan]).stderr).toContain(
    "3 stops stayed, 0 moved, 0 put in, 0 cancelled",
  );
});
