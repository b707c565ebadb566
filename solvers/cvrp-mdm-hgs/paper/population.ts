import type { Random } from "../../../common/search/random.ts";
import type { Individual, Penalties } from "./individual.ts";
import type { PaperParameters } from "./parameters.ts";
import { type Member, Subpopulation } from "./subpopulation.ts";

/** The two subpopulations of one restart. */
export class Population {
  /** The cost of the best feasible individual. */
  bestCost = Infinity;
  private readonly feasible: Subpopulation;
  private readonly infeasible: Subpopulation;

  constructor(parameters: PaperParameters, penalties: Penalties) {
    this.feasible = new Subpopulation(parameters, penalties);
    this.infeasible = new Subpopulation(parameters, penalties);
  }

  add(individual: Individual): void {
    (individual.isFeasible ? this.feasible : this.infeasible).add(individual);
    if (individual.isFeasible) this.bestCost = Math.min(this.bestCost, individual.length);
  }

  penaltiesChanged(): void {
    this.infeasible.penaltiesChanged();
  }

  /** A binary tournament on biased fitness. */
  selectParent(random: Random): Individual {
    this.feasible.rank();
    this.infeasible.rank();
    const first = this.anyMember(random);
    const second = this.anyMember(random);
    return (first.biasedFitness < second.biasedFitness ? first : second).individual;
  }

  private anyMember(random: Random): Member {
    const feasibleCount = this.feasible.members.length;
    const index = random.below(feasibleCount + this.infeasible.members.length);
    return index < feasibleCount ? this.feasible.members[index] : this.infeasible.members[index - feasibleCount];
  }
}
