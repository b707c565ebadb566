import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inProject, runProgram, solver, validateText, validator } from "./support/programs.ts";

const data = inProject("../shared/data/");
const isPresent = existsSync(data);
const namesIn = (folder, pattern) => readdirSync(folder).filter((name) => pattern.test(name));

/** The instance's row of the folder's table of best known costs. */
function listed(folder, instance) {
  const rows = readFileSync(`${folder}bks.tsv`, "utf8").split("\n");
  return rows.map((line) => line.split("\t")).find(([name]) => name === instance);
}

describe.skipIf(!isPresent)("public CVRP instances", () => {
  const folder = `${data}cvrp/`;
  const roundingOf = (instance) => ["--rounding", listed(folder, instance)[3] === "none" ? "none" : "nearest"];

  test("every published solution has the cost that it states, but for one known misprint", () => {
    const refused = namesIn(folder, /\.sol$/).flatMap((solution) => {
      const instance = solution.replace(".sol", ".vrp");
      const { status, stdout } = validator(folder + instance, folder + solution, ...roundingOf(instance));
      return status === 0 ? [] : [[solution, stdout]];
    });
    expect(refused).toEqual([["E-n30-k3.sol", "infeasible\nthe stated cost is 534, but the true cost is 537\n"]]);
  });

  test("every instance gets solutions that its validator accepts", () => {
    for (const instance of namesIn(folder, /\.vrp$/)) {
      const { stdout } = solver(folder + instance, "--work-limit", 30, ...roundingOf(instance));
      expect(validateText(folder + instance, stdout, ...roundingOf(instance)).stdout, instance).toMatch(/^feasible/);
    }
  });
});

describe.skipIf(!isPresent)("public MLP instances", () => {
  const folder = `${data}mlp/`;

  test("every published tour is valid, and the latency tours have the best known costs", () => {
    for (const tour of namesIn(folder, /\.tour$/)) {
      const instance = `${tour.split(".")[0]}.tsp`;
      const cost = tour.includes(".mlp.") ? `${listed(folder, instance)[2]}\n` : "";
      expect(runProgram("validate-mlp", [folder + instance, folder + tour]).stdout, tour).toContain(
        `feasible cost ${cost}`,
      );
    }
  });

  test("every instance gets tours that its validator accepts", () => {
    for (const instance of namesIn(folder, /\.a?tsp$/)) {
      const input = runProgram("mlp-mr-gils", [folder + instance, "--work-limit", 10]).stdout;
      expect(runProgram("validate-mlp", [folder + instance, "-"], { input }).stdout, instance).toMatch(/^feasible/);
    }
  });
});
