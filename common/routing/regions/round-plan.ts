// The lengths of a search's wide rounds and epochs. They grow, so a run has a good solution whenever it is stopped. Only the
// last of each is fitted to the limit.

/** How long a round, an epoch or an anneal is. */
export interface Duration {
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

interface Planned extends Advance {
  readonly lapEnd: number;
  readonly customerCount: number;
  readonly parameters: Record<"firstSweeps" | "wideSweeps" | "wideShare", number>;
}

/** Leaves a little of the budget for the last anneal's overtime. */
const SPARE_SHARE = 0.01;
/** A long wide round keeps little of what the shorter ones found, so those get only this share of the run. */
const OPENING_SHARE = 0.08;
const GROWTH = { wide: 2, epochs: 3 };
/** The first epoch's sweeps, for each customer. A population on a larger map takes longer to agree. */
const FIRST_EPOCH = { sweepsPerCustomer: 15, least: 300 };
/** A round that would be followed by less than this share of the next is stretched instead. */
const SHORTEST_STUB = 0.6;
/** Later rounds are faster than those that they are judged by, but not by more than this. */
const MOST_STRETCH = 4;

const advanceOf = ({ progress, sweeps }: Advance): Advance => ({ progress, sweeps });

/** The sweeps that fit before `finishBy`, at the pace since `before`. */
function sweepsUntil(finishBy: number, now: Advance, before: Advance): number {
  const pace = (now.progress - before.progress) / (now.sweeps - before.sweeps);
  return Math.max(1, (finishBy - now.progress) / pace || 0);
}

export function* wideRounds(now: Planned, takesLap = false): Generator<Duration> {
  const { firstSweeps, wideSweeps, wideShare } = now.parameters;
  const latest = now.lapEnd - SPARE_SHARE;
  let before: Advance;
  let sweeps = firstSweeps;
  do {
    before = advanceOf(now);
    yield { sweeps, finishBy: latest };
    sweeps *= GROWTH.wide;
  } while (sweeps < (SHORTEST_STUB * wideSweeps) / GROWTH.wide && sweeps < sweepsUntil(OPENING_SHARE, now, before));
  const finishBy = now.progress + (takesLap ? 1 : wideShare) * (latest - now.progress);
  const fitting = Math.min(wideSweeps, sweepsUntil(finishBy, now, before));
  if (fitting > firstSweeps) yield { sweeps: fitting, stretch: Math.min(MOST_STRETCH, wideSweeps / fitting), finishBy };
}

/** The pace of the first is judged by the time since `began`. */
export function* epochs(now: Planned, began: Advance): Generator<Duration> {
  let before = began;
  for (
    let sweeps = Math.max(FIRST_EPOCH.least, FIRST_EPOCH.sweepsPerCustomer * now.customerCount);
    ;
    sweeps *= GROWTH.epochs
  ) {
    const finishBy = now.lapEnd - (now.progress < now.lapEnd - SPARE_SHARE ? SPARE_SHARE : 0);
    const fitting = sweepsUntil(finishBy, now, before);
    const isLast = fitting < sweeps * (1 + SHORTEST_STUB * GROWTH.epochs);
    before = advanceOf(now);
    yield isLast ? { sweeps: fitting, stretch: MOST_STRETCH, finishBy } : { sweeps, finishBy };
  }
}

/** Tells what share has passed of what is left now of a duration that began earlier. */
export function sharePassed({ sweeps, stretch = 1, finishBy }: Duration, began: Advance, now: Advance): () => number {
  const from = advanceOf(now);
  const sweepsLeft = Math.max(1, began.sweeps + stretch * sweeps - from.sweeps);
  const progressLeft = Math.max(Number.MIN_VALUE, finishBy - from.progress);
  return () => Math.max((now.sweeps - from.sweeps) / sweepsLeft, (now.progress - from.progress) / progressLeft);
}
