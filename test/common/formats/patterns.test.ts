import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { analyse } from "scslre";
import { expect, test } from "vitest";
import { parseAst } from "vitest/node";
import { inProject } from "../../support/programs.ts";

function patternsIn(path) {
  const patterns = [];
  const { code } = transformSync(readFileSync(inProject(path), "utf8"), { loader: "ts" });
  JSON.stringify(parseAst(code), (key, value) => {
    if (key === "regex" && value) patterns.push(new RegExp(value.pattern, value.flags));
    return typeof value === "bigint" ? undefined : value;
  });
  return patterns;
}

const backtracks = (pattern) => analyse(pattern, { maxReports: 1 }).reports.length > 0;

test("the check finds exponential and quadratic backtracking", () => {
  expect([/^(\s*%.*)*\d/, /^\d+\.?\d*$/, /\s+$/, /^\d+$/].map(backtracks)).toEqual([true, true, true, false]);
});

test("no regular expression of the programs takes more than linear time", () => {
  const patterns = ["common", "experiments", "library", "solvers", "validators"]
    .flatMap((folder) => readdirSync(inProject(folder), { recursive: true }).map((path) => `${folder}/${path}`))
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) => patternsIn(path).map((pattern) => [path, pattern]));
  expect(patterns.length).toBeGreaterThan(100);
  expect(patterns.filter(([, pattern]) => backtracks(pattern)).map((found) => found.join(" "))).toEqual([]);
});
