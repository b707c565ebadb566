// MS-ITS (Zhou and others, 2016) and the thesis's MR-MS-ITS.
import type { Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { Preset } from "../../../common/search/preset.ts";
import { type Run, runWithin } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { dropRedundant, isLighter } from "../cover.ts";
import { type Cover, type Graph, INSIDE, OUTSIDE } from "../graph.ts";
import { type CoverInstance, withoutLoops } from "../instance.ts";
import { CoverMethod } from "../method.ts";
import { chained } from "../reduction.ts";
import { kernelization } from "./kernelization.ts";
import { PARAMETERS, type PaperParameters } from "./parameters.ts";
import { TabuSearch } from "./tabu-search.ts";

/** A short run mines from this share on, even if its elite set is not yet stable. */
const LATEST_MINING = 0.5;

/** Each uncovered edge gets one of its ends: the lighter or a random one, with equal chances. */
function edgeByEdgeCover(graph: Graph, { random }: Run<Cover>): Cover {
  const { size, weight, start, neighbours } = graph;
  const cover = new Uint8Array(size);
  for (let vertex = 0; vertex < size; vertex++) {
    for (let arc = start[vertex]; arc < start[vertex + 1] && cover[vertex] === OUTSIDE; arc++) {
      const other = neighbours[arc];
      if (cover[other] === INSIDE) continue;
      const takesVertex = random.chance(0.5) ? weight[vertex] <= weight[other] : random.chance(0.5);
      cover[takesVertex ? vertex : other] = INSIDE;
    }
  }
  return dropRedundant(graph, cover);
}

class IteratedTabuSearch extends CoverMethod {
  constructor(
    whole: Graph,
    private readonly run: Run<Cover>,
    private readonly parameters: PaperParameters,
  ) {
    super(whole);
  }

  *construct(graph: Graph): Steps<Cover> {
    yield;
    return edgeByEdgeCover(graph, this.run);
  }

  *improve(graph: Graph, start: Cover, { report }: Stage<Cover>): Steps {
    const { run, parameters } = this;
    const deadline = parameters.restarts ? Infinity : run.budget.progress + parameters.restartShare;
    const isLate = () => run.budget.progress >= deadline;
    const tabu = new TabuSearch(graph, start, run, parameters);
    const mostIdle = graph.size === 0 ? 0 : (parameters.alpha ?? graph.size / 3 + 50);
    let best = { cover: start, cost: tabu.current.cost };
    for (let idle = 0; ; idle++) {
      const found = { cover: new Uint8Array(graph.size), cost: Infinity };
      try {
        yield* tabu.descend(found, isLate);
      } finally {
        if (isLighter(found.cost, best.cost)) {
          best = found;
          idle = 0;
          report(found.cover, found.cost);
        }
      }
      if (idle >= mostIdle || isLate()) return;
      tabu.perturb(best.cover);
    }
  }
}

export const paper: Preset<CoverInstance, Cover, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 620,
  *search(instance, run, { parameters, mining, initial }) {
    let reduction = withoutLoops(instance);
    run.offer(reduction.expand(edgeByEdgeCover(reduction.instance, run)));
    yield;
    if (parameters.kernelize) {
      reduction = chained(reduction, kernelization(reduction.instance, run.bestCost - reduction.fixedCost));
      run.noteReduction({
        kind: "exact",
        sizeBefore: instance.graph.size,
        sizeAfter: reduction.instance.size,
        decided: reduction.decided,
      });
    }
    const graph = reduction.instance;
    const within = runWithin(run, reduction);
    if (graph.neighbours.length === 0) {
      within.offer(new Uint8Array(graph.size));
      run.proveBound(run.bestCost);
      return;
    }
    const stability = { mineFrom: 0, idleRestarts: parameters.stableAfter, mineBy: LATEST_MINING };
    const settings = { ...parameters, mining, stability, initial: initial && reduction.project(initial) };
    yield* multiStart(graph, new IteratedTabuSearch(graph, within, parameters), within, settings);
  },
};
