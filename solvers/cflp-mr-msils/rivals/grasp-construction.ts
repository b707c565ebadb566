import type { Random } from "../../../common/search/random.ts";
import { activeCustomers, type FacilityInstance, facilitiesByRate, unitCostOf } from "../instance.ts";
import { leastOf } from "../least.ts";
import type { Plan } from "../plan.ts";

/** A customer is served from this many of its cheapest facilities where it can be; dearer ones are hardly ever right. */
const FAVOURITES = 5;

/** The GRASP's randomised construction, in its three stages. */
export class GraspConstruction {
  private readonly customers: number[];
  private readonly byRate: number[];
  /** Each customer's cheapest suppliers. */
  private readonly favourites: number[][] = [];
  /** The customers for which each facility is the cheapest, first those that would lose most without it. */
  private readonly followers: number[][];

  constructor(instance: FacilityInstance) {
    this.customers = activeCustomers(instance);
    this.byRate = facilitiesByRate(instance);
    this.followers = Array.from(instance.capacity, () => []);
    const byOpeningCost = this.byRate.toSorted(
      (first, second) => instance.fixedCost[first] - instance.fixedCost[second],
    );
    const regrets: number[][] = [];
    for (const customer of this.customers) {
      const costAt = (facility: number) => unitCostOf(instance, customer, facility);
      const favourites = leastOf(byOpeningCost, FAVOURITES, costAt);
      this.favourites[customer] = favourites;
      this.followers[favourites[0]].push(customer);
      const losses = favourites.slice(1, 4).map((facility) => costAt(facility) - costAt(favourites[0]));
      regrets[customer] = [...losses, instance.demand[customer]];
    }
    const byRegret = (first: number, second: number) => {
      return regrets[second].map((regret, rank) => regret - regrets[first][rank]).find((lead) => lead !== 0) ?? 0;
    };
    for (const followers of this.followers) followers.sort(byRegret);
  }

  build(plan: Plan, leastFill: number, random: Random): void {
    random.shuffle(this.customers);
    for (const customer of this.customers) this.openIfFilled(plan, customer, leastFill);
    for (const facility of this.byRate) this.serveFollowers(plan, facility);
    random.shuffle(this.customers);
    for (const customer of this.customers) {
      if (plan.serve(customer, (facility, unitCost) => (plan.isUsed(facility) ? unitCost : Infinity))) continue;
      for (const facility of this.favourites[customer]) plan.fill(customer, facility);
      plan.serve(customer, () => random.fraction());
    }
  }

  private openIfFilled(plan: Plan, customer: number, leastFill: number): void {
    const facility = this.favourites[customer].find((favourite) => !plan.isUsed(favourite));
    if (facility === undefined || plan.unserved[customer] === 0) return;
    const isFilled = () => plan.loadOf(facility) >= leastFill * plan.instance.capacity[facility];
    for (const follower of [customer, ...this.followers[facility]]) if (!isFilled()) plan.fill(follower, facility);
    if (!isFilled()) plan.empty(facility);
  }

  private serveFollowers(plan: Plan, facility: number): void {
    for (const customer of this.followers[facility]) {
      for (const favourite of this.favourites[customer]) if (plan.isUsed(favourite)) plan.fill(customer, favourite);
      plan.fill(customer, facility);
    }
  }
}
