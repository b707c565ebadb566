import type { Budget } from "./budget.ts";
import type { Incumbent } from "./incumbent.ts";
import type { Random } from "./random.ts";
import type { Trace } from "./trace.ts";

/** All that a search sees of the world: random numbers, a budget, a trace and a place to offer solutions. */
export class Run<Solution> {
  constructor(
    readonly random: Random,
    readonly budget: Budget,
    private readonly incumbent: Incumbent<unknown, Solution>,
    readonly trace: Trace,
  ) {}

  get bestCost(): number {
    return this.incumbent.cost;
  }

  offer(solution: Solution): void {
    if (!this.incumbent.consider(solution)) return;
    this.trace.record("improve", { cost: this.incumbent.cost });
    if (this.incumbent.meetsTarget) this.budget.stop("target reached");
  }
}
