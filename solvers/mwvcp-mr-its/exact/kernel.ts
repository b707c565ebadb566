import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { overwrite, partOf } from "../cover.ts";
import { type Graph, INSIDE } from "../graph.ts";
import { type GraphReduction, reductionTo } from "../reduction.ts";
import { ReductionState } from "./reduction-state.ts";
import { mergeTwin, removeDominated, removeNeighbourhood } from "./simple-rules.ts";
import { applyStruction, type StructionLimits } from "./struction.ts";

export type Rule = (state: ReductionState, vertex: number, neighbours: number[]) => boolean;

/** No rule of a stage is tried while an earlier, cheaper stage still has something to look at. */
export type Stages = Rule[][];

export function struction(limits: StructionLimits): Rule {
  return (state, vertex, neighbours) => applyStruction(state, vertex, neighbours, limits);
}

/** These leave a graph that is no harder for a local search. */
export const CAUTIOUS: Stages = [
  [removeNeighbourhood, struction({ degree: 2, addedVertices: -1, arcGrowth: 1 })],
  [removeDominated, mergeTwin, struction({ degree: 8, addedVertices: -1, arcGrowth: 1.5 })],
];

/** These make the graph denser, which pays only where they go on to empty it. */
export const BOLD: Stages = [
  [removeNeighbourhood, struction({ degree: 2, addedVertices: -1, arcGrowth: 1 })],
  [removeDominated, mergeTwin, struction({ degree: 30, addedVertices: -1, arcGrowth: 10 })],
  [struction({ degree: 30, addedVertices: 0, arcGrowth: 10 })],
  [struction({ degree: 30, addedVertices: 4, arcGrowth: 10 })],
];

const TICKS_PER_VERTEX = 700;
const TICKS_PER_ARC = 12;
const TICKS_PER_STEP = 1e6;
/** The dearer stages give up on a large graph in which they apply to fewer than one vertex in this many. */
const MISSES_PER_HIT = 200;
const MOST_MISSES = 30_000;

function totalWeight({ weight }: Graph): number {
  return weight.reduce((sum, value) => sum + value, 0);
}

/** Applies the rules until none applies, or until `isOver` says so. */
export function* kernelize(
  whole: Graph,
  stages: Stages,
  budget: Budget,
  isOver: (ticks: number) => boolean,
): Steps<GraphReduction> {
  const state = new ReductionState(whole, stages.length);
  const { graph, log } = state;
  let ticks = 0;
  let ticksAtYield = 0;
  let misses = 0;
  for (let stage = state.nextStage(); stage >= 0; stage = state.nextStage()) {
    const vertex = state.take(stage);
    if (graph.isRemoved[vertex]) continue;
    const neighbours = graph.neighboursOf(vertex);
    if (neighbours.length === 0) removeNeighbourhood(state, vertex, neighbours);
    else
      misses = stages[stage].some((rule) => rule(state, vertex, neighbours))
        ? Math.max(0, misses - MISSES_PER_HIT)
        : misses + stage;
    const spent = TICKS_PER_VERTEX * (1 + stage) + TICKS_PER_ARC * graph.effort;
    graph.effort = 0;
    budget.spend(spent);
    ticks += spent;
    if (ticks < ticksAtYield + TICKS_PER_STEP) continue;
    ticksAtYield = ticks;
    yield;
    if (misses > MOST_MISSES || isOver(ticks)) break;
  }
  const { vertices, graph: kernel } = yield* graph.remainder();
  const { size } = graph;
  return reductionTo({
    instance: kernel,
    fixedCost: totalWeight(whole) - state.savedWeight - totalWeight(kernel),
    expand: (cover) => log.unfold(overwrite(new Uint8Array(size).fill(INSIDE), vertices, cover)).slice(0, whole.size),
    project(cover) {
      const folded = new Uint8Array(size).fill(INSIDE);
      folded.set(cover);
      return partOf(log.fold(folded), vertices);
    },
  });
}
