// What the searches that anneal on the multi-start driver have in common.
import type { Stage } from "./method.ts";
import { miningParameters, RESTARTS, SHARE, withDefaults } from "./parameters.ts";
import type { MiningSettings } from "./pattern-miner.ts";

const HEAT = { min: 0.001, max: 100 };
const LENGTH = { min: 0.001, max: 10 };

const PLAN = {
  restarts: RESTARTS,
  hot: { ...HEAT, meaning: "first temperature of an anneal from a new solution" },
  reheat: { ...HEAT, meaning: "first temperature from a seeded, initial or earlier solution" },
  reducedHeat: { ...HEAT, meaning: "first temperature on a reduced instance" },
  refiningHeat: { ...HEAT, meaning: "first temperature from an expanded solution" },
  cold: { min: 0.0001, max: 10, meaning: "last temperature of an anneal" },
  annealShare: { min: 0.001, max: 1, meaning: "share of the budget for the longest anneal" },
  reducedLength: { ...LENGTH, meaning: "length of an anneal of a reduced instance, in anneals" },
  refiningLength: { ...LENGTH, meaning: "length of the anneal that follows it" },
  exploration: { ...SHARE, meaning: "share of the run in which every restart takes a new solution" },
  freshShare: { ...SHARE, meaning: "share of the later restarts that do so" },
  leastDifference: { ...SHARE, meaning: "share of their items in which elite solutions must differ" },
};

export type AnnealingPlan = Record<keyof typeof PLAN, number> & Required<MiningSettings>;

const RESTARTED_LENGTH = 0.5;
/** Until this share of the run, it is worth waiting for the second solution that mining needs. */
const EARLIEST_RESUMPTION = 0.5;

/** The plan's parameters, with a problem's defaults. */
export function planParameters<const Defaults extends Record<keyof AnnealingPlan, number | "auto">>(
  defaults: Defaults,
) {
  return { ...withDefaults(PLAN, defaults), ...miningParameters(defaults) };
}

/** A stage's first temperature, and its length as a share of an anneal from a new solution. */
export function annealFor(origin: Stage<unknown>["origin"], plan: AnnealingPlan) {
  const [length, heat] = {
    constructed: [1, plan.hot],
    resumed: [RESTARTED_LENGTH, plan.reheat],
    seeded: [RESTARTED_LENGTH, plan.reheat],
    reduced: [plan.reducedLength, plan.reducedHeat],
    expanded: [plan.refiningLength, plan.refiningHeat],
  }[origin];
  // These two start from a solution that is already known, so only a new one is of use.
  return { length, heat, leavesStart: origin === "reduced" || origin === "resumed" };
}

/** The driver's settings: after the exploration, it mines whenever the elite set has changed. */
export function driverSettings(plan: AnnealingPlan) {
  const stability = { earliest: plan.exploration, idleRestarts: 0, latest: 1 };
  return { ...plan, stability, resumeFrom: Math.max(plan.exploration, EARLIEST_RESUMPTION) };
}
