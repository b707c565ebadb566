import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dznText, PAIR, PAIR_OPTIMUM } from "../../support/facilities.ts";
import { costsIn, inProject, runProgram, scratchFolder } from "../../support/programs.ts";

const file = scratchFolder();
const DEPOTS = inProject("examples/depots-n40.dzn");
const pair = file("pair.dzn", dznText(PAIR));
const solver = (...words) => runProgram("cflp-mr-msils", words);
const verdict = (instance, input) => runProgram("validate-cflp", [instance, "-"], { input }).stdout.split("\n")[0];

test("the MESS call prints valid solutions, and saves the last", () => {
  const output = file("best.txt");
  const { status, stdout } = solver(DEPOTS, output, 1000, 1234567890, "--work-limit", 100);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^(\{\(\d+,\d+,\d+\)(, \(\d+,\d+,\d+\))+\}\nTime \d+\.\d{3}\nCost \d+\n)+$/);
  const expected = `feasible cost ${costsIn(stdout).at(-1)}`;
  expect([verdict(DEPOTS, stdout), verdict(DEPOTS, readFileSync(output))]).toEqual([expected, expected]);
});

test("--initial is never lost", () => {
  const { stdout } = solver(
    pair,
    "--preset",
    "pcea",
    "--work-limit",
    1,
    "--initial",
    file("start.txt", "[(4,0)\n(3,1)\n(0,2)]"),
  );
  expect(stdout.split("\n")[0]).toBe(PAIR_OPTIMUM);
});

test.each([
  [{ capacity: [4, 5] }, "(proved): the total demand of 10 is above the total capacity of 9"],
  [
    {
      pairs: [
        [1, 2],
        [2, 3],
        [1, 3],
      ],
    },
    "infeasibility is not proved",
  ],
])("an infeasible instance ends with exit 1 and the reason (%#)", (change, message) => {
  const { status, stdout, stderr } = solver(file("none.dzn", dznText({ ...PAIR, ...change })), "--work-limit", 60);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(message);
});

test("an infeasible --initial is refused", () => {
  const { status, stderr } = solver(pair, "--initial", file("bad.txt", "{(1,1,4), (2,2,4), (3,1,2)}"));
  expect(status).toBe(2);
  expect(stderr).toContain(
    "bad.txt: cannot start from this solution: facility 1 supplies customer 3 and an incompatible one",
  );
});

test.each([0, 0.1])("a generated instance with %d of its pairs incompatible is solved", (share) => {
  const { stdout } = runProgram("minereduce", ["generate", "cflp", "--size", 12, "--set", `incompatible=${share}`]);
  const saved = file("generated.dzn", stdout);
  expect(stdout).toMatch(/^Warehouses = 12;/);
  expect(verdict(saved, solver(saved, "--work-limit", 5).stdout)).toMatch(/^feasible/);
});
