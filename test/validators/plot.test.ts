import { readFileSync } from "node:fs";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { positionsOf } from "../../validators/picture/positions.ts";
import { EXAMPLES } from "../support/examples.ts";
import { CROSS, vrpText } from "../support/instances.ts";
import { inProject, runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();

function plot(problem, path, input) {
  const { status } = runProgram(`validate-${problem}`, [path, "-", "--plot", file("plot.svg")], { input });
  const text = readFileSync(file("plot.svg"), "utf8");
  expect(text).not.toMatch(/NaN|undefined/);
  const picture = new DOMParser().parseFromString(text, "image/svg+xml");
  const [routes, badRoutes, badNodes] = ["polyline", "g.violation", "circle.violation"].map(
    (kind) => picture.querySelectorAll(kind).length,
  );
  return { status, routes, badRoutes, badNodes };
}

test.each(EXAMPLES.slice(0, 4))(
  "$problem: a valid solution has its routes and no marks",
  ({ problem, solver, path }) => {
    const { stdout } = runProgram(solver, [path, "--work-limit", 1, "-q"]);
    expect(plot(problem, path, stdout)).toEqual({
      status: 0,
      routes: stdout.match(/^(Route|Tour)/gm).length,
      badRoutes: 0,
      badNodes: 0,
    });
  },
);

test("overloaded routes, and missed or repeated nodes, are marked", () => {
  const cross = file("cross.vrp", vrpText(CROSS));
  expect(plot("cvrp", cross, "Route #1: 1 2 3\nRoute #2: 3")).toEqual({
    status: 1,
    routes: 2,
    badRoutes: 1,
    badNodes: 2,
  });
  expect(plot("mlp", inProject("examples/repairs-n90.tsp"), "Tour: 1 2 2 999")).toMatchObject({
    status: 1,
    badNodes: 89,
  });
  expect(plot("cvrp", cross, "")).toMatchObject({ status: 1, routes: 0 });
});

test("positions from a matrix of planar distances keep those distances", () => {
  const corners = [
    [0, 0],
    [8, 1],
    [3, 7],
    [5, 2],
    [-2, 4],
  ];
  const distancesOf = (points) =>
    points.flatMap(([x, y]) => points.map((other) => Math.hypot(x - other[0], y - other[1])));
  const graph = { ids: [1, 2, 3, 4, 5], points: [], matrix: Float64Array.from(distancesOf(corners)) };
  const { points } = positionsOf(graph, { name: "none", text: "" });
  expect(distancesOf(points)).toEqual(distancesOf(corners).map((distance) => expect.closeTo(distance, 6)));
});
