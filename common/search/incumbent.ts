export interface Objective<Instance, Solution> {
  /** The cost computed from scratch, or Infinity for an infeasible solution. */
  feasibleCost(instance: Instance, solution: Solution): number;
  hasIntegerCosts(instance: Instance): boolean;
  /** The decimals that every cost has, where they are few. */
  exactDecimals?(instance: Instance): number | undefined;
  /** What counts before the cost, in order, such as the number of routes. Less is better. */
  ranks?(instance: Instance, solution: Solution): number[];
  /** It leaves work undone, and so meets no target, however little it costs. */
  isPartial?(instance: Instance, solution: Solution): boolean;
  /** The least part of a cost, where fractional costs can be so small that they need more decimals than usual. */
  smallestCost?(instance: Instance): number;
}

const FRACTIONAL_DECIMALS = 6;
/** Of the smallest part of a cost. */
const LEAST_DIGITS = 5;
const MOST_DECIMALS = 100;

/** Published fractional costs are rounded, so a target is met within this share of itself. */
const TARGET_TOLERANCE = 1e-6;
/** A fractional bound keeps a margin for its rounding errors, and so is met within this share. */
const BOUND_TOLERANCE = 1e-9;

/** The best solution so far. It trusts no search: whatever is offered is checked and costed from scratch. */
export class Incumbent<Instance, Solution> {
  solution: Solution | undefined;
  /** The cost as printed, so that printed costs strictly fall. */
  cost = Infinity;
  /** No solution costs less, as far as that has been proved. It is rounded as costs are. */
  bound: number | undefined;
  /** The same for the last of the ranks. */
  leastRank = 0;
  private ranks: number[] = [];
  private readonly decimals: number;

  constructor(
    private readonly objective: Objective<Instance, Solution>,
    private readonly instance: Instance,
    private readonly target = -Infinity,
  ) {
    const needed = LEAST_DIGITS - Math.ceil(Math.log10(objective.smallestCost?.(instance) ?? 1));
    this.decimals = objective.hasIntegerCosts(instance)
      ? 0
      : (objective.exactDecimals?.(instance) ?? Math.min(MOST_DECIMALS, Math.max(FRACTIONAL_DECIMALS, needed)));
  }

  get printedCost(): string | undefined {
    return this.solution && this.cost.toFixed(this.decimals);
  }

  get meetsTarget(): boolean {
    const isMet = this.cost <= this.target * (this.decimals ? 1 + TARGET_TOLERANCE : 1);
    return isMet && !this.objective.isPartial?.(this.instance, this.solution as Solution);
  }

  get printedBound(): string | undefined {
    return this.bound?.toFixed(this.decimals);
  }

  get isOptimal(): boolean {
    return this.cost <= (this.bound ?? -Infinity) * (this.decimals ? 1 + BOUND_TOLERANCE : 1);
  }

  raiseBound(proved: number): void {
    const bound = this.decimals === 0 ? Math.ceil(proved) : Number(proved.toFixed(this.decimals));
    this.bound = Math.min(this.cost, Math.max(this.bound ?? 0, bound));
  }

  /** Keeps the solution if it is feasible and better. The caller must not change it afterwards. */
  consider(solution: Solution): boolean {
    const cost = Number(this.objective.feasibleCost(this.instance, solution).toFixed(this.decimals));
    const ranks = this.objective.ranks?.(this.instance, solution) ?? [];
    const rise = ranks.reduce((first, rank, index) => first || rank - (this.ranks[index] ?? Infinity), 0);
    if (rise > 0 || !(cost < (rise < 0 ? Infinity : this.cost))) return false;
    this.ranks = ranks;
    this.solution = solution;
    this.cost = cost;
    return true;
  }
}
