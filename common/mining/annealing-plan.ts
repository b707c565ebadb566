// What the searches that anneal on the multi-start driver have in common.

import type { Listener } from "../search/anneal.ts";
import { SHARE } from "../search/parameters.ts";
import type { Origin, Stage } from "./method.ts";
import { miningParameters, RESTARTS, withDefaults } from "./parameters.ts";
import type { MiningSettings } from "./pattern-miner.ts";

const LENGTH = { min: 0.001, max: 10 };

export const TEMPERATURE = { min: 0.001, max: 100 };

export const TEMPERATURES = {
  initialTemperature: { ...TEMPERATURE, help: "initial temperature of an anneal from a new solution" },
  reheatTemperature: {
    ...TEMPERATURE,
    help: "initial temperature from a seeded, given or earlier solution",
  },
  finalTemperature: { min: 0.0001, max: 10, help: "final temperature of an anneal" },
};

const PLAN = {
  restarts: RESTARTS,
  ...TEMPERATURES,
  refiningTemperature: { ...TEMPERATURE, help: "initial temperature from an expanded solution" },
  annealShare: { min: 0.001, max: 1, help: "share of the budget for the longest anneal" },
  reducedLength: { ...LENGTH, help: "length of an anneal of a reduced instance, in anneals" },
  refiningLength: { ...LENGTH, help: "length of the anneal that follows it" },
  exploration: { ...SHARE, help: "share of the run in which every restart takes a new solution" },
  freshShare: { ...SHARE, help: "share of the later restarts that do so" },
  leastDifference: { ...SHARE, help: "share of their items in which elite solutions must differ" },
};

/** Only for the searches that anneal the reduced instance too. */
export const REDUCED_TEMPERATURE = {
  ...TEMPERATURE,
  help: "initial temperature on a reduced instance",
};

export type AnnealingPlan = Record<keyof typeof PLAN, number> & Required<MiningSettings>;

/** An anneal from a good solution starts cooler, and so needs about half the steps. */
const RESTARTED_LENGTH = 0.5;
/** Until this share of the run, it is worth waiting for the second solution that mining needs. */
const EARLIEST_RESUMPTION = 0.5;

/** The plan's parameters, with a problem's defaults. */
export function planParameters<const Defaults extends Record<keyof AnnealingPlan, number | "auto">>(
  defaults: Defaults,
) {
  return { ...withDefaults(PLAN, defaults), ...miningParameters(defaults) };
}

/** A stage's initial temperature, and its length as a share of an anneal from a new solution. */
export function annealFor(origin: Origin, plan: AnnealingPlan & { reducedTemperature?: number }) {
  const [length, temperature] = {
    constructed: [1, plan.initialTemperature],
    resumed: [RESTARTED_LENGTH, plan.reheatTemperature],
    seeded: [RESTARTED_LENGTH, plan.reheatTemperature],
    reduced: [plan.reducedLength, plan.reducedTemperature ?? plan.initialTemperature],
    expanded: [plan.refiningLength, plan.refiningTemperature],
  }[origin];
  // These two start from a solution that is already known, so only a new one is of use.
  return { length, temperature, forgetsStart: origin === "reduced" || origin === "resumed" };
}

/** Passes a search's best solution to its stage whenever there is a new one. */
export function reportingTo<Solution>(
  { report, offerToElite }: Pick<Stage<Solution>, "report" | "offerToElite">,
  search: { state: { bestCost: number }; best(): Solution },
): Listener {
  const { state } = search;
  let reportedCost = state.bestCost;
  return {
    report() {
      if (state.bestCost === reportedCost) return;
      reportedCost = state.bestCost;
      report(search.best(), reportedCost);
    },
    beforeForgetting: () => offerToElite(search.best(), state.bestCost),
  };
}

/** The driver's settings: after the exploration, it mines whenever the elite set has changed. */
export function driverSettings(plan: AnnealingPlan) {
  const stability = { mineFrom: plan.exploration, idleRestarts: 0, mineBy: 1 };
  return { ...plan, stability, resumeFrom: Math.max(plan.exploration, EARLIEST_RESUMPTION) };
}
