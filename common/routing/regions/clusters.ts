// In a tight cluster all of a customer's neighbours are in that cluster, and a temperature that suits its arcs allows no
// move to the next. So an anneal may begin with the arcs within clusters contracted, at the temperature of what is left.

import type { Random } from "../../search/random.ts";
import { arcItems, arcLength } from "../arc-items.ts";
import type { Metric } from "../metric.ts";
import { customersOf, type Plan } from "../plan.ts";
import type { Subproblem } from "./subproblem.ts";

/** An arc within a cluster is shorter than this share of a long arc. Among scattered customers one in twenty is. */
const TINY_ARC = 0.2;
/** The chance of a contraction where all arcs are tiny. It falls with the square of their share. */
const HIGHEST_CHANCE = 0.7;
/** Up to this share of the tiny arcs are left out, so that routes can share a cluster in new ways. */
const MOST_LEFT_OUT = 0.4;
const SAMPLED_PAIRS = 31;
/** A tour of n even points in a square has arcs of this many median distances over √n (Beardwood, Halton and Hammersley, 1959). */
const TOUR_CONSTANT = 1.4;

/** How long arcs would be if the customers were spread evenly. */
export function evenSpacing({ size, distance }: Metric, random: Random): number {
  const anyCustomer = () => 1 + random.below(size - 1);
  const gaps = Float64Array.from({ length: SAMPLED_PAIRS }, () => {
    const [one, other] = [anyCustomer(), anyCustomer()];
    return Math.min(distance(one, other), distance(other, one));
  });
  return (TOUR_CONSTANT * gaps.sort()[SAMPLED_PAIRS >> 1]) / Math.sqrt(size);
}

/** The arcs to contract, as items, if this anneal is to contract any. */
export function arcsWithinClusters({ instance: { metric }, longArc }: Subproblem, routes: Plan, random: Random) {
  const longest = TINY_ARC * Math.max(longArc, evenSpacing(metric, random));
  const arcs = [...arcItems(metric, customersOf(routes))];
  const tiny = arcs.filter((arc) => arcLength(metric, arc) < longest);
  const share = tiny.length / arcs.length;
  if (!random.chance(HIGHEST_CHANCE * share * share)) return undefined;
  const leftOut = MOST_LEFT_OUT * random.fraction();
  return tiny.filter(() => !random.chance(leftOut));
}
