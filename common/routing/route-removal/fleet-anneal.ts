// Anneals routes that are too few, so that they are efficient, and as little late or overloaded as can be.

import { anneal, geometricallyBetween, type Schedule } from "../../search/anneal.ts";
import type { Budget } from "../../search/budget.ts";
import type { Random } from "../../search/random.ts";
import type { Steps } from "../../search/steps.ts";
import type { Routes } from "../instance.ts";
import type { FleetEngine } from "./engine.ts";
import { nodeOf } from "./two-way-routes.ts";

export interface Style {
  /** The first temperature, in arcs. It is hot enough to change where the vehicles are at each time of the day. */
  heat: number;
  /** A factor on both the last weight and the last temperature. The greater it is, the less length counts. */
  strictness: number;
  /** The weight that the customers of a route gather, on average, for being late or heavy. */
  blame: number;
  /** The successors that a node tries. */
  reach: number;
}

export const USUAL_STYLE: Style = { heat: 5, strictness: 1, blame: 1.5, reach: 24 };

/** No style suits all instances, so an anneal that goes on from a failed one takes another, and a cooler one. */
export function anyStyle(random: Random): Style {
  return {
    heat: random.logUniform(2, 4.5),
    strictness: random.logUniform(0.8, 4),
    blame: random.logUniform(0.5, 2.5),
    reach: random.logUniform(22, 50),
  };
}

const LAST_TEMPERATURE = 0.12;
/** An anneal of fewer sweeps could not recover from the full temperature, so it starts cooler. */
const SWEEPS_FOR_FULL_TEMPERATURE = 300;
/** What a unit of warp costs, in units of length: at first, once the routes have cooled, and at last. */
const WEIGHT = { first: 1.6, cooled: 1.8, last: 35 };
const COOLING_SHARE = 0.9;
/** The customers' weights are renewed this many times in an anneal. */
const BLAME_RENEWALS = 40;
const LARGEST_BATCH = 400;
const LEAST_BATCHES = 100;

/** Keeps the largest routes, and crams the others' customers into them. */
export function* overfill(engine: FleetEngine, start: Routes, routeCount: number, budget: Budget): Steps {
  const { placement, penalty } = engine;
  const largestFirst = start.toSorted((first, second) => second.length - first.length);
  engine.reset(largestFirst.slice(0, routeCount), start);
  penalty.setWeight(WEIGHT.first);
  for (const node of largestFirst.slice(routeCount).flat().map(nodeOf)) {
    placement.insert(node, placement.cheapestPlace(node));
    budget.spend(engine.takeTicks());
    yield;
  }
}

function follow(engine: FleetEngine, schedule: Schedule, reach: number, budget: Budget): Steps {
  const batch = Math.ceil(Math.min(LARGEST_BATCH, schedule.steps / LEAST_BATCHES));

  function advance(temperature: number): number {
    engine.advance(batch, temperature, reach);
    return engine.takeTicks();
  }

  return anneal({ state: engine.state, advance }, schedule, budget);
}

/** Ends early if all routes come to keep their limits. */
export function* annealFleet(
  engine: FleetEngine,
  sweeps: number,
  finishBy: number,
  style: Style,
  budget: Budget,
): Steps {
  const { penalty, routes, state, sweepSteps } = engine;
  const { heat, strictness, blame, reach } = style;
  const hottest = heat * Math.min(1, Math.sqrt(sweeps / SWEEPS_FOR_FULL_TEMPERATURE));
  const reweighed = { share: 0, steps: state.steps };

  function setPenalties(share: number): void {
    if (state.steps - reweighed.steps >= sweepSteps * Math.min(1, sweeps / LEAST_BATCHES)) {
      penalty.reweigh(1 - Math.exp(BLAME_RENEWALS * (reweighed.share - share)), blame);
      Object.assign(reweighed, { share, steps: state.steps });
    }
    penalty.setWeight(
      share < COOLING_SHARE
        ? geometricallyBetween(WEIGHT.first, strictness * WEIGHT.cooled, share / COOLING_SHARE)
        : strictness * geometricallyBetween(WEIGHT.cooled, WEIGHT.last, (share - COOLING_SHARE) / (1 - COOLING_SHARE)),
    );
  }

  function temperatureAt(share: number): number {
    setPenalties(share);
    return geometricallyBetween(hottest, strictness * LAST_TEMPERATURE, Math.min(1, share / COOLING_SHARE));
  }

  for (const _ of follow(engine, { steps: sweeps * sweepSteps, finishBy, temperatureAt }, reach, budget)) {
    if (routes.isFeasible()) return;
    yield;
  }
}

/** Shortens the routes at the present penalties. */
export function quench(engine: FleetEngine, sweeps: number, budget: Budget): Steps {
  const temperatureAt = (share: number) => (1 - share) * LAST_TEMPERATURE;
  return follow(engine, { steps: sweeps * engine.sweepSteps, temperatureAt }, USUAL_STYLE.reach, budget);
}
