import { expect, test } from "vitest";
import { LINE, tspText } from "../support/latency.ts";
import { runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();
const line = file("line.tsp", tspText(LINE));
const validate = (input, instance = line, ...words) => runProgram("validate-mlp", [instance, "-", ...words], { input });

test.each([
  ["a stream", "Tour: 1 2 3 4\nTime 0.1\nCost 46\nTour: 1 3 4 2\nTime 0.2\nCost 32\n"],
  ["a tour file", "NAME : x\nTYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n1\n3\n4\n2\n-1\nEOF\n"],
  ["a tour file from another node, on one line", "TOUR_SECTION\n4 2 1 3\nEOF\n"],
  ["bare ids that close the circuit", "1 3 4 2 1\n"],
])("%s is costed from the start node", (_, text) => {
  expect(validate(text)).toMatchObject({ status: 0, stdout: "feasible cost 32\n" });
});

test("--path leaves the return out, and direction counts in a matrix", () => {
  expect(validate("Tour: 1 3 4 2\n", line, "--path").stdout).toBe("feasible cost 16\n");
  const oneWay = file(
    "one-way.atsp",
    tspText({
      matrix: [
        [9999, 1, 10],
        [10, 9999, 1],
        [1, 10, 9999],
      ],
    }),
  );
  expect(["1 2 3", "1 3 2"].map((tour) => validate(tour, oneWay).stdout)).toEqual([
    "feasible cost 6\n",
    "feasible cost 60\n",
  ]);
});

test.each([
  ["Tour: 1 3 3 2\n", ["node 3 is visited 2 times", "node 4 is not visited"]],
  ["Tour: 1 3 4 2 7\n", ["the tour visits unknown node 7; the instance has 4 nodes"]],
  ["Tour: 1 3 4 2\nCost 31\n", ["the stated cost is 31, but the true cost is 32"]],
  ["Tour:\nCost 0\n", ["the solution is empty"]],
  ["TOUR_SECTION\n1\n3\n4\n2\n", ["the solution is cut off: its TOUR_SECTION does not end with -1"]],
])("%j is invalid", (text, violations) => {
  expect(validate(text)).toMatchObject({ status: 1, stdout: `infeasible\n${violations.join("\n")}\n` });
});

test.each([
  ["Route #1: 1 2\n", 'stdin:1: expected "Tour: 1 3 2"'],
  ["TOUR_SECTION\n1 3 4 2 -1\n1 2 3 4 -1\n", "stdin:3: node 1 comes after the -1"],
])("%j cannot be read", (text, message) => {
  expect(validate(text)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
