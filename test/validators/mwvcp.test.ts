import { expect, test } from "vitest";
import { PATH } from "../support/graphs.ts";
import { runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();
const path = file("path.mwvc", PATH);
const validate = (input, ...words) => runProgram("validate-mwvcp", [path, "-", ...words], { input });

test.each(["Cover: 1 3 5\nTime 0.1\nCost 13\nCover: 2 4\nTime 0.2\nCost 5\n", "c best\ns vc 5 2\n2\n4\n", "4, 2\n"])(
  "%j is costed",
  (text) => expect(validate(text)).toMatchObject({ status: 0, stdout: "feasible cost 5\n" }),
);

test.each([
  ["Cover: 2\n", [], ["edge 3 4 is not covered", "edge 4 5 is not covered"]],
  ["Cover: 2 4 4 6\n", [], ["vertex 4 is listed again", "vertex 6 is not among 1 to 5"]],
  ["Cover: 2 4\nCost 4\n", [], ["the stated cost is 4, but the true cost is 5"]],
  ["s vc 5 3\n2\n4\n", [], ["the solution is cut off: it lists 2 of its 3 vertices"]],
  ["Cover: 2 4 5\n", ["--complement"], ["edge 1 3 is not covered"]],
])("%j is invalid", (text, words, violations) => {
  expect(validate(text, ...words)).toMatchObject({ status: 1, stdout: `infeasible\n${violations.join("\n")}\n` });
});
