import fc from "fast-check";
import { readLatencyFile } from "../../common/formats/routing/mlp.ts";
import { Random } from "../../common/search/random.ts";
import { contract } from "../../solvers/mlp-mr-gils/contraction.ts";
import { createInstance } from "../../solvers/mlp-mr-gils/instance.ts";
import { distanceLines, sourceOf } from "./instances.ts";

export function tspText(layout) {
  const size = (layout.points ?? layout.matrix).length;
  return ["TYPE : TSP", `DIMENSION : ${size}`, ...distanceLines(layout), "EOF\n"].join("\n");
}

/** The start and three nodes on a line. The best tour is 1 3 4 2: it arrives at 2, 3 and 11, and is home at 16. */
export const LINE = { points: [0, -5, 2, 3].map((x) => [x, 0]) };

export function randomTspText({ seed = 1, nodes, kind = "planar" }) {
  const random = new Random(seed);
  const each = (make) => Array.from({ length: nodes }, make);
  if (kind === "asymmetric") return tspText({ matrix: each(() => each(() => random.below(100))) });
  if (kind === "fractional") return tspText({ matrix: each(() => each(() => random.below(1000) / 10)) });
  const side = kind === "crowded" ? 3 : 1000;
  return tspText({ points: each(() => [random.below(side), random.below(side)]) });
}

export const latencyInstance = (text, returns = true) => createInstance(readLatencyFile(sourceOf(text)), returns);

export function anyLatencyInstance(minNodes, maxNodes) {
  return fc
    .record({
      seed: fc.nat(),
      nodes: fc.integer({ min: minNodes, max: maxNodes }),
      kind: fc.constantFrom("planar", "crowded", "asymmetric", "fractional"),
      returns: fc.boolean(),
    })
    .map((drawn) => ({ instance: latencyInstance(randomTspText(drawn), drawn.returns), seed: drawn.seed }));
}

/** The stops in any order, and each in either direction. */
export function randomTour({ stops, exit }, random) {
  const tour = stops.map((stop) => (random.chance(0.5) ? exit[stop] : stop));
  random.shuffle(tour);
  return tour;
}

/** Contracts the paths that a random share of a random tour's arcs form. */
export function randomReduction(instance, random) {
  const tour = randomTour(instance, random);
  const share = 0.7 * random.fraction();
  const paths = [];
  for (const node of tour) {
    if (paths.length > 0 && random.chance(share)) paths.at(-1).push(node);
    else paths.push([node]);
  }
  return {
    ...contract(
      instance,
      paths.filter((path) => path.length > 1),
    ),
    tour,
  };
}
