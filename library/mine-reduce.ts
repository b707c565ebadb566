import { quote, UserError } from "../common/basics/errors.ts";
import { readOptions } from "../common/basics/options.ts";
import type { Method as SteppedMethod } from "../common/mining/method.ts";
import { multiStart } from "../common/mining/multi-start.ts";
import { miningParameters, RESTARTS } from "../common/mining/parameters.ts";
import { resolveParameters } from "../common/search/parameters.ts";
import { Random } from "../common/search/random.ts";
import type { Run } from "../common/search/run.ts";
import { given } from "../common/search/steps.ts";
import { Trace } from "../common/search/trace.ts";
import { drive } from "../common/solving/drive.ts";
import { DEFAULT_SECONDS, solveOptions } from "../common/solving/settings.ts";
import { SearchCall, type SearchOptions } from "./call.ts";

/** A minimisation problem of your own. No function may change its arguments. `random` is uniform in [0, 1). */
export interface Method<Case, Answer> {
  /** Infinity for an infeasible answer. */
  cost(instance: Case, answer: Answer): number;
  /** The parts of an answer to the whole instance, as numbers. A pattern is a set of them that good answers share. */
  items(answer: Answer): Iterable<number>;
  /** The items that compete with this one, used or not. With it, a large instance is also solved region by region. */
  near?(instance: Case, item: number): Iterable<number>;
  construct(instance: Case, random: () => number): Answer;
  /** A local search. Limits and signals are served between calls, so keep each one short. */
  improve(instance: Case, start: Answer, random: () => number): Answer;
  /** Takes a pattern as decided. An expanded answer must cost what the reduced one does, plus `fixedCost`. */
  reduce(instance: Case, pattern: number[]): { instance: Case; fixedCost: number; expand(answer: Answer): Answer };
}

export interface Found<Answer> {
  answer: Answer;
  cost: number;
  seconds: number;
}

export interface MineReduceOptions<Answer> extends SearchOptions<Found<Answer>> {
  /** With this and no time limit, the same seed gives the same answer. */
  restarts?: number;
  /** Answers kept for mining: 2 to 15, and 10 by default. */
  eliteSize?: number;
  /** The share of them that must hold a pattern; 0.5 by default. */
  support?: number;
  /** Patterns mined at a time; 5 by default. */
  patterns?: number;
}

const PARAMETERS = { restarts: RESTARTS, ...miningParameters({ eliteSize: 10, support: 0.5, patterns: 5 }) };

const SETTINGS = { stability: { mineFrom: 0.2, idleRestarts: 3, mineBy: 0.4 }, freshShare: 0.2 };

/** Sums in another order differ by less than this share. */
const ROUNDING = 1e-9;

/** A caller's plain functions as the driver's steps. */
function inSteps<Case, Answer>(whole: Case, method: Method<Case, Answer>, random: Random): SteppedMethod<Case, Answer> {
  const draw = () => random.fraction();
  const near = method.near?.bind(method, whole);

  function reduce(pattern: Iterable<number>) {
    const reduction = method.reduce(whole, [...pattern]);
    const { instance, fixedCost } = reduction;
    function expand(answer: Answer): Answer {
      const expanded = reduction.expand(answer);
      const [reducedCost, cost] = [method.cost(instance, answer), method.cost(whole, expanded)];
      const tolerance = ROUNDING * (Math.abs(reducedCost) + Math.abs(fixedCost));
      if (reducedCost === Infinity || Math.abs(cost - reducedCost - fixedCost) <= tolerance) return expanded;
      throw new UserError(
        `expand gave an answer of cost ${cost}, but the reduced answer costs ${reducedCost} and fixedCost is ${fixedCost}; they must add up`,
      );
    }
    return { instance, fixedCost, expand };
  }

  return {
    ...(near && { itemsNear: near }),
    sizeOf: () => 0,
    costOf: (instance, answer) => method.cost(instance, answer),
    itemsOf(answer) {
      const items = [...new Set(method.items(answer))];
      const odd = items.findIndex((item) => !Number.isFinite(item));
      if (odd < 0) return Float64Array.from(items);
      throw new UserError(`items must be finite numbers, not ${quote(String(items[odd]))}`);
    },
    // biome-ignore lint/correctness/useYield: a run may end at any yield, and must first have an answer.
    *construct(instance) {
      return method.construct(instance, draw);
    },
    seed({ items }) {
      const reduction = reduce(items);
      return given(reduction.expand(method.construct(reduction.instance, draw)));
    },
    reduce: ({ items }) => reduce(items),
    *improve(instance, start, { report }) {
      const answer = method.improve(instance, start, draw);
      const cost = method.cost(instance, answer);
      if (cost <= method.cost(instance, start)) report(answer, cost);
      yield;
    },
  };
}

/** Restarts your method again and again, on instances shrunk by what its best answers share. */
export async function mineReduce<Case, Answer>(
  instance: Case,
  method: Method<Case, Answer>,
  options: MineReduceOptions<Answer> = {},
): Promise<Found<Answer>> {
  const { signal, onImprovement, restarts, eliteSize, support, patterns, ...rest } = options;
  const shared = solveOptions([], ["reduce", "mdm", "off"]);
  const { timeLimit, seed, mining } = readOptions(
    { timeLimit: shared.timeLimit, seed: shared.seed, mining: shared.mining },
    rest,
  );
  const parameters = resolveParameters(PARAMETERS, Object.entries({ restarts, eliteSize, support, patterns }));
  const call = new SearchCall({ seconds: timeLimit ?? (restarts ? undefined : DEFAULT_SECONDS) }, signal);
  const { budget } = call;
  let best: Found<Answer> | undefined;
  const run: Run<Answer> = {
    random: new Random(seed),
    budget,
    trace: new Trace(budget),
    get bestCost() {
      return best?.cost ?? Infinity;
    },
    offer(answer) {
      const cost = method.cost(instance, answer);
      if (!(cost < run.bestCost)) return;
      best = { answer, cost, seconds: budget.seconds };
      onImprovement?.(best);
    },
    leastRank: 0,
    proveBound() {},
    proveRank() {},
    noteReduction() {},
  };
  const search = multiStart(instance, inSteps(instance, method, run.random), run, {
    ...parameters,
    ...SETTINGS,
    mining,
  });
  return call.result(
    "mineReduce",
    () => drive(search, budget, {}),
    () => best,
  );
}
