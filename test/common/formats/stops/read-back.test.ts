// A plan is judged by its names, whatever has been sorted or edited since.

import { expect, test } from "vitest";
import { read, solved, verdictOn } from "../../../support/reading.ts";

const ROWS = ["Depot,,0,0,0", "Ash,SO-1,10,0,4", "Bay,SO-2,10,10,4", "Ash,SO-3,0,-20,1"];
const VEHICLES = ["Bike,2,1", "Van,8,2", "Lorry,9,5"];

function fileOf(problem, { rows = ROWS, vehicles = VEHICLES } = {}) {
  const fleet = { content: ["vehicle,capacity,unit_cost", ...vehicles].join("\n") };
  const options = { hfvrp: { fleet }, mlp: {} }[problem] ?? { capacity: 8 };
  return read(problem, ["Customer,Order ID,x,y,demand", ...rows].join("\n"), options).file;
}

test.each(["cvrp", "vrptw", "hfvrp", "mlp"])("a plan of %s holds for its tables in another order", (problem) => {
  const { cost, parts, written } = solved(problem, fileOf(problem));
  const sorted = fileOf(problem, { rows: [ROWS[3], ROWS[0], ROWS[1], ROWS[2]], vehicles: VEHICLES.toReversed() });
  for (const plan of [written("csv"), JSON.stringify({ cost, ...parts })])
    expect(verdictOn(problem, sorted, plan)).toMatchObject({ violations: [], cost: expect.closeTo(cost) });
});

test("a vehicle that is changed by hand is the one that is judged", () => {
  const file = fileOf("hfvrp");
  const plan = solved("hfvrp", file).written("csv");
  expect(verdictOn("hfvrp", file, plan.replaceAll("Van", "lorry")).cost).toBeCloseTo(40 + 5 * (20 + Math.sqrt(200)));
  expect(verdictOn("hfvrp", file, plan.replaceAll("Van", "Bike")).violations[0]).toContain("above the capacity 2");
  expect(() => verdictOn("hfvrp", file, plan.replace("Van", "Lorry"))).toThrow("give a route one vehicle");
  expect(() => verdictOn("hfvrp", file, plan.replaceAll("Van", "Bus"))).toThrow('the instance has no vehicle "Bus"');
});

test("a stop that the table no longer has is named, and so are twins that cannot be told apart", () => {
  const file = fileOf("cvrp");
  const { parts, written } = solved("cvrp", file);
  const other = fileOf("cvrp", { rows: ROWS.with(2, "Elm,SO-9,10,10,4") });
  expect(() => verdictOn("cvrp", other, written("csv"))).toThrow('the instance has no stop "Bay"');
  const withoutIds = JSON.stringify({ routes: parts.routes, names: parts.names });
  expect(verdictOn("cvrp", file, withoutIds).violations).toEqual([]);
  const sorted = fileOf("cvrp", { rows: [0, 2, 1, 3].map((row) => ROWS[row]) });
  expect(() => verdictOn("cvrp", sorted, withoutIds)).toThrow('the instance has "Ash" 2 times');
});

test("numbers that were edited in JSON are judged where no sorting explains them", () => {
  const file = fileOf("cvrp");
  const { parts } = solved("cvrp", file);
  expect(verdictOn("cvrp", file, JSON.stringify({ ...parts, routes: [[1, 2, 3]] })).violations[0]).toContain("load 9");
});

test("every stop that cannot be served is named", () => {
  const text = "name,x,y,demand,due\nDepot,0,0,0,\nAsh,1,0,9,\nBay,2,0,1,\nElm,50,0,1,20\nFir,3,0,7,\n";
  expect(() => solved("vrptw", read("vrptw", text, { capacity: 5 }).file)).toThrow(/"Ash".*"Fir".*"Elm".*vrp-mr-sisr/);
});
