// Uniform points in a square, as in the instances of Salehipour and others (2011).
import { MOST_PLANAR_NODES } from "../../common/formats/routing/tsplib-document.ts";
import { planarLines } from "../../common/generating/customers.ts";
import { between, type InstanceGenerator } from "../../common/generating/generator.ts";
import type { Point } from "../../common/generating/layouts.ts";
import type { Parameters } from "../../common/search/parameters.ts";

const PARAMETERS = {
  side: {
    integer: true,
    min: 1,
    max: 100_000,
    default: "auto",
    help: "of the square; auto: 100, or from 500 nodes on their number",
  },
} satisfies Parameters;

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: MOST_PLANAR_NODES,
  parameters: PARAMETERS,
  *lines(size, { side = size < 500 ? 100 : Math.min(size, PARAMETERS.side.max) }, random) {
    yield* planarLines(
      "TSP",
      Array.from({ length: size }, (): Point => [between(0, side, random), between(0, side, random)]),
    );
    yield "EOF";
  },
};
