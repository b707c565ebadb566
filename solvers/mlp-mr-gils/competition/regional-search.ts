import type { Reduction } from "../../../common/mining/method.ts";
import { regionsAround } from "../../../common/mining/regions.ts";
import { DEPOT } from "../../../common/routing/instance.ts";
import type { LocalSearch } from "../../../common/search/anneal.ts";
import type { Random } from "../../../common/search/random.ts";
import { contract, shrink } from "../contraction.ts";
import type { LatencyInstance, Tour } from "../instance.ts";
import { CANDIDATES, type Candidates } from "./candidates.ts";
import type { IteratedSearch } from "./iterated-search.ts";

/** A region grows along the arcs to this many nearest nodes. */
const NEAR_RANKS = 8;
/** Stops are put off to the end of the tour, so the last ones belong to every region. */
const LAST_STOPS = 40;
const KICKS_PER_STOP = 4;
/** Changing regions takes time in proportion to the whole instance, which the kicks must outweigh. */
const NODES_PER_KICK = 30;
const TICKS_PER_NODE = 150;

/** The stretches of a tour that pass by the free nodes. */
function pathsBeside(free: Set<number>, tour: Tour): number[][] {
  const paths: number[][] = [[]];
  for (const node of tour) {
    if (free.has(node)) paths.push([]);
    else paths[paths.length - 1].push(node);
  }
  return paths.filter((path) => path.length > 1);
}

/**
 * The iterated search of a large instance, on one region of the map at a time. A move takes time in proportion to the stops
 * that it spans, and between near nodes those may be thousands. With the rest of the tour contracted, they are few.
 */
export class RegionalSearch implements LocalSearch {
  readonly state = { steps: 0, bestCost: Infinity };
  private readonly visits: Iterator<{ free: Set<number>; kicks: number }>;
  private region: Reduction<LatencyInstance, Tour>;
  private kicksDue = 0;
  /** Undefined while the inner search holds the best tour. */
  private bestTour: Tour | undefined;

  constructor(
    private readonly inner: IteratedSearch,
    private readonly whole: LatencyInstance,
    private readonly candidates: Candidates,
    start: Tour,
    regionSize: number,
    random: Random,
  ) {
    this.visits = this.plannedVisits(regionSize, random);
    this.region = this.enterNextRegion(start);
    this.state.bestCost = inner.state.bestCost;
  }

  best(): Tour {
    return this.bestTour ?? this.region.expand(this.inner.best());
  }

  advance(temperature: number): number {
    const { inner, state } = this;
    const movesOn = inner.state.steps >= this.kicksDue;
    if (movesOn) {
      this.bestTour = this.best();
      this.region = this.enterNextRegion(this.region.expand(inner.accepted()));
    }
    const stepsBefore = inner.state.steps;
    const ticks = inner.advance(temperature);
    state.steps += inner.state.steps - stepsBefore;
    if (inner.state.bestCost < state.bestCost) {
      state.bestCost = inner.state.bestCost;
      this.bestTour = undefined;
    }
    return ticks + (movesOn ? TICKS_PER_NODE * this.whole.stops.length : 0);
  }

  /** The first pass over the map only descends, so that all of a new tour is soon good. */
  private *plannedVisits(regionSize: number, random: Random) {
    const { stops } = this.whole;
    const { nodes } = this.candidates;
    const near = (node: number) =>
      nodes.subarray(node * CANDIDATES, node * CANDIDATES + NEAR_RANKS).filter((other) => other !== DEPOT);
    for (let pass = 0; ; pass++) {
      for (const free of regionsAround(stops, { near }, regionSize, random)) {
        yield { free, kicks: pass === 0 ? 1 : Math.max(KICKS_PER_STOP * free.size, stops.length / NODES_PER_KICK) };
      }
    }
  }

  private enterNextRegion(tour: Tour): Reduction<LatencyInstance, Tour> {
    const { free, kicks } = this.visits.next().value;
    for (const node of tour.slice(-LAST_STOPS)) free.add(node);
    const region = contract(this.whole, pathsBeside(free, tour));
    this.inner.restart(region.instance, this.candidates, shrink(region.instance, tour));
    this.kicksDue = kicks;
    return region;
  }
}
