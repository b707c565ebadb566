import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CROSS, vrpText } from "../../support/instances.ts";
import { LINE, randomTspText, tspText } from "../../support/latency.ts";
import { costsIn, inProject, runProgram, scratchFolder } from "../../support/programs.ts";

const file = scratchFolder();
const REPAIRS = inProject("examples/repairs-n90.tsp");
const line = file("line.tsp", tspText(LINE));
const solver = (...words) => runProgram("mlp-mr-gils", words);
const verdict = (instance, input, ...words) => runProgram("validate-mlp", [instance, "-", ...words], { input }).stdout;

describe.each(["competition", "paper"])("%s", (preset) => {
  test("prints valid tours, and saves the last", () => {
    const output = file(`${preset}.tour`);
    const { status, stdout } = solver(REPAIRS, "--work-limit", 200, "--preset", preset, "-o", output);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^(Tour: 1( \d+){89}\nTime \d+\.\d{3}\nCost \d+\n)+$/);
    const expected = `feasible cost ${costsIn(stdout).at(-1)}\n`;
    expect([verdict(REPAIRS, stdout), verdict(REPAIRS, readFileSync(output))]).toEqual([expected, expected]);
  });

  test("is never worse than --initial", () => {
    const { stdout: good } = solver(REPAIRS, "--work-limit", 200);
    const { stdout } = solver(REPAIRS, "--work-limit", 1, "--preset", preset, "--initial", file("good.txt", good));
    expect(costsIn(stdout)[0]).toBeLessThanOrEqual(costsIn(good).at(-1));
  });

  test("gives a large instance a tour however short the limit", () => {
    const large = file("large.tsp", randomTspText({ nodes: 8000 }));
    expect(verdict(large, solver(large, "-t", 0.001, "--preset", preset).stdout)).toMatch(/^feasible/);
  });
});

test("the return counts, unless --path is given", () => {
  expect(solver(line, "-q", "--work-limit", 5).stdout).toMatch(/^Tour: 1 3 4 2\nTime .*\nCost 32\n$/);
  expect(costsIn(solver(line, "-q", "--work-limit", 5, "--path").stdout)).toEqual([16]);
});

test("the MESS call names the output, the time and the seed", () => {
  const [called, optioned] = [file("called.tour"), file("optioned.tour")];
  solver(REPAIRS, called, 1000, 1234567890, "--work-limit", 1);
  solver(REPAIRS, "-o", optioned, "--seed", 1234567890, "--work-limit", 1);
  expect(readFileSync(called, "utf8")).toBe(readFileSync(optioned, "utf8"));
  expect(solver(line, file("timed.tour"), 0.2).stderr).toContain("(time limit)");
});

test.each([
  [[line, "out.tour"], "missing SECONDS"],
  [[line, 10, "out.tour"], 'SECONDS is "out.tour": the arguments are in the wrong order'],
  [[line, line, 1], "would overwrite the instance"],
  [[file("cross.vrp", vrpText(CROSS))], "cross.vrp:3: this is a CVRP instance, where an MLP instance was expected"],
  [[file("tour.txt", "Tour: 1 2\n")], "tour.txt:1: this is a solution, where an MLP instance was expected"],
  [[file("far.tsp", tspText({ points: Array.from({ length: 5000 }, (_, node) => [node * 2e5, 0]) }))], "limit of 2^53"],
  [
    [line, "--initial", file("twice.txt", "Tour: 1 2 2 4\n")],
    "twice.txt:1: cannot start from this solution: node 2 is visited twice",
  ],
  [[line, "--initial", file("short.txt", "Tour: 1 2 4\n")], "node 3 is not visited"],
])("refuses bad call %# in one line", (words, message) => {
  const { status, stdout, stderr } = solver(...words);
  expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
  expect(stderr).toContain(message);
});
