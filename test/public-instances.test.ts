import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inProject, solver, validateText, validator } from "./support/programs.ts";

const folder = inProject("../shared/data/cvrp/");
const isPresent = existsSync(folder);
const names = (ending) => readdirSync(folder).filter((name) => name.endsWith(ending));

function roundingOf(instance) {
  const rows = readFileSync(`${folder}bks.tsv`, "utf8")
    .split("\n")
    .map((line) => line.split("\t"));
  return ["--rounding", rows.find(([name]) => name === instance)[3] === "none" ? "none" : "nearest"];
}

describe.skipIf(!isPresent)("public instances", () => {
  test("every published solution has the cost that it states, but for one known misprint", () => {
    const refused = names(".sol").flatMap((solution) => {
      const instance = solution.replace(".sol", ".vrp");
      const { status, stdout } = validator(folder + instance, folder + solution, ...roundingOf(instance));
      return status === 0 ? [] : [[solution, stdout]];
    });
    expect(refused).toEqual([["E-n30-k3.sol", "infeasible\nthe stated cost is 534, but the true cost is 537\n"]]);
  });

  test("every instance gets solutions that its validator accepts", () => {
    for (const instance of names(".vrp")) {
      const { stdout } = solver(folder + instance, "--work-limit", 30, ...roundingOf(instance));
      expect(validateText(folder + instance, stdout, ...roundingOf(instance)).stdout, instance).toMatch(/^feasible/);
    }
  });
});
