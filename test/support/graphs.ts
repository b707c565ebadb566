import fc from "fast-check";
import { Random } from "../../common/search/random.ts";
import { createInstance, feasibleCost } from "../../solvers/mwvcp-mr-its/instance.ts";

/** A path of five vertices. Its lightest cover is 2 and 4, of weight 5. */
export const PATH = "p edge 5 4\nv 1 4\nv 2 2\nv 3 5\nv 4 3\nv 5 4\ne 1 2\ne 2 3\ne 3 4\ne 4 5\n";

const WEIGHTS = {
  equal: () => 1,
  tiedOrZero: (random) => random.below(4),
  spread: (random) => 20 + random.below(101),
  fractional: (random) => random.below(40) / 8,
  huge: (random) => 2 ** 40 + random.below(3),
};

export function randomGraph({ seed = 1, size, degree, weights = "spread", loops = false }) {
  const random = new Random(seed);
  const ends = [];
  for (let low = 0; low < size; low++) {
    if (loops && random.chance(0.1)) ends.push(low, low);
    for (let high = low + 1; high < size; high++) if (random.chance(degree / size)) ends.push(low, high);
  }
  const file = { firstId: 1, ends: Int32Array.from(ends) };
  return createInstance({ ...file, weights: Float64Array.from({ length: size }, () => WEIGHTS[weights](random)) });
}

export function anyGraph(minSize, maxSize, loops = fc.constant(false)) {
  const size = fc.integer({ min: minSize, max: maxSize });
  const degree = fc.constantFrom(1, 2, 3, 5, 8);
  return fc
    .record({ seed: fc.nat(), size, degree, weights: fc.constantFrom(...Object.keys(WEIGHTS)), loops })
    .map((drawn) => ({ instance: randomGraph(drawn), seed: drawn.seed }));
}

/** Infinity unless it is a cover. */
export const coverCost = (graph, cover) => feasibleCost({ graph, looped: [] }, cover);

/** By enumerating every independent set. */
export function lightestCover({ graph, looped = [] }) {
  const cover = new Uint8Array(graph.size).fill(1);
  let best = { cover: cover.slice(), cost: coverCost(graph, cover) };
  const extend = (first, cost) => {
    if (cost < best.cost) best = { cover: cover.slice(), cost };
    for (let vertex = first; vertex < graph.size; vertex++) {
      const neighbours = graph.neighbours.subarray(graph.start[vertex], graph.start[vertex + 1]);
      if (looped.includes(vertex) || neighbours.some((other) => !cover[other])) continue;
      cover[vertex] = 0;
      extend(vertex + 1, cost - graph.weight[vertex]);
      cover[vertex] = 1;
    }
  };
  extend(0, best.cost);
  return best;
}

export function randomCover({ size, start, neighbours }, random) {
  const cover = new Uint8Array(size).fill(1);
  for (let draws = random.below(2 * size); draws > 0; draws--) {
    const vertex = random.below(size);
    if (neighbours.subarray(start[vertex], start[vertex + 1]).every((other) => cover[other])) cover[vertex] = 0;
  }
  return cover;
}
