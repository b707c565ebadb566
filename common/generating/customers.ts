// The depot, customers and demands of Uchoa and others' X instances (2017).

import { MOST_CVRP_NODES } from "../formats/routing/cvrp.ts";
import type { Parameters, ParameterValues } from "../search/parameters.ts";
import type { Random } from "../search/random.ts";
import { between } from "./generator.ts";
import { anywhere, LAYOUTS, type Point, X_LAYOUTS } from "./layouts.ts";

const choice = (max: number, help = "") => ({
  integer: true,
  min: 1,
  max,
  default: "auto" as const,
  help: `${help}; auto: any`,
});

const NUMBERED_LAYOUTS = Object.keys(LAYOUTS).map((name, index) => `${index + 1} ${name}`);

export const CUSTOMER_PARAMETERS = {
  depot: choice(3, "1 central, 2 in a corner, 3 random"),
  layout: {
    ...choice(NUMBERED_LAYOUTS.length),
    help: `${NUMBERED_LAYOUTS.join(", ")}; auto: 1 to 3`,
  },
  demands: choice(7, "1 all 1; 2 1-10; 3 5-10; 4 1-100; 5 50-100; 6 by quadrant; 7 many small, few large"),
  routeSize: {
    min: 1,
    max: MOST_CVRP_NODES,
    default: "auto",
    help: "customers a route; auto: triangular, 3 to 25 with mode 6",
  },
} satisfies Parameters;

const SIDE = 1000;

/** Beyond this many nodes the square grows, since distinct points would crowd the clusters flat. */
const MOST_IN_SQUARE = 10_000;

function triangular(least: number, mode: number, most: number, random: Random): number {
  const share = random.fraction();
  const width = most - least;
  return share * width < mode - least
    ? least + Math.sqrt(share * width * (mode - least))
    : most - Math.sqrt((1 - share) * width * (most - mode));
}

function demandDrawer(kind: number, side: number, random: Random): (point: Point) => number {
  const smallShare = 0.7 + 0.25 * random.fraction();
  const ranges: ((point: Point) => Point)[] = [
    () => [1, 1],
    () => [1, 10],
    () => [5, 10],
    () => [1, 100],
    () => [50, 100],
    ([x, y]) => (x < side / 2 === y < side / 2 ? [51, 100] : [1, 50]),
    () => (random.chance(smallShare) ? [1, 10] : [50, 100]),
  ];
  return (point) => between(...ranges[kind - 1](point), random);
}

export function drawCustomers(size: number, given: ParameterValues<typeof CUSTOMER_PARAMETERS>, random: Random) {
  const side = SIDE * Math.ceil(Math.sqrt(size / MOST_IN_SQUARE));
  const place = given.depot ?? between(1, CUSTOMER_PARAMETERS.depot.max, random);
  const layout = Object.values(LAYOUTS)[(given.layout ?? between(1, Object.keys(X_LAYOUTS).length, random)) - 1];
  const depot: Point = place === 1 ? [side / 2, side / 2] : place === 2 ? [0, 0] : anywhere(side, random);
  const points = layout(size, side, depot, random);
  const kind = given.demands ?? between(1, CUSTOMER_PARAMETERS.demands.max, random);
  const demandAt = demandDrawer(kind, side, random);
  const demands = points.map((point, node) => (node === 0 ? 0 : demandAt(point)));
  const total = demands.reduce((sum, demand) => sum + demand);
  const largest = demands.reduce((most, demand) => Math.max(most, demand), 1);
  const routeSize = given.routeSize ?? triangular(3, 6, 25, random);
  return {
    points,
    demands,
    total,
    capacity: Math.max(largest, Math.ceil((routeSize * total) / Math.max(1, size - 1))),
  };
}

function headLines(type: string, size: number): string[] {
  return [`NAME : generated-n${size}`, `TYPE : ${type}`, `DIMENSION : ${size}`];
}

export function* planarLines(type: string, points: Point[], keys: string[] = []): Iterable<string> {
  yield* [...headLines(type, points.length), "EDGE_WEIGHT_TYPE : EUC_2D", ...keys];
  yield "NODE_COORD_SECTION";
  for (const [node, [x, y]] of points.entries()) yield `${node + 1} ${x} ${y}`;
}

export function* matrixLines(
  type: string,
  size: number,
  cost: (from: number, to: number) => number,
  keys: string[],
): Iterable<string> {
  yield* [...headLines(type, size), ...keys];
  yield "EDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION";
  for (let from = 0; from < size; from++) {
    yield Array.from({ length: size }, (_, to) => (from === to ? 0 : cost(from, to))).join(" ");
  }
}

export function* demandLines(demands: number[]): Iterable<string> {
  yield "DEMAND_SECTION";
  for (const [node, demand] of demands.entries()) yield `${node + 1} ${demand}`;
  yield "DEPOT_SECTION\n1\n-1\nEOF";
}
