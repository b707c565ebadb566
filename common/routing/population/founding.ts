// How members come to be: each by an anneal of the whole instance.

import type { Steps } from "../../search/steps.ts";
import type { Plan } from "../plan.ts";
import type { AnnealSettings } from "../regions/region-annealer.ts";
import type { RegionSearch } from "../regions/region-search.ts";
import { type Duration, wideRounds } from "../regions/round-plan.ts";
import { SharedAnneal } from "../regions/shared-anneal.ts";
import { isAnnealedWhole, widePass } from "../regions/wide-pass.ts";
import { WorkingSolution } from "../regions/working-solution.ts";

/** The share of an epoch for annealing its new members. */
const FOUNDING_SHARE = 0.2;

/** The chance that a new member's anneal favours more routes, and not fewer. Only so do members differ in their number. */
const MORE_ROUTES_CHANCE = 0.3;

export class Founding {
  private made = 0;
  private duration: Duration = { sweeps: 1, finishBy: 1 };

  constructor(
    private readonly search: RegionSearch,
    private readonly freshRoutes: () => Plan,
    private readonly observe: AnnealSettings["observe"],
  ) {}

  /** Anneals the best solution again and again, each time for longer. */
  *wideRounds(): Steps {
    const { search, observe } = this;
    const { team, best } = search;
    const isShared = team && isAnnealedWhole(search) && SharedAnneal.suits(search, team);
    const shared = isShared ? new SharedAnneal(search, team, observe) : undefined;
    if (shared && team?.thread !== 0) return yield* shared.follow();
    // The last wide round is too long to be split, and so takes all of a lap where epochs have the laps to come.
    const takesLap = search.run.budget.limits.lapWork !== undefined && !search.instance.minimisesRoutes;
    for (const duration of wideRounds(search, takesLap)) {
      search.beginRound(best.routes);
      const start = search.round === 1 ? "constructed" : "resumed";
      yield* search.traced({ start }, shared ? shared.lead(duration) : widePass(search, duration, { observe }));
      if (this.isTooTight) break;
    }
    shared?.end();
  }

  /** New members for an epoch. */
  *members({ sweeps, finishBy }: Duration): Steps<WorkingSolution[]> {
    const { search } = this;
    const { parameters } = search;
    // Members divide the work, which pays only once one solution would have settled: after sweeps in proportion to its size.
    const affordable = Math.floor(parameters.memberFactor * Math.sqrt(sweeps / search.customerCount));
    // A team improves one solution together.
    const count =
      search.team || affordable < parameters.fewestMembers ? 1 : Math.min(parameters.populationSize, affordable);
    this.duration = { sweeps: (FOUNDING_SHARE * sweeps) / count, finishBy };
    const members: WorkingSolution[] = [];
    while (members.length < count - 1 && search.progress < finishBy) {
      const member = yield* this.member();
      if (this.isTooTight) break;
      members.push(member);
    }
    return members;
  }

  /** One more for the latest epoch. They start from the best solution and afresh in turn. */
  *member(): Steps<WorkingSolution> {
    const { search, observe } = this;
    const { best, parameters, instance, run } = search;
    const isFresh = this.made++ % 2 === 1 || best.feasibleCost === Infinity;
    const routePrice = run.random.chance(MORE_ROUTES_CHANCE)
      ? -parameters.routePrice * run.random.fraction()
      : parameters.routePrice;
    search.current = new WorkingSolution(instance, isFresh ? this.freshRoutes() : best.routes);
    search.beginRound();
    const steps = widePass(search, this.duration, { observe, routePrice, threshold: isFresh ? 0 : Infinity });
    yield* search.traced({ start: isFresh ? "constructed" : "resumed" }, steps);
    return search.current;
  }

  /** Where the fleet is so tight that an anneal found no way back to its limits, more of them would be lost too. */
  private get isTooTight(): boolean {
    return this.search.instance.minimisesRoutes === true && !this.search.annealer.result;
  }
}
