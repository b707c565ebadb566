import type { Budget } from "../../search/budget.ts";
import type { Steps } from "../../search/steps.ts";
import { DualSimplex } from "./dual-simplex.ts";

export interface Candidate {
  /** In the order of their visits, and numbered from 0. */
  customers: number[];
  type: number;
  cost: number;
}

export interface Partitioning {
  customerCount: number;
  /** The vehicles of each type. */
  fleet: number[];
  candidates: Candidate[];
  /** Only a partition that costs less is of interest. */
  cutoff: number;
  /** Once the fleet is chosen, only this many candidates stay, those of the lowest reduced costs. */
  coreSize: number;
  mostTicks: number;
}

const WHOLE = 1e-4;
/** Branching on a pair that is this much together, and trying that first, dives toward good partitions. */
const IDEAL_TOGETHERNESS = 0.65;
/** One choice of fleet may use this share of the ticks that are left. */
const SHARE_FOR_ONE_FLEET = 0.5;
const PIVOTS_PER_STEP = 20;

/**
 * Chooses routes that serve each customer once, by branch and bound: first on the number of vehicles of each type, then
 * on whether two customers share a route (Ryan and Foster, 1981).
 */
export class SetPartitioning {
  /** The indices of the best partition's candidates. */
  best: number[] | undefined;
  /** False if the ticks ran out somewhere. */
  isComplete = true;
  /** The candidates that were in a core. */
  readonly promising = new Set<number>();
  private readonly relaxation: DualSimplex;
  /** The slack variable of the first type's row, which holds minus the number of its vehicles in use. */
  private readonly firstCount: number;
  private cutoff: number;
  private ticks = 0;
  private lastTick: number;

  constructor(
    private readonly problem: Partitioning,
    private readonly budget: Budget,
  ) {
    const { customerCount, fleet, candidates } = problem;
    const columns = candidates.map(({ customers, type, cost }) => ({
      rows: [...customers, customerCount + type],
      cost,
    }));
    this.relaxation = new DualSimplex(columns, [...Array(customerCount).fill(1), ...fleet.map(() => 0)]);
    this.firstCount = candidates.length + customerCount;
    for (const [type, count] of fleet.entries()) this.relaxation.lower[this.firstCount + type] = -count;
    this.cutoff = problem.cutoff;
    this.lastTick = problem.mostTicks;
  }

  solve(): Steps {
    return this.explore([...this.problem.candidates.keys()], false);
  }

  private *explore(allowed: number[], isInCore: boolean): Steps {
    if (!(yield* this.relax())) return;
    const { reducedCost, objective, value } = this.relaxation;
    const count = this.fractionalCount();
    const opensCore = count === undefined && !isInCore;
    const outerLastTick = this.lastTick;
    let room = this.cutoff - objective;
    if (opensCore) {
      room = Math.min(
        room,
        Float64Array.from(allowed, (index) => reducedCost[index]).sort()[this.problem.coreSize] ?? room,
      );
      this.lastTick = this.ticks + SHARE_FOR_ONE_FLEET * (this.lastTick - this.ticks);
    }
    const isKept = (index: number) => reducedCost[index] <= room || value[index] > WHOLE;
    yield* this.restrictedTo(allowed, isKept, (kept) => {
      if (opensCore) for (const index of kept) this.promising.add(index);
      return count === undefined ? this.branchOnPair(kept) : this.branchOnCount(count, kept, isInCore);
    });
    this.lastTick = outerLastTick;
  }

  /** Solves the relaxation, and tells whether it leaves hope. */
  private *relax(): Steps<boolean> {
    const { relaxation } = this;
    relaxation.restart();
    for (let pivots = 1; relaxation.objective < this.cutoff; pivots++) {
      const ticks = relaxation.ticksPerPivot * (pivots === 1 ? 4 : 1);
      this.ticks += ticks;
      this.budget.spend(ticks);
      if (this.ticks > this.lastTick) {
        this.isComplete = false;
        return false;
      }
      if (pivots % PIVOTS_PER_STEP === 1) yield;
      if (!relaxation.pivot()) break;
    }
    return relaxation.objective < this.cutoff;
  }

  private *restrictedTo(
    allowed: number[],
    isKept: (index: number) => boolean,
    search: (kept: number[]) => Steps,
  ): Steps {
    const { upper } = this.relaxation;
    const kept: number[] = [];
    for (const index of allowed) {
      if (isKept(index)) kept.push(index);
      else upper[index] = 0;
    }
    yield* search(kept);
    for (const index of allowed) upper[index] = 1;
  }

  /** The variable of the type whose count is fractional and whose routes cost most. */
  private fractionalCount(): number | undefined {
    const { value } = this.relaxation;
    let chosen: Candidate | undefined;
    for (const index of this.inUse()) {
      const candidate = this.problem.candidates[index];
      const count = value[this.firstCount + candidate.type];
      if (Math.abs(count - Math.round(count)) > WHOLE && candidate.cost > (chosen?.cost ?? -1)) chosen = candidate;
    }
    return chosen && this.firstCount + chosen.type;
  }

  private inUse(): number[] {
    const { value } = this.relaxation;
    const indices: number[] = [];
    for (let index = 0; index < this.problem.candidates.length; index++) {
      if (value[index] > WHOLE / 10) indices.push(index);
    }
    return indices;
  }

  private *branchOnCount(variable: number, allowed: number[], isInCore: boolean): Steps {
    const { value, lower, upper } = this.relaxation;
    const floor = Math.floor(value[variable]);
    const branches = [
      [upper, floor],
      [lower, floor + 1],
    ] as const;
    for (const [bounds, bound] of value[variable] - floor < 0.5 ? branches : branches.toReversed()) {
      const before = bounds[variable];
      bounds[variable] = bound;
      yield* this.explore(allowed, isInCore);
      bounds[variable] = before;
    }
  }

  private *branchOnPair(allowed: number[]): Steps {
    const { candidates } = this.problem;
    const pair = this.fractionalPair();
    if (!pair) {
      // Every route is whole, though it may be shared among types.
      const routes = new Map(this.inUse().map((index) => [Math.min(...candidates[index].customers), index]));
      this.best = [...routes.values()];
      this.cutoff = this.relaxation.objective * (1 - 1e-9);
      return;
    }
    const held = (index: number) =>
      Number(candidates[index].customers.includes(pair[0])) + Number(candidates[index].customers.includes(pair[1]));
    for (const banned of [1, 2]) {
      if (this.ticks > this.lastTick) this.isComplete = false;
      else
        yield* this.restrictedTo(
          allowed,
          (index) => held(index) !== banned,
          (kept) => this.explore(kept, true),
        );
    }
  }

  /** Two customers, in a row on some route, that the relaxation has only partly together. */
  private fractionalPair(): [number, number] | undefined {
    const { candidates, customerCount } = this.problem;
    const { value } = this.relaxation;
    const used = this.inUse();
    const routesOf = Array.from({ length: customerCount }, (): number[] => []);
    for (const index of used) for (const customer of candidates[index].customers) routesOf[customer].push(index);
    let chosen: [number, number] | undefined;
    let leastMiss = Infinity;
    for (const { customers } of used.map((index) => candidates[index])) {
      for (let place = 1; place < customers.length; place++) {
        let together = 0;
        for (const index of routesOf[customers[place]]) {
          if (routesOf[customers[place - 1]].includes(index)) together += value[index];
        }
        const miss = Math.abs(together - IDEAL_TOGETHERNESS);
        if (together > 1 - WHOLE || miss >= leastMiss) continue;
        leastMiss = miss;
        chosen = [customers[place - 1], customers[place]];
      }
    }
    return chosen;
  }
}
