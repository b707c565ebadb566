// The files beside this one were written by the first release of their format, most by commit 4f65d7b. They must open in every later one.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { settingsOf } from "../../common/solving/settings.ts";
import { readInstance, solve, validate } from "../../dist/library.mjs";
import { readRestarts } from "../../experiments/report/restarts.ts";
import { EXAMPLES } from "../support/examples.ts";
import { costsIn, inProject, runProgram } from "../support/programs.ts";
import { SAMPLES } from "../support/samples.ts";

const stored = (name) => inProject(`test/released/${name}`);
const PARAMETERS = JSON.parse(readFileSync(stored("parameters.json"), "utf8"));

test.each(EXAMPLES.filter(({ problem }) => problem in PARAMETERS))(
  "a stored solution and stream of $problem are valid, and a run goes on from them",
  async ({ problem, path }) => {
    const instance = readInstance(problem, path);
    const cost = costsIn(readFileSync(stored(`${problem}.stream`), "utf8")).at(-1);
    for (const file of [stored(`${problem}.solution`), stored(`${problem}.stream`)]) {
      expect(validate(instance, file)).toEqual({ feasible: true, cost: expect.closeTo(cost, 5), violations: [] });
    }
    const best = await solve(instance, { initial: stored(`${problem}.solution`), workLimit: 1 });
    expect(best.cost).toBeLessThanOrEqual(cost);
  },
);

const DELIVERIES = ["vrptw", "deliveries.csv", { capacity: 40, speed: 20 }, 53131];
const SENSORS = ["mwvcp", "sensors-n400.mwvc", {}, 16058];
const DEPOTS = ["cflp", "depots-n40.dzn", {}, 24238];

test.each([
  ["plan-1.json", ...DELIVERIES],
  ["plan-1.csv", ...DELIVERIES],
  ["plan-1.geojson", ...DELIVERIES],
  ["cover-1.csv", ...SENSORS],
  ["cover-1.independent-set", ...SENSORS],
  ["shipments-1.csv", ...DEPOTS],
  ["shipments-1.jsonl", ...DEPOTS],
  ["vrptw.stream", "vrptw", "parcels-n81.txt", {}, 690.5],
])("the stored %s is valid", (name, problem, example, options, cost) => {
  const instance = readInstance(problem, inProject(`examples/${example}`), options);
  expect(validate(instance, stored(name))).toMatchObject({ feasible: true, cost });
});

test("a stored trace gives its restarts", () => {
  expect(readRestarts(stored("trace-1.jsonl")).length).toBeGreaterThan(0);
});

test.each(Object.keys(PARAMETERS))("every released parameter of %s takes effect, or is said to be retired", (name) => {
  const { solver } = SAMPLES.find(({ problem }) => problem === name);
  for (const [preset, ranges] of Object.entries(PARAMETERS[name])) {
    for (const [parameter, range] of Object.entries(ranges)) {
      const warnings = [];
      const [low, high] = range.map(
        (value) => settingsOf(solver, { preset }, [[parameter, value]], (text) => warnings.push(text)).parameters,
      );
      if (solver.presets[preset].retired?.includes(parameter)) expect(warnings[0]).toContain(`${parameter} is retired`);
      else expect(low, parameter).not.toEqual(high);
    }
  }
});

test("a parameter's old name is not listed", () => {
  const { stdout } = runProgram("mlp-mr-gils", ["--list-params"]);
  expect(stdout).toMatch(/^initialTemperature /m);
  expect(stdout).not.toMatch(/^hot /m);
});
