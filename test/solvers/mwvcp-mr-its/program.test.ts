import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PATH } from "../../support/graphs.ts";
import { costsIn, inProject, readJsonLines, runProgram, scratchFolder } from "../../support/programs.ts";

const file = scratchFolder();
const SENSORS = inProject("examples/sensors-n400.mwvc");
const path = file("path.mwvc", PATH);
const solver = (...words) => runProgram("mwvcp-mr-its", words);
const verdict = (instance, input, ...words) =>
  runProgram("validate-mwvcp", [instance, "-", ...words], { input }).stdout;
const generate = (...words) => runProgram("minereduce", ["generate", "mwvcp", ...words]);

test.each(["competition", "paper"])("%s prints valid covers, and saves the last", (preset) => {
  const output = file(`${preset}.vc`);
  const { status, stdout } = solver(SENSORS, "--work-limit", 60, "--preset", preset, "-o", output);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^(Cover:( \d+)+\nTime \d+\.\d{3}\nCost \d+\n)+$/);
  expect(readFileSync(output, "utf8")).toMatch(/^s vc 400 \d+\n(\d+\n)+$/);
  const expected = `feasible cost ${costsIn(stdout).at(-1)}\n`;
  expect([verdict(SENSORS, stdout), verdict(SENSORS, readFileSync(output))]).toEqual([expected, expected]);
});

test("a proof of the optimum ends the run", () => {
  const { stdout, stderr } = solver(path, "-t", 1000);
  expect(stdout).toMatch(/Cover: 2 4\nTime .*\nCost 5\n$/);
  expect(stderr).toContain("(proved optimal)");
});

test.each([
  [["--weights", "mod200"], 8],
  [["--complement"], 10],
])("%j means the same to the solver and the validator", (words, cost) => {
  expect(verdict(path, solver(path, ...words).stdout, ...words)).toBe(`feasible cost ${cost}\n`);
});

test("a graph without edges has the empty cover", () => {
  const edgeless = file("edgeless.gr", "p td 3 0\n");
  expect(verdict(edgeless, solver(edgeless).stdout)).toBe("feasible cost 0\n");
});

test("--reference judges each reduction against an optimal cover", () => {
  const trace = file("trace.jsonl");
  const { stderr } = solver(path, "--reference", file("other.vc", "2 3 5\n"), "--trace", trace);
  const judged = { kind: "exact", removed: 5, precision: 1 / 2, recall: 1 / 3, fMeasure: 0.4 };
  expect(readJsonLines(trace).find(({ event }) => event === "reduce")).toMatchObject(judged);
  expect(stderr).toMatch(/exact +5 +0.5000 +0.3333 +0.4000/);
});

test.each([
  [["--initial", file("open.vc", "Cover: 2\n")], "open.vc: cannot start from this solution: an edge of vertex 3"],
  [["--reference", file("far.vc", "2 4 6\n")], "far.vc: cannot use this cover as a reference: vertex 6 is not in"],
])("refuses bad call %# in one line", (words, message) => {
  const { status, stdout, stderr } = solver(path, ...words);
  expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
  expect(stderr).toContain(message);
});

test("a generated graph has the size asked for, and depends only on the seed", () => {
  const [graph, again, other] = [7, 7, 8].map(
    (seed) => generate("--size", 30, "--seed", seed, "--set", "edges=400").stdout,
  );
  expect([graph === again, graph === other]).toEqual([true, false]);
  expect(new Set(graph.match(/^e .*/gm)).size).toBe(400);
  const saved = file("generated.mwvc", graph);
  expect(verdict(saved, solver(saved, "--work-limit", 5).stdout)).toMatch(/^feasible/);
  expect(generate("--size", 3, "--set", "edges=4")).toMatchObject({ status: 2, stdout: "" });
});
