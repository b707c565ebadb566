import type { Individual, Penalties } from "./individual.ts";
import type { PaperParameters } from "./parameters.ts";

export interface Member {
  individual: Individual;
  /** The other members, closest first. */
  others: { member: Member; brokenPairs: number }[];
  /** Lower is better. */
  biasedFitness: number;
}

type Sizes = Pick<PaperParameters, "populationSize" | "generationSize" | "eliteCount" | "closeCount">;

/** The feasible or the infeasible individuals, ranked by cost and by what they add to diversity. */
export class Subpopulation {
  readonly members: Member[] = [];
  private isRanked = false;

  constructor(
    private readonly sizes: Sizes,
    private readonly penalties: Penalties,
  ) {}

  add(individual: Individual): void {
    const newcomer: Member = { individual, others: [], biasedFitness: 0 };
    for (const member of this.members) {
      const brokenPairs = individual.brokenPairs(member.individual);
      recordDistance(member, newcomer, brokenPairs);
      recordDistance(newcomer, member, brokenPairs);
    }
    this.members.push(newcomer);
    this.isRanked = false;
    if (this.members.length <= this.sizes.populationSize + this.sizes.generationSize) return;
    while (this.members.length > this.sizes.populationSize) this.removeWorst();
  }

  penaltiesChanged(): void {
    this.isRanked = false;
  }

  /** Sorts the members by cost, and brings their biased fitness up to date. */
  rank(): void {
    if (this.isRanked) return;
    this.isRanked = true;
    const { members, penalties } = this;
    members.sort(
      (first, second) => first.individual.penalisedCost(penalties) - second.individual.penalisedCost(penalties),
    );
    const byDiversity = members.map((member, costRank) => ({ member, costRank, diversity: this.diversity(member) }));
    byDiversity.sort((first, second) => second.diversity - first.diversity);
    const diversityWeight = Math.max(0, 1 - this.sizes.eliteCount / members.length);
    for (const [diversityRank, { member, costRank }] of byDiversity.entries()) {
      member.biasedFitness = (costRank + diversityWeight * diversityRank) / Math.max(1, members.length - 1);
    }
  }

  private diversity({ others }: Member): number {
    const count = Math.min(this.sizes.closeCount, others.length);
    let total = 0;
    for (let rank = 0; rank < count; rank++) total += others[rank].brokenPairs;
    return total / Math.max(1, count);
  }

  /** Clones go first, and the cheapest member never goes. */
  private removeWorst(): void {
    this.rank();
    const candidates = this.members.slice(1);
    const clones = candidates.filter(({ others }) => others[0].brokenPairs === 0);
    const worst = (clones.length > 0 ? clones : candidates).reduce((found, member) => {
      return member.biasedFitness > found.biasedFitness ? member : found;
    });
    this.members.splice(this.members.indexOf(worst), 1);
    for (const { others } of this.members) {
      others.splice(
        others.findIndex(({ member }) => member === worst),
        1,
      );
    }
    this.isRanked = false;
  }
}

function recordDistance({ others }: Member, member: Member, brokenPairs: number): void {
  let place = others.length;
  for (; place > 0 && others[place - 1].brokenPairs > brokenPairs; place--) others[place] = others[place - 1];
  others[place] = { member, brokenPairs };
}
