// Each row of cases/cases.tsv stands for a kind of input that people bring, with its command and its right result.

import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { costsIn, inProject, runProgram, scratchFolder } from "./support/programs.ts";

const cwd = inProject("test/cases");
const file = scratchFolder();
const CASES = readFileSync(`${cwd}/cases.tsv`, "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((row) => row.split("\t"));

function run(command) {
  const [name, ...words] = command.split(" ");
  const limits = /^(validate|ensemble)/.test(name) ? [] : ["--work-limit", 100, "-q"];
  return runProgram(name, [...limits, ...words], { cwd, timeout: 30_000 });
}

function meets(right, { status, stdout, stderr }) {
  const [, exit, pattern = ""] = /^exit (\d)(?: naming (.*))?$/.exec(right) ?? [];
  if (exit) return status === Number(exit) && new RegExp(pattern).test(stdout + stderr);
  const figure = Number(right.split(" ").at(-1));
  if (right.startsWith("auroc above")) return Number(/accuracy %\s+([\d.]+)/.exec(stdout)?.[1]) > 100 * figure;
  const cost = costsIn(stdout).at(-1);
  if (right.startsWith("cost at most")) return cost <= figure;
  return Math.abs(cost - figure) <= (right.startsWith("cost about") ? 0.01 * figure : 0.001);
}

test.each(CASES)("%s: %s gives %s", (_, command, right) => {
  const result = run(command);
  const choices = right.split(/ or (?=exit|cost)/);
  expect(
    choices.some((choice) => meets(choice, result)),
    `exit ${result.status}\n${result.stdout}${result.stderr}`,
  ).toBe(true);
});

test("a category that training never saw does not spoil the other features", () => {
  run(`ensemble-classifier train new-category-train.csv -o ${file("colours.model")}`);
  const predicted = run(`ensemble-classifier predict ${file("colours.model")} new-category-predict.csv`).stdout.split(
    "\n",
  );
  const rows = readFileSync(`${cwd}/new-category-predict.csv`, "utf8").trim().split("\n");
  const right = rows.filter((row, place) => row.trim().split(",").at(-1) === predicted[place].split(",")[1]);
  expect(right.length).toBeGreaterThanOrEqual(90);
});

test("predict stops without a feature's column, unless that is allowed", () => {
  run(`ensemble-classifier train smokers.csv --model nb-nv -o ${file("smokers.model")}`);
  const command = `ensemble-classifier predict ${file("smokers.model")} smokers-column-renamed.csv`;
  expect(run(command)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/"smoker".*--allow-absent/),
  });
  expect(run(`${command} --allow-absent`).status).toBe(0);
});

test("a workbook's durations are measurements", () => {
  expect(run("ensemble-classifier evaluate durations.xlsx --model nb-nv --folds 3").stdout).toMatch(
    /3 measured:\s+"a",\s+"b",\s+"took"/,
  );
});

const content = (name) => readFileSync(`${cwd}/${name}`);

test.each([
  ["a fleet", content("van.csv")],
  ["a matrix", content("matrix-named.csv")],
  ["a reply of OSRM", content("osrm.json")],
  ["an edge list", content("edge-list-with-id-gaps.txt")],
  ["a gzipped instance", gzipSync(content("plain.vrp"))],
  ["a workbook", content("stops.xlsx")],
  ["a page that quotes a solution", readFileSync(inProject("docs/cvrp.md"))],
])("no output replaces %s", (_, bytes) => {
  const path = file("kept", bytes);
  for (const option of ["-o", "--trace"])
    expect(run(`cvrp-mdm-hgs plain.vrp ${option} ${path}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("would overwrite"),
    });
  expect(run(`validate-cvrp plain.vrp plain-dated.sol --plot ${path}`).status).toBe(2);
  expect(run(`ensemble-classifier train smokers.csv -o ${path}`).status).toBe(2);
  expect(readFileSync(path)).toEqual(bytes);
});

test("an output replaces an empty file, and a solution of any problem and format", () => {
  const path = file("out");
  writeFileSync(path, "\n");
  const stops = "cvrp-mdm-hgs city-stops.csv --capacity 99";
  const commands = [
    ...["csv", "geojson", "json", "native"].map((format) => `${stops} --output-format ${format}`),
    "mlp-mr-gils latency-depot-section.tsp",
    ...["csv", "independent-set", "native"].map((format) => `mwvcp-mr-its laplacian.mtx --output-format ${format}`),
    ...["csv", "native", "json"].map((format) => `cflp-mr-msils comment-banner.dzn --output-format ${format}`),
  ];
  for (const command of commands)
    expect(run(`${command} --work-limit 1 -o ${path} --trace ${file("trace")}`).status, command).toBe(0);
});
