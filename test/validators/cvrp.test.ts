import { expect, test } from "vitest";
import { CROSS, vrpText } from "../support/instances.ts";
import { scratchFolder, validateText } from "../support/programs.ts";

const file = scratchFolder();
const cross = file("cross.vrp", vrpText(CROSS));
const BEST = "Route #1: 1 2\nRoute #2: 3 4\n";
const POOR = "Route #1: 1\nRoute #2: 2\nRoute #3: 3 4\n";

test.each([
  `${BEST}Cost 40\n`,
  BEST,
  `${BEST}Route #3:\nCost: 40.0\nTime: 1.5\n`,
  `\ufeff${BEST}Cost 4e1`.toLowerCase().replaceAll("\n", "\r\n"),
  `${POOR}Time 1\nCost 50\n${BEST}Time 1\nCost 40\n`,
  `${BEST}Time 1\nCost 40\nRoute #1: 1`,
])("%j is valid", (solution) => {
  expect(validateText(cross, solution)).toMatchObject({ status: 0, stdout: "feasible cost 40\n" });
});

test.each([
  ["", ["the solution is empty"]],
  [`${BEST}Cost`, ["the solution is cut off"]],
  [`${BEST}Cost 41`, ["the stated cost is 41, but the true cost is 40"]],
  ["Route #1: 1 2 3\nRoute #2: 4", ["route #1 has load 15, above the capacity 10"]],
  [`${BEST}Route #3: 0 5`, [0, 5].map((id) => `route #3 visits unknown customer ${id}; customers are 1 to 4`)],
  [
    "Route #1: 1 2\nRoute #7: 1 3",
    ["customer 1 (node 2) is visited 2 times, by routes #1, #7", "customer 4 (node 5) is not visited"],
  ],
  [`${BEST}Cost 40\n${BEST}Cost 40\n`, ["solution 2: cost 40 does not fall below the previous 40"]],
  [`${POOR}Time 2\nCost 50\n${BEST}Time 1\nCost 40\n`, ["solution 2: time 1 is before the previous 2"]],
  [`${POOR}Cost 55\n${BEST}Cost 40\n`, ["solution 1: the stated cost is 55, but the true cost is 50"]],
])("%j is invalid, with every violation named", (solution, violations) => {
  expect(validateText(cross, solution)).toMatchObject({
    status: 1,
    stdout: `${["infeasible", ...violations].join("\n")}\n`,
  });
});

test("the limits on duration and fleet are checked", () => {
  const limited = file("limited.vrp", vrpText({ ...CROSS, keys: { DISTANCE: 23, SERVICE_TIME: 2, VEHICLES: 2 } }));
  expect(JSON.parse(validateText(limited, POOR, "--json").stdout)).toEqual({
    feasible: false,
    cost: 50,
    violations: [
      "route #3 has length and service time 24, above the DISTANCE limit 23",
      "the solution has 3 routes, above the VEHICLES limit 2",
    ],
  });
});

test("a stated cost must be right to its last digit, unless it is ignored", () => {
  const diagonal = file(
    "diagonal.vrp",
    vrpText({
      points: [
        [0, 0],
        [100, 100],
      ],
      demands: [0, 1],
    }),
  );
  const status = (cost, ...words) =>
    validateText(diagonal, `Route #1: 1\nCost ${cost}\n`, "--rounding", "none", ...words).status;
  expect(["283", "282.84", "282.8428", "282.86", "282.8440"].map((cost) => status(cost))).toEqual([0, 0, 0, 1, 1]);
  expect(status(7, "--ignore-cost")).toBe(0);
});

test("a line that is no part of a solution is exit 2, with its number", () => {
  const { status, stderr } = validateText(cross, "Route #1: 1 2\nRoute #2: 3 x\n");
  expect([status, stderr]).toEqual([2, 'validate-cvrp: stdin:2: "x" is not a customer number\n']);
});
