import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fleetText, VANS } from "../../support/fleets.ts";
import { costsIn, inProject, runProgram, scratchFolder } from "../../support/programs.ts";

const file = scratchFolder();
const EXAMPLE = inProject("examples/vans-n60.txt");
const solver = (...words) => runProgram("hfvrp-mr-msils", words);
const verdict = (input) => runProgram("validate-hfvrp", [EXAMPLE, "-"], { input }).stdout;

test.each(["competition", "paper"])("%s prints valid solutions, saves the last, and can go on from it", (preset) => {
  const output = file(`${preset}.sol`);
  const { stdout } = solver(EXAMPLE, "--work-limit", 100, "--preset", preset, "-o", output);
  expect(stdout).toMatch(/^((Route #\d+:( \d+)+\n)+Types:( \d)+\nTime \d+\.\d{3}\nCost \d+\.\d{6}\n)+$/);
  const reached = costsIn(stdout).at(-1);
  expect([verdict(stdout), verdict(readFileSync(output))]).toEqual(
    Array(2).fill(`feasible cost ${reached.toFixed(6)}\n`),
  );
  expect(
    costsIn(solver(EXAMPLE, "--work-limit", 1, "--preset", preset, "--initial", output).stdout)[0],
  ).toBeLessThanOrEqual(reached);
});

test.each([
  [
    [
      [1, 9, 0, 1],
      [1, 8, 0, 1],
    ],
    "the total demand 18 is above the 17 that the fleet can carry",
  ],
  [
    [
      [9, 5, 0, 1],
      [0, 9, 0, 1],
    ],
    "node 3 (customer 3) has demand 6, above the largest capacity, 5",
  ],
  [
    [
      [9, 4, 0, 1],
      [1, 7, 0, 1],
    ],
    "2 customers need 5 or more each, 11 in all, but the vehicles for them carry 7",
  ],
])("the fleet %j is proved too small", (types, proof) => {
  const { status, stdout, stderr } = solver(file("small.txt", fleetText({ ...VANS, types })), "-t", 1000);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(`(proved): ${proof}`);
});

test("an initial solution that the fleet cannot drive is refused", () => {
  const start = file("start.sol", "Route #1: 1\nRoute #2: 2\nRoute #3: 3\nRoute #4: 4\nTypes: 1 1 1 2\n");
  const { status, stderr } = solver(file("vans.txt", fleetText(VANS)), "--initial", start);
  expect([status, stderr]).toEqual([2, expect.stringContaining("the fleet has too few vehicles")]);
});
