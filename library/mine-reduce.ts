import { quote, UserError } from "../common/cli/errors.ts";
import { resolveParameters } from "../common/cli/parameter-options.ts";
import { DEFAULT_SECONDS } from "../common/cli/solver-options.ts";
import { POSITIVE, seedFrom } from "../common/cli/values.ts";
import type { Method } from "../common/mining/method.ts";
import { multiStart } from "../common/mining/multi-start.ts";
import { miningParameters, RESTARTS } from "../common/mining/parameters.ts";
import { drive } from "../common/run/drive.ts";
import { noSolutionFound } from "../common/run/infeasibility.ts";
import { Random } from "../common/run/random.ts";
import type { Run } from "../common/run/run.ts";
import { given } from "../common/run/solver.ts";
import { Trace } from "../common/run/trace.ts";
import { assignmentsOf, lineOf } from "./arguments.ts";
import { SearchCall } from "./call.ts";
import type * as Api from "./minereduce.js";

const PARAMETERS = { restarts: RESTARTS, ...miningParameters({ eliteSize: 10, support: 0.5, patterns: 5 }) };
const OPTIONS = Object.fromEntries(["time-limit", "seed", "mining"].map((name) => [name, { value: name, help: "" }]));
const SETTINGS = { stability: { earliest: 0.2, idleRestarts: 3, latest: 0.4 }, freshShare: 0.2 };

/** A caller's plain functions as the driver's steps. */
function inSteps<Case, Answer>(whole: Case, method: Api.Method<Case, Answer>, random: Random): Method<Case, Answer> {
  const draw = () => random.fraction();
  return {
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
      const reduction = method.reduce(whole, [...items]);
      return given(reduction.expand(method.construct(reduction.instance, draw)));
    },
    reduce({ items }) {
      const reduction = method.reduce(whole, [...items]);
      return {
        instance: reduction.instance,
        fixedCost: reduction.fixedCost,
        expand: (answer) => reduction.expand(answer),
      };
    },
    *improve(instance, start, { report }) {
      const answer = method.improve(instance, start, draw);
      const cost = method.cost(instance, answer);
      if (cost <= method.cost(instance, start)) report(answer, cost);
      yield;
    },
  };
}

export const mineReduce: typeof Api.mineReduce = async <Case, Answer>(
  instance: Case,
  method: Api.Method<Case, Answer>,
  { signal, onImprovement, restarts, eliteSize, support, patterns, ...rest }: Api.MineReduceOptions<Answer> = {},
) => {
  const line = lineOf(rest, OPTIONS);
  const parameters = resolveParameters(PARAMETERS, assignmentsOf({ restarts, eliteSize, support, patterns }));
  const mining = line.choice("mining", ["reduce", "mdm", "off"]);
  const call = new SearchCall(
    { seconds: line.number("time-limit", POSITIVE) ?? (restarts ? undefined : DEFAULT_SECONDS) },
    signal,
  );
  const { budget } = call;
  let best: Api.Found<Answer> | undefined;
  const run: Run<Answer> = {
    random: new Random(seedFrom("--seed", line.text("seed") ?? "1")),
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
    noteReduction() {},
  };
  const search = multiStart(instance, inSteps(instance, method, run.random), run, {
    ...parameters,
    ...SETTINGS,
    mining,
  });
  return call.result(
    () => drive(search, budget, () => {}),
    () => best,
    () => noSolutionFound("mineReduce", `time ${budget.seconds.toFixed(2)} s`),
  );
};
