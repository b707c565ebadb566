// Anneals by ejection chains, for matrices with no geometry. There a customer fits between two others only by luck, so
// greedy insertion finds little, and a change for the better takes dozens of arcs.

import { anneal, geometricallyBetween, type LocalSearch } from "../../search/anneal.ts";
import type { Steps } from "../../search/steps.ts";
import { allCustomers, type RoutingInstance } from "../instance.ts";
import { customersOf, planOf } from "../plan.ts";
import type { AnnealSettings } from "../regions/region-annealer.ts";
import type { RegionSearch } from "../regions/region-search.ts";
import { fewestRoutes } from "../regions/route-count.ts";
import { joined } from "../regions/working-solution.ts";
import { createEjectionChain, type EjectionChain } from "./ejection-chain.ts";

/** In usual gaps, as the penalty is. */
const TEMPERATURE = { first: 2.7, last: 1 };
/** `drift` is the fall in its logarithm over an anneal with no overloads. Above `most`, a chain would stand still. */
const PENALTY = { first: 60, drift: 8, most: 300 };
/** The share of routes that the penalty lets be overloaded. */
const VIOLATED = { first: 0.3, last: 0.06 };
/** For each node. */
const LINKS = { firstAnneal: 2000, betweenRankings: 250, betweenObservations: 30 };
/** One long anneal beats several short ones, so each has this many times the links of all before it. */
const GROWTH = 2;
/** An anneal also gets a spare route if the last found no way within the limits. */
const SPARE_ROUTE_CHANCE = 0.3;
const LINKS_PER_BATCH = 2000;
/** So many take the time of one of the engine's steps. */
const LINKS_PER_STEP = 10;
const TICKS_PER_LINK = 200;
const SAMPLED_RANKS = 5;
/** With more nodes the first anneal takes seconds, and with more routes a chain seldom has them all within capacity. */
const MOST = { nodes: 601, routes: 50 };

export function suitsChains(instance: RoutingInstance): boolean {
  const isSmall = instance.metric.size <= MOST.nodes && fewestRoutes(instance, [allCustomers(instance)]) <= MOST.routes;
  return isSmall && instance.durationLimit === Infinity;
}

/** The usual step in cost from one of a customer's cheapest arcs to the next. */
function usualGap(instance: RoutingInstance): number {
  const customers = allCustomers(instance);
  const gaps = Float64Array.from(customers, (from) => {
    const arcs = Float64Array.from(customers, (to) => instance.metric.distance(from, to)).sort();
    return (arcs[1 + SAMPLED_RANKS] - arcs[1]) / SAMPLED_RANKS;
  });
  return gaps.sort()[gaps.length >> 1] || 1;
}

export class ChainAnnealer {
  private readonly chain: EjectionChain;
  private readonly gap: number;

  constructor(private readonly search: RegionSearch) {
    this.chain = createEjectionChain(search.instance, search.run.random);
    this.gap = usualGap(search.instance);
  }

  /** Anneals the whole of the search's current solution. */
  *anneal(observe: AnnealSettings["observe"]): Steps {
    const { search, chain, gap } = this;
    const { instance, current, run } = search;
    const { size } = instance.metric;
    const { state } = chain;
    if (current.spareVehicles < 0) return yield* search.idle();
    const hasSpare =
      current.spareVehicles > 0 && (state.bestCost === Infinity || run.random.chance(SPARE_ROUTE_CHANCE));
    chain.restart([...customersOf(current.routes), ...(hasSpare ? [[]] : [])]);

    const isDue = (links: number) => state.steps % (links * size) < LINKS_PER_BATCH;
    let [penalty, violations] = [PENALTY.first, 0];
    const walk: LocalSearch = {
      state,
      advance(temperature) {
        if (isDue(LINKS.betweenRankings)) chain.rankSuccessors();
        violations = chain.advance(LINKS_PER_BATCH, gap * temperature, gap * penalty);
        search.engine.state.steps += LINKS_PER_BATCH / LINKS_PER_STEP;
        return LINKS_PER_BATCH * TICKS_PER_LINK;
      },
      adapt(share, shareGained) {
        const allowed = current.routeCount * geometricallyBetween(VIOLATED.first, VIOLATED.last, share);
        const excess = Math.min(2, violations / allowed - 1);
        penalty = Math.min(PENALTY.most, penalty * Math.exp(PENALTY.drift * shareGained * excess));
        if (isDue(LINKS.betweenObservations)) observe?.(() => planOf(instance, chain.currentRoutes()), share);
      },
    };
    const schedule = {
      steps: Math.max(LINKS.firstAnneal * size, GROWTH * state.steps),
      finishBy: search.lapEnd,
      temperatureAt: (share: number) => geometricallyBetween(TEMPERATURE.first, TEMPERATURE.last, share),
      forgetsStart: true,
      reportAfter: { steps: LINKS.firstAnneal * size },
    };
    yield* anneal(walk, schedule, run.budget, { report: () => this.adoptBest() });
  }

  private adoptBest(): void {
    const { search, chain } = this;
    if (chain.state.bestCost === Infinity) return;
    const taken = search.adopt(planOf(search.instance, chain.bestRoutes()));
    search.team?.release(joined(taken).offered, 0);
    search.publish();
  }
}
