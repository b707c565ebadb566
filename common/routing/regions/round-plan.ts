// The lengths of a search's rounds. They grow, so a run has a good solution whenever it is stopped. Only the last wide
// round and the last narrow one are fitted to the limit.

import type { RegionParameters } from "./parameters.ts";

/** The length of a round, or of an anneal. */
export interface Span {
  /** Steps for each customer. */
  sweeps: number;
  /** It may take this many times as many, for as long as `finishBy` allows. */
  stretch?: number;
  /** The run's progress by which it must end. */
  finishBy: number;
}

/** How far a search has come. */
export interface Advance {
  readonly progress: number;
  readonly sweeps: number;
}

type Position = Advance & { readonly lapEnd: number };

/** Leaves a little of the budget for the last anneal's overtime. */
const SPARE_SHARE = 0.01;
/** A long wide round keeps little of what the shorter ones found, so those get only this share of the run. */
const OPENING_SHARE = 0.08;
/** Rounds start afresh only while this many of the last wide round would fit into the rest of the run. */
const SPARE_WIDE_ROUNDS = 5;
/** A round that would be followed by less than this share of the next is stretched instead. */
const SHORTEST_STUB = 0.6;
/** Later rounds are faster than those that they are judged by, but not by more than this. */
const MOST_STRETCH = 4;

/** The sweeps that fit before `finishBy`, at the pace since `before`. */
function sweepsUntil(finishBy: number, now: Advance, before: Advance): number {
  const pace = (now.progress - before.progress) / (now.sweeps - before.sweeps);
  return Math.max(1, (finishBy - now.progress) / pace || 0);
}

export function* wideSpans(
  { firstSweeps, wideSweeps, wideGrowth, wideShare, freshRounds, freshSweeps }: RegionParameters,
  now: Position,
): Generator<Span & { isFresh?: boolean }> {
  const latest = now.lapEnd - SPARE_SHARE;
  let before: Advance;
  let sweeps = firstSweeps;
  do {
    before = { progress: now.progress, sweeps: now.sweeps };
    yield { sweeps, finishBy: latest };
    sweeps *= wideGrowth;
  } while (sweeps < SHORTEST_STUB * wideSweeps && sweeps < sweepsUntil(OPENING_SHARE, now, before));
  for (
    let left = freshRounds;
    left > 0 && sweepsUntil(now.lapEnd, now, before) > SPARE_WIDE_ROUNDS * wideSweeps;
    left--
  )
    yield { sweeps: freshSweeps, finishBy: latest, isFresh: true };
  const finishBy = now.progress + wideShare * (latest - now.progress);
  const fitting = Math.min(wideSweeps, sweepsUntil(finishBy, now, before));
  if (fitting > firstSweeps) yield { sweeps: fitting, stretch: Math.min(MOST_STRETCH, wideSweeps / fitting), finishBy };
}

export function* narrowSpans(
  { wideSweeps, narrowGrowth }: Pick<RegionParameters, "wideSweeps" | "narrowGrowth">,
  now: Position,
  began: Advance,
): Generator<Span> {
  let before = began;
  for (let sweeps = wideSweeps; ; sweeps *= narrowGrowth) {
    const finishBy = now.lapEnd - (now.progress < now.lapEnd - SPARE_SHARE ? SPARE_SHARE : 0);
    const fitting = sweepsUntil(finishBy, now, before);
    const isLast = fitting < sweeps * (1 + SHORTEST_STUB * narrowGrowth);
    before = { progress: now.progress, sweeps: now.sweeps };
    yield isLast ? { sweeps: fitting, stretch: MOST_STRETCH, finishBy } : { sweeps, finishBy };
  }
}
