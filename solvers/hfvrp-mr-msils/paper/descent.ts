// Random variable neighbourhood descent, between routes and then within the two that changed.
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { AvailableVehicles } from "./available-vehicles.ts";
import { afterTrade, NEIGHBOURHOODS, type Trade } from "./between-trips.ts";
import { type Trip, totalCost } from "./trip.ts";
import { REORDERINGS } from "./within-trip.ts";

const TICKS_PER_MOVE = 10;
const TICKS_PER_PAIR = 30;
/** A smaller share of a cost than this may be a rounding error. */
const LEAST_GAIN = 1e-10;

export class Descent {
  /** For each neighbourhood and giver, the takers already tried, with the best trade. Trips never change. */
  private readonly known = NEIGHBOURHOODS.map(() => new WeakMap<Trip, WeakMap<Trip, Trade | null>>());

  constructor(
    private readonly available: AvailableVehicles,
    private readonly run: Run<unknown>,
  ) {}

  *descend(start: Trip[]): Steps<Trip[]> {
    const all = [...NEIGHBOURHOODS.keys()];
    let trips = start;
    for (let untried = all; untried.length > 0; ) {
      const kind = this.run.random.pick(untried);
      const best = yield* this.bestTrade(kind, trips);
      untried = best ? all : untried.filter((other) => other !== kind);
      if (!best) continue;
      const { giver, taker, trade } = best;
      trips = trips.filter((trip) => trip !== giver && trip !== taker);
      for (const changed of afterTrade(this.available, giver, taker, trade)) {
        if (changed.size > 0) trips.push(yield* this.reorder(changed));
      }
    }
    return trips;
  }

  *reorder(start: Trip): Steps<Trip> {
    const { available, run } = this;
    let trip = start;
    for (let untried = REORDERINGS; untried.length > 0; ) {
      const reordering = run.random.pick(untried);
      const customers = reordering(
        available.network.distance,
        trip,
        -LEAST_GAIN * (trip.length + trip.backReach[trip.size + 1]),
      );
      run.budget.spend(TICKS_PER_MOVE * trip.size * trip.size);
      untried = customers ? REORDERINGS : untried.filter((other) => other !== reordering);
      if (!customers) continue;
      trip = available.trip(trip.vehicle, customers);
      yield;
    }
    return trip;
  }

  private *bestTrade(kind: number, trips: Trip[]): Steps<{ giver: Trip; taker: Trip; trade: Trade } | undefined> {
    const takers = [...trips, ...this.available.spareTrips(trips)];
    const limit = -LEAST_GAIN * totalCost(trips);
    let best: { giver: Trip; taker: Trip; trade: Trade } | undefined;
    for (const giver of trips) {
      const isNew = !this.known[kind].has(giver);
      const tried = this.known[kind].get(giver) ?? new WeakMap();
      if (isNew) this.known[kind].set(giver, tried);
      for (const taker of takers) {
        if (taker === giver) continue;
        let trade = tried.get(taker);
        if (trade === undefined) {
          trade = NEIGHBOURHOODS[kind](this.available.network, giver, taker, limit) ?? null;
          tried.set(taker, trade);
          this.run.budget.spend(TICKS_PER_MOVE * giver.size * taker.size);
        }
        if (trade && trade.change < (best?.trade.change ?? 0)) best = { giver, taker, trade };
      }
      this.run.budget.spend(TICKS_PER_PAIR * takers.length);
      if (isNew) yield;
    }
    return best;
  }
}
