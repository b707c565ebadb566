// The fleet minimisation of SISR (Christiaens and Vanden Berghe, 2020). No route may break a limit, and customers that
// fit nowhere stay absent. Those that have often been absent are let in at the expense of those that have not.

import { UNROUTED } from "../../../common/routing/engine/linked-routes.ts";
import type { RuinAndRecreate } from "../../../common/routing/engine/ruin-and-recreate.ts";
import type { Routes } from "../../../common/routing/instance.ts";
import type { Random } from "../../../common/search/random.ts";

/** The share of ruins that are near an absent customer. The others make room elsewhere. */
const NEAR_SHARE = 0.5;
/** Any place within the limits costs less than the first, and hardly any other does, at the second for a unit of excess. */
const DEAREST_PLACE = 1e20;
const PROHIBITIVE = 1e30;

export function createAbsenceSearch({ parts, current, penalties }: RuinAndRecreate, random: Random) {
  const { routes, ruin, arrange, insertAlone, costChange } = parts;
  const { routeOf, removed, changedRoutes, tally, noteNode, commit, rollBack } = routes;
  const { mostNodes } = routes.loaded;
  const absences = new Float64Array(mostNodes);
  const absent = new Int32Array(mostNodes);
  const state = { absentCount: 0, absences: 0.5 };

  /** Starts from these routes of the loaded instance. The customers that they miss are absent. */
  function begin(start: Routes): void {
    const missed = routes.reset(start);
    commit();
    penalties.reset({ load: PROHIBITIVE, time: PROHIBITIVE });
    absences.fill(0);
    absent.set(missed);
    Object.assign(state, { absentCount: missed.length, absences: 0 });
  }

  function drawSeed(): number {
    const { width, customers } = current.neighbours;
    for (;;) {
      const seed = random.chance(NEAR_SHARE)
        ? customers[absent[random.below(state.absentCount)] * width + random.below(width)]
        : 1 + random.below(current.size - 1);
      if (routeOf[seed] !== UNROUTED) return seed;
    }
  }

  function breaksALimit(): boolean {
    for (let index = 0; index < tally.changedRoutes; index++)
      if (penalties.isViolated(changedRoutes[index])) return true;
    return false;
  }

  /** Returns whether the result is to be kept. Its absent customers are then the first of `removed`. */
  function ruinAndRecreate(allowance: number): boolean {
    let waiting = ruin(drawSeed(), current.neighbours);
    for (let index = 0; index < state.absentCount; index++) {
      noteNode(absent[index]);
      removed[waiting++] = absent[index];
    }
    arrange(waiting);
    let leftOut = 0;
    let theirAbsences = 0;
    for (let index = 0; index < waiting; index++) {
      const customer = removed[index];
      if (insertAlone(customer, DEAREST_PLACE)) continue;
      removed[leftOut++] = customer;
      theirAbsences += absences[customer];
      if (leftOut >= state.absentCount && theirAbsences > state.absences) return false;
    }
    // A ruin needs a customer to start from, and without the triangle inequality each may be late when alone.
    if (leftOut === current.size - 1) return false;
    const isTie = leftOut >= state.absentCount && theirAbsences === state.absences;
    if (breaksALimit() || (isTie && costChange() >= allowance)) return false;
    Object.assign(state, { absentCount: leftOut, absences: theirAbsences });
    return true;
  }

  /** Among equally good sets of absent customers, length decides at this temperature. Returns whether none is left. */
  function advance(steps: number, temperature: number): boolean {
    for (let step = 0; step < steps && state.absentCount > 0; step++) {
      const isKept = ruinAndRecreate(temperature * random.exponential());
      if (isKept) commit();
      else rollBack();
      for (let index = 0; index < state.absentCount; index++) {
        if (isKept) absent[index] = removed[index];
        absences[absent[index]]++;
      }
      state.absences += state.absentCount;
    }
    return state.absentCount === 0;
  }

  return { begin, advance };
}
