import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { overwrite } from "../cover.ts";
import { type Cover, componentsOf, type Graph, INSIDE, subgraph, UNDECIDED } from "../graph.ts";
import { chained, type GraphReduction, keepUndecided } from "../reduction.ts";
import { branchAndBound } from "./branch-and-bound.ts";
import { BOLD, CAUTIOUS, kernelize } from "./kernel.ts";

/** In vertices. On a larger kernel, branch and bound would rarely end within its share. */
const LARGEST_FOR_BRANCHING = 130;
/** The ticks for each attempt at solving a component, for each of its vertices. */
const BOLD_TICKS = 1e5;
const BRANCHING_TICKS = 3e5;
/** In a larger component, bold rules cannot hope to get rid of everything. */
const LARGEST_FOR_BOLD_RULES = 20_000;

function* solveExactly(component: Graph, budget: Budget, isOver: () => boolean): Steps<Cover | undefined> {
  const { size } = component;
  const { instance, expand } = yield* kernelize(
    component,
    BOLD,
    budget,
    (ticks) => ticks > BOLD_TICKS * size || isOver(),
  );
  if (Math.min(size, instance.size) > LARGEST_FOR_BRANCHING || isOver())
    return instance.size === 0 ? expand(new Uint8Array()) : undefined;
  if (size < instance.size) return yield* branchAndBound(component, budget, BRANCHING_TICKS * size);
  const cover = yield* branchAndBound(instance, budget, BRANCHING_TICKS * size);
  return cover && expand(cover);
}

/** Reduces a graph exactly, and solves those of its components that give in quickly, within a share of the budget. */
export function* presolve(graph: Graph, budget: Budget, share: number): Steps<GraphReduction> {
  const finishBy = budget.progress + share;
  const isOver = () => budget.progress >= finishBy;
  const kernel = yield* kernelize(graph, CAUTIOUS, budget, isOver);
  const { instance } = kernel;
  yield;
  // The rules may have run out of time before they took every weightless vertex.
  const partial = new Uint8Array(instance.size).map((_, vertex) => (instance.weight[vertex] > 0 ? UNDECIDED : INSIDE));
  const scratch = new Int32Array(instance.size);
  for (const vertices of componentsOf(
    instance,
    partial.map((state) => Number(state === UNDECIDED)),
  )) {
    yield;
    if (isOver()) break;
    if (vertices.length === 0 || vertices.length > LARGEST_FOR_BOLD_RULES) continue;
    const cover = yield* solveExactly(subgraph(instance, vertices, scratch), budget, isOver);
    if (cover) overwrite(partial, vertices, cover);
  }
  return partial.every((state) => state === UNDECIDED) ? kernel : chained(kernel, keepUndecided(instance, partial));
}
