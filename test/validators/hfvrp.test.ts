import { expect, test } from "vitest";
import { fleetText, VANS } from "../support/fleets.ts";
import { CROSS, vrpText } from "../support/instances.ts";
import { runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();
const vans = file("vans.txt", fleetText(VANS));
const verdict = (input, instance = vans) => runProgram("validate-hfvrp", [instance, "-"], { input }).stdout;
const TWO_ROUTES = "Route #1: 1 2\nRoute #2: 3 4\n";

test.each([
  [`${TWO_ROUTES}Types: 1 1\nCost 50\n`, "feasible cost 50"],
  [`${TWO_ROUTES}Types: 2 1\n`, "feasible cost 73"],
  [`${TWO_ROUTES}Types: 2 2\n`, "infeasible\n2 routes use type 2, but the fleet has only 1"],
  [`${TWO_ROUTES}Types: 1 3\n`, "infeasible\nroute #2 has unknown type 3; types are 1 to 2"],
  [`${TWO_ROUTES}Types: 1\n`, "infeasible\nTypes gives 1 types for 2 routes"],
  [`${TWO_ROUTES}Types: 1 1\nCost 49\n`, "infeasible\nthe stated cost is 49, but the true cost is 50"],
  [TWO_ROUTES, "infeasible\nthere is no Types line to give each route's vehicle type"],
  [
    "Route #1: 1 2 4\nTypes: 1\n",
    "infeasible\nroute #1 has load 12, above the capacity 9 of type 1\ncustomer 3 (node 3) is not visited",
  ],
])("%j gets its verdict", (text, expected) => {
  expect(verdict(text)).toBe(`${expected}\n`);
});

test("without Types, route k is vehicle k of a file that lists vehicles, and the stated cost is on its own scale", () => {
  const vehicles = "VEHICLES: 3\nCAPACITY_SECTION\n1 9\n2 9\n3 20\nVEHICLES_UNIT_DISTANCE_COST_SECTION\n1 1\n2 1\n3 2";
  const listed = file("listed.vrp", vrpText(CROSS).replace("CAPACITY : 10", vehicles));
  expect(verdict("Route #1: 1 2\nRoute #2:\nRoute #3: 3 4\nCost: 0.6\n", listed)).toBe("feasible cost 60\n");
  expect(verdict("Route #1: 1 2\nRoute #4: 3 4\n", listed)).toBe(
    "infeasible\nroute #4 has no vehicle; vehicles are 1 to 3\n",
  );
});
