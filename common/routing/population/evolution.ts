// The search of all vehicle routing problems. Annealed solutions (SISR) form a population. Its members are annealed again,
// region by region, and take routes from each other and from a pool of all that anneals have seen (SREX). As an epoch goes
// on, worse results are accepted less, and the worst members drop out. With little time for its size, an instance has one.

import { Effort } from "../../search/effort.ts";
import type { Mining } from "../../search/preset.ts";
import type { Steps } from "../../search/steps.ts";
import { ChainAnnealer } from "../chains/chain-annealer.ts";
import type { Plan } from "../plan.ts";
import { NarrowRegions } from "../regions/narrow-regions.ts";
import type { RegionSearch } from "../regions/region-search.ts";
import { type Duration, epochs, sharePassed } from "../regions/round-plan.ts";
import { RouteCrossover } from "./crossover.ts";
import { Founding } from "./founding.ts";
import { PopulationMining } from "./mining.ts";
import { Population } from "./population.ts";

/** After this share of an epoch, a new member would come too late to be of use. */
const LAST_NEWCOMER = 0.8;

/** Searches the current member for a moment. It may get worse by `threshold`, and has so many `sweeps` in this epoch. */
type Improvement = (threshold: number, sweeps: number) => Steps;

/** `freshRoutes` gives a start that owes nothing to the search so far. */
export function createEvolution(search: RegionSearch, freshRoutes: () => Plan, mode: Mining) {
  const { chainShare, exchangeShare, partitionShare, threshold } = search.parameters;
  const { random, budget } = search.run;
  const population = new Population(search);
  const mining = mode === "off" ? undefined : new PopulationMining(search, population, mode);
  const founding = new Founding(search, freshRoutes, mining?.observe);
  const [regions, crossover] = [new NarrowRegions(search), new RouteCrossover(search)];
  const chains = chainShare > 0 ? new ChainAnnealer(search) : undefined;

  const ofOne = new Map<Improvement, number>();
  if (chains) ofOne.set(() => chains.anneal(mining?.observe), chainShare);
  ofOne.set((worse, sweeps) => regions.anneal(worse, sweeps, mining?.guidance), 1 - exchangeShare);
  if (mining?.pools) ofOne.set(() => mining.partition(), partitionShare);
  if (mining?.pools && !search.team) ofOne.set((worse) => crossover.exchange(mining.donate, worse), exchangeShare);
  const ofMany = new Map(ofOne);
  if (mining) ofMany.set((worse) => crossover.exchange(population.donate, worse), exchangeShare);
  const [alone, together] = [new Effort([...ofOne]), new Effort([...ofMany])];

  function* evolve({ sweeps }: Duration, shareNow: () => number): Steps {
    for (let share = 0; share < 1; share = shareNow()) {
      population.update(share);
      search.current = population.select();
      search.hearFromTeam();
      const { choice: improve, report } = (population.size > 1 ? together : alone).draw(random);
      const workBefore = budget.work;
      yield* improve(threshold * (1 - share), sweeps / population.size);
      report(population.gainOf(search.current), budget.work - workBefore);
      mining?.admit(search.current);
      if (population.dropTwin() && share < LAST_NEWCOMER) population.members.push(yield* founding.member());
    }
  }

  /** A solution that has had its wide rounds is not new. `began` is for a run that has so far done other work. */
  return function* runEpochs({ isNew = true, began = { progress: 0, sweeps: 0 } } = {}): Steps {
    if (isNew) yield* founding.wideRounds();
    for (const duration of epochs(search, began)) {
      const start = search.advance;
      population.renew(yield* founding.members(duration));
      const patternArcs = mining?.mine() ?? 0;
      yield* search.traced({ start: "resumed", patternArcs }, evolve(duration, sharePassed(duration, start, search)));
    }
  };
}
