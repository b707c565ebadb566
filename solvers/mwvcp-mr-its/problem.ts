import { formatCoverLine, formatPaceCover } from "../../common/formats/cover-lines.ts";
import type { Problem } from "../../common/run/solver.ts";
import { verticesIn } from "./cover.ts";
import type { Cover } from "./graph.ts";
import { type CoverInstance, feasibleCost } from "./instance.ts";

function idsOf({ firstId }: CoverInstance, cover: Cover): number[] {
  return verticesIn(cover).map((vertex) => vertex + firstId);
}

export const mwvcp: Problem<CoverInstance, Cover> = {
  proveInfeasible: () => undefined,
  feasibleCost,
  hasIntegerCosts: ({ graph }) => graph.weight.every(Number.isInteger),
  smallestCost: ({ graph }) =>
    graph.weight.reduce((least, weight) => (weight > 0 ? Math.min(least, weight) : least), 1),
  formatBlock: (instance, cover) => formatCoverLine(idsOf(instance, cover)),
  formatFile: (instance, cover) => formatPaceCover(cover.length, idsOf(instance, cover)),
};
