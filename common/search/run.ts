import type { Assessments, ReductionNote } from "./assessments.ts";
import type { Budget } from "./budget.ts";
import type { Incumbent } from "./incumbent.ts";
import type { Random } from "./random.ts";
import type { Trace } from "./trace.ts";

/** The other threads of a run. */
export interface OtherThreads<Solution> {
  /** This thread's number, from 0, and how many there are. */
  readonly team: { thread: number; count: number };
  /** Proposes a feasible solution for every thread's copy of the elite set. */
  share(solution: Solution): void;
  /** What the others have proposed since the last call. */
  arrivals(): Solution[];
  /** Sends plain data to the same search on every other thread. */
  tell(note: unknown): void;
  /** What the others have told since the last call. */
  notes(): unknown[];
}

/** All that a search sees of the world: random numbers, a budget, a trace and a place to offer solutions. */
export interface Run<Solution> {
  readonly random: Random;
  readonly budget: Budget;
  readonly trace: Pick<Trace, "record" | "endPhase" | "endIteration">;
  /** The best solution of all threads. */
  readonly incumbent?: Solution;
  readonly bestCost: number;
  /** No solution has a lower rank, as far as that has been proved. */
  readonly leastRank: number;
  readonly others?: OtherThreads<Solution>;
  offer(solution: Solution): void;
  /** No solution of the whole instance costs less. The run ends once one costs that. */
  proveBound(bound: number): void;
  proveRank(least: number): void;
  noteReduction(note: ReductionNote<Solution>): void;
}

export function createRun<Solution>(
  random: Random,
  budget: Budget,
  incumbent: Incumbent<unknown, Solution>,
  trace: Trace,
  { assessments, others }: { assessments?: Assessments<Solution>; others?: OtherThreads<Solution> } = {},
): Run<Solution> {
  return {
    random,
    budget,
    trace,
    others,
    get incumbent() {
      return incumbent.solution;
    },
    get bestCost() {
      return incumbent.cost;
    },
    get leastRank() {
      return incumbent.leastRank;
    },
    proveRank(least) {
      incumbent.leastRank = Math.max(incumbent.leastRank, least);
    },
    offer(solution) {
      if (!incumbent.consider(solution)) return;
      trace.record("improve", { cost: incumbent.cost });
      if (incumbent.meetsTarget) budget.stop("target reached");
      if (incumbent.isOptimal) budget.stop("proved optimal");
    },
    proveBound(bound) {
      incumbent.raiseBound(bound);
      if (incumbent.isOptimal) budget.stop("proved optimal");
    },
    noteReduction(note) {
      const { kind, sizeBefore, sizeAfter } = note;
      trace.record("reduce", { kind, sizeBefore, sizeAfter, ...assessments?.add(note) });
    },
  };
}

interface View<Whole, Solution> {
  fixedCost: number;
  expand(solution: Solution): Whole;
  /** The way back. Without it, a search of the reduced instance does not hear from other threads. */
  project?(solution: Whole): Solution;
}

/** The same run, as a search of a reduced instance sees it. Bounds alone remain those of the whole: a reduced instance may have lost the optimum. */
export function runWithin<Whole, Solution>(
  run: Run<Whole>,
  { fixedCost, expand, project }: View<Whole, Solution>,
): Run<Solution> {
  const { trace, others } = run;
  return {
    ...run,
    others: others &&
      project && {
        team: others.team,
        tell: (note) => others.tell(note),
        notes: () => others.notes(),
        share: (solution) => others.share(expand(solution)),
        arrivals: () => others.arrivals().map(project),
      },
    trace: {
      record: (event, fields) => trace.record(event, fields),
      endPhase: (name, cost) => trace.endPhase(name, cost + fixedCost),
      endIteration: (fields) => trace.endIteration(fields),
    },
    get incumbent() {
      return run.incumbent && project?.(run.incumbent);
    },
    get leastRank() {
      return run.leastRank;
    },
    get bestCost() {
      return run.bestCost - fixedCost;
    },
    offer: (solution) => run.offer(expand(solution)),
    noteReduction: ({ decided, ...note }) =>
      run.noteReduction({ ...note, decided: decided && (() => expand(decided())) }),
  };
}
