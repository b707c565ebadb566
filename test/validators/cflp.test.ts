import { expect, test } from "vitest";
import { dznText, PAIR, PAIR_OPTIMUM } from "../support/facilities.ts";
import { runProgram, scratchFolder } from "../support/programs.ts";

const pair = scratchFolder()("pair.dzn", dznText(PAIR));
const validate = (input, ...words) => runProgram("validate-cflp", [pair, "-", ...words], { input });

test.each([
  `${PAIR_OPTIMUM}\nCost: 45\nTime: 1.5s`,
  "{(1, 1, 1),(1, 1, 3),\n(2,1,3), (2,2,1), (3,2,2), (3,1,0)}",
  "[(4,0)\n(3,1)\n(0,2)]\n",
])("%j is costed", (text) => {
  expect(validate(text)).toMatchObject({ status: 0, stdout: "feasible cost 45\nopening 30\nshipping 15\n" });
});

test("--json gives the parts of the cost", () => {
  expect(JSON.parse(validate(PAIR_OPTIMUM, "--json").stdout)).toEqual({
    feasible: true,
    cost: 45,
    opening: 30,
    shipping: 15,
    violations: [],
  });
});

test.each([
  [
    "{(1,1,4), (2,1,3), (3,1,2)}",
    [
      "customer 2 gets 3, but its demand is 4",
      "facility 1 ships 9, above its capacity of 7",
      "facility 1 supplies the incompatible customers 1 and 3",
    ],
  ],
  [
    "{(4,1,4), (1,3,1), (1,1,-1)}",
    ["customer 4 is not among 1 to 3", "facility 3 is not among 1 to 2", "customer 1 gets -1 from facility 1"],
  ],
  ["[(4,0)\n(3,1)]", ["the matrix must have 3 rows of 2 quantities"]],
  [PAIR_OPTIMUM.slice(0, -1), ["the solution is empty or cut off: it has no closing bracket"]],
])("%j is invalid", (text, violations) => {
  expect(validate(text)).toMatchObject({ status: 1, stdout: `infeasible\n${violations.join("\n")}\n` });
});
