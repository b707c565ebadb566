import { fastDistance, type Metric } from "../../../common/routing/metric.ts";
import type { Random } from "../../../common/search/random.ts";
import type { LatencyInstance, Tour } from "../instance.ts";
import { createCandidateTables } from "./candidate-tables.ts";
import type { Candidates } from "./candidates.ts";
import { createChainMoves } from "./chain-moves.ts";
import { createCutTour } from "./cut-tour.ts";
import { createDeferral } from "./deferral.ts";
import { createKicks } from "./kicks.ts";
import { createWorkQueue } from "./work-queue.ts";

export type IteratedSearch = ReturnType<typeof createIteratedSearch>;

const TICKS_PER_ROUND = 150;
const TICKS_PER_PROBE = 25;
const TICKS_PER_MOVED_STOP = 7;
const TICKS_PER_BATCH = 350_000;
/** With fractional distances, a smaller share of the cost than this may be a rounding error. */
const LEAST_GAIN = 1e-10;
/** Keeps the end of the tour, for which little waits, from freezing: a share of the whole weight. */
const LEAST_WAITING = 0.1;

/**
 * Iterated local search: a kick, a descent around what it changed, and Metropolis's rule on the result. It remembers
 * the best tour. Create one for a whole run, since V8 compiles a closure best while there is only one of its function.
 */
export function createIteratedSearch(metric: Metric, random: Random) {
  const { size, isSymmetric, isIntegral } = metric;
  const tour = createCutTour(size, fastDistance(metric));
  const { state: current, nodeAt, firstEnd, extraEnds, waiting, commit, rollBack } = tour;
  const workQueue = createWorkQueue(tour);
  const { state: search, take } = workQueue;
  const tables = createCandidateTables(tour, isSymmetric, random);
  const { spacing, maybeRenew } = tables;
  const tryChains = createChainMoves(tour, tables, workQueue, isSymmetric);
  const tryDeferral = createDeferral(tour, workQueue, isSymmetric, random);
  const kick = createKicks(tour, tables, workQueue, isSymmetric, random);
  const bestNodeAt = new Int32Array(nodeAt.length);
  const state = { steps: 0, bestCost: 0.5, allowance: 0.5 };

  function improveAround(node: number): void {
    for (let end = firstEnd[node] + extraEnds[node]; end >= firstEnd[node]; end--) {
      // Where direction matters, an arc must leave a stop.
      if (!isSymmetric && end & 1) continue;
      maybeRenew(end);
      if (tryChains(end)) return;
    }
    if (firstEnd[node] & 1) tryDeferral(firstEnd[node] >> 1);
  }

  function descend(): void {
    const costBefore = current.cost;
    improveAround(take());
    // The kick is undone, so the rest of the queue has nothing to gain.
    if (current.cost < costBefore && current.cost === current.committedCost) workQueue.clear();
  }

  function keepIfBest(): void {
    if (current.cost >= state.bestCost - search.leastGain) return;
    state.bestCost = current.cost;
    bestNodeAt.set(nodeAt);
  }

  function judgeAndKick(temperature: number): void {
    keepIfBest();
    if (current.cost - current.committedCost <= state.allowance) commit();
    else rollBack();
    const cut = random.below(current.lastCut + 1);
    // What it costs to lengthen the tour here by the usual distance between stops.
    const unit = spacing[nodeAt[2 * cut]] * (waiting[cut] + LEAST_WAITING * size);
    state.allowance = temperature * unit * random.exponential();
    state.steps++;
    kick(cut, unit);
  }

  /** Goes on for a fraction of a millisecond, and returns the ticks spent. */
  function advance(temperature: number): number {
    search.probes = 0;
    current.stopsMoved = 0;
    let ticks = 0;
    for (let rounds = 1; ticks < TICKS_PER_BATCH; rounds++) {
      if (search.count > 0) descend();
      else judgeAndKick(temperature);
      ticks = TICKS_PER_ROUND * rounds + TICKS_PER_PROBE * search.probes + TICKS_PER_MOVED_STOP * current.stopsMoved;
    }
    keepIfBest();
    return ticks;
  }

  function restart(instance: LatencyInstance, candidates: Candidates, start: Tour): void {
    tour.load(instance, start);
    tables.use(candidates);
    workQueue.clear();
    for (let cut = 0; cut <= start.length; cut++) workQueue.addCut(cut);
    search.leastGain = isIntegral ? 0.5 : LEAST_GAIN * current.cost;
    Object.assign(state, { steps: 0, bestCost: Infinity, allowance: 0 });
    keepIfBest();
  }

  function stopsOf(ends: Int32Array): Tour {
    const stops: Tour = [];
    for (let cut = 0; cut < current.lastCut; cut++) stops.push(ends[2 * cut + 1]);
    return stops;
  }

  /** Gives up the kick that is under way, and returns the last tour that was accepted. */
  function accepted(): Tour {
    rollBack();
    return stopsOf(nodeAt);
  }

  return { state, restart, advance, accepted, best: () => stopsOf(bestNodeAt) };
}
