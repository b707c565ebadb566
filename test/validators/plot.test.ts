import { readFileSync } from "node:fs";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { positionsOf } from "../../common/plans/positions.ts";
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

function pictureOf(problem, path, input, ...words) {
  runProgram(`validate-${problem}`, [path, "-", "--plot", file("plot.svg"), ...words], { input });
  const picture = new DOMParser().parseFromString(readFileSync(file("plot.svg"), "utf8"), "image/svg+xml");
  const all = (selector) => [...picture.querySelectorAll(selector)];
  return { all, texts: all("text").map(({ textContent }) => textContent) };
}

test("a small map has a title, its cost, a legend and names that stay text, and a true aspect for degrees", () => {
  const stops = file("north.csv", "name,lat,lon,demand\nHub,60,0,0\n<b>&,60.1,0,1\nEast,60,0.2,1\n");
  const { all, texts } = pictureOf("cvrp", stops, "Route #1: 1\nRoute #2: 2\n", "--capacity", 1);
  expect(texts).toEqual(
    expect.arrayContaining([
      expect.stringContaining("north.csv"),
      expect.stringContaining("cost 44480"),
      "depot",
      "<b>&",
      "route 2: 1 stop, load 1, 22.2 km",
    ]),
  );
  const [hub] = all(".depot").map((mark) => mark.getAttribute("transform").match(/[\d.]+/g));
  const [north, east] = all("polyline").map((line) =>
    Math.hypot(
      ...line
        .getAttribute("points")
        .split(",")
        .map((value, axis) => value - hub[axis]),
    ),
  );
  expect(north / east).toBeCloseTo(1, 2);
});

test("a cover and the loads of facilities are drawn, with their violations", () => {
  const cover = pictureOf("mwvcp", inProject("test/cases/edge-list-named-vertices.txt"), "Cover: bb dd\n");
  expect(cover.texts).toEqual(expect.arrayContaining(["aa", "in the cover: 2", "edges not covered: 2"]));
  expect(cover.all(".vertex")).toHaveLength(6);
  const loads = pictureOf(
    "cflp",
    inProject("test/cases/no-incompatibility-keys.dzn"),
    "{(1,1,4),(2,3,5),(3,3,3),(4,3,6)}\n",
  );
  expect(loads.texts).toEqual(expect.arrayContaining(["4 of 10", "14 of 9"]));
  expect([loads.all(".facility").length, loads.all(".violation").length]).toEqual([2, 1]);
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
