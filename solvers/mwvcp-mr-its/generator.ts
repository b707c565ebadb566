// Random graphs with the weights of Shyu, Yin and Lin (2004), in the DIMACS format.
import { MOST_EDGES, MOST_VERTICES } from "../../common/formats/graphs/graph-file.ts";
import { between, type InstanceGenerator, randomPairs } from "../../common/generating/generator.ts";
import type { Parameters } from "../../common/search/parameters.ts";

const PARAMETERS = {
  edges: { integer: true, min: 0, max: MOST_EDGES, default: "auto", help: "edges; auto: five a vertex" },
  type: {
    integer: true,
    min: 1,
    max: 2,
    default: 1,
    help: "1 for weights from 20 to 120; 2 for 1 to the degree squared",
  },
} satisfies Parameters;

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: MOST_VERTICES,
  parameters: PARAMETERS,
  *lines(size, { edges = Math.min(5 * size, (size * (size - 1)) / 2, MOST_EDGES), type }, random) {
    const pairs = randomPairs(size, edges, random);
    const degrees = new Int32Array(size);
    for (const pair of pairs) {
      degrees[Math.floor(pair / size)]++;
      degrees[pair % size]++;
    }
    yield `p edge ${size} ${edges}`;
    for (const [vertex, degree] of degrees.entries()) {
      yield `v ${vertex + 1} ${type === 1 ? between(20, 120, random) : between(1, Math.max(1, degree * degree), random)}`;
    }
    for (const pair of pairs) yield `e ${Math.floor(pair / size) + 1} ${(pair % size) + 1}`;
  },
};
