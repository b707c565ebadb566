import type { Assessments, ReductionNote } from "./assessments.ts";
import type { Budget } from "./budget.ts";
import type { Incumbent } from "./incumbent.ts";
import type { Random } from "./random.ts";
import type { Trace } from "./trace.ts";

/** All that a search sees of the world: random numbers, a budget, a trace and a place to offer solutions. */
export interface Run<Solution> {
  readonly random: Random;
  readonly budget: Budget;
  readonly trace: Pick<Trace, "record" | "endPhase" | "endIteration">;
  readonly bestCost: number;
  offer(solution: Solution): void;
  noteReduction(note: ReductionNote<Solution>): void;
}

export function createRun<Solution>(
  random: Random,
  budget: Budget,
  incumbent: Incumbent<unknown, Solution>,
  trace: Trace,
  assessments?: Assessments<Solution>,
): Run<Solution> {
  return {
    random,
    budget,
    trace,
    get bestCost() {
      return incumbent.cost;
    },
    offer(solution) {
      if (!incumbent.consider(solution)) return;
      trace.record("improve", { cost: incumbent.cost });
      if (incumbent.meetsTarget) budget.stop("target reached");
    },
    noteReduction(note) {
      const { kind, sizeBefore, sizeAfter } = note;
      trace.record("reduce", { kind, sizeBefore, sizeAfter, ...assessments?.add(note) });
    },
  };
}

/** The same run, as a search of a reduced instance sees it. */
export function runWithin<Solution>(
  run: Run<Solution>,
  { fixedCost, expand }: { fixedCost: number; expand(solution: Solution): Solution },
): Run<Solution> {
  const { trace } = run;
  return {
    ...run,
    trace: {
      record: (event, fields) => trace.record(event, fields),
      endPhase: (name, cost) => trace.endPhase(name, cost + fixedCost),
      endIteration: (fields) => trace.endIteration(fields),
    },
    get bestCost() {
      return run.bestCost - fixedCost;
    },
    offer: (solution) => run.offer(expand(solution)),
    noteReduction: ({ decided, ...note }) =>
      run.noteReduction({ ...note, decided: decided && (() => expand(decided())) }),
  };
}
