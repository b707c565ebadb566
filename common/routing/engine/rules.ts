// What the engine is told of a problem: what a route costs, and what it may not exceed.

import type { Random } from "../../search/random.ts";
import type { Plan } from "../plan.ts";
import type { LinkedRoutes } from "./linked-routes.ts";

/** The search for a place, as a fleet sees it. */
export interface PlaceOffers {
  /** The best place so far is in `route`, just after `before`. */
  best: { cost: number; route: number; before: number };
  overloadWeight: Float64Array;
  consider(route: number, before: number, detour: number, penalty: number): void;
}

export interface Fleet {
  /** The least cost of a unit of length. */
  leastUnitCost: number;
  capacityOf(route: number): number;
  capacityOfType(type: number): number;
  /** Gives an empty route a vehicle of this type, or else the free one that is most like it. Tells if there is any. */
  equip(route: number, type: number): boolean;
  costOf(route: number): number;
  /** What it costs a route to drive this much farther. */
  drivingCost(route: number, detour: number): number;
  /** Offers the search for a place this empty route, on the best free vehicle for the customer. */
  offerVehicle(places: PlaceOffers, route: number, customer: number, roundTrip: number): void;
  /** May change the vehicles of just ruined routes. Returns the new count of removed customers, or ABANDONED. */
  perturb(removedCount: number): number;
  /** The routes of a start, on the vehicles that they are to begin with. */
  assign(start: Plan, overloadPenalty: number): Plan;
  isFree(type: number): boolean;
  /** Call after the routes were reset. */
  recount(): void;
  /** Call for each changed route before a commit. */
  settle(route: number): void;
}

export const ABANDONED = -1;

/** A limit that a route may break, at a penalty. */
export interface Constraint {
  /** Each route's penalty for a unit of excess. The engine sets it. */
  weight: Float64Array;
  leastWeight?(route: number): number;
  excess(route: number): number;
  /** The change in a route's penalty since the last commit. */
  penaltyChange(route: number): number;
}

export interface LoadConstraint extends Constraint {
  /** The change in a route's penalty if its load changes by `amount`. */
  loadPenalty(route: number, amount: number): number;
  /** Call after the routes were reset. */
  recount(): void;
  /** Has the last word on changes that are about to be committed. */
  admitChanges(): boolean;
}

/** The search for a place tries so many neighbours, and then ends at one farther than `reach` times the best cost so far. */
export interface Scan {
  alwaysTried: number;
  reach: number;
}

export interface TimeConstraint extends Constraint {
  scan?: Scan;
  /** Versions of the routes' operations that also keep the constraint's own records. */
  changes?: Partial<LinkedRoutes>;
  /** More orders in which removed customers may go back, as keys to sort them by. */
  insertionOrders?: Float64Array[];
  /** The change in a route's penalty if it takes a removed customer just after `before`, by this detour. */
  insertionPenalty(customer: number, route: number, before: number, detour: number): number;
  /** In place of the engine's small moves, which are blind to time. */
  smallMoves?(routes: LinkedRoutes, load: LoadConstraint, random: Random): ProposeMove;
}

/** Makes a move of the customer that seems to cost less than the allowance, if it finds one, without committing it. */
export type ProposeMove = (customer: number, allowance: number) => boolean;

export interface Rules {
  fleet(routes: LinkedRoutes, random: Random): Fleet;
  load(routes: LinkedRoutes, fleet: Fleet): LoadConstraint;
  time(routes: LinkedRoutes): TimeConstraint;
}

export type AppliedRules = { [Part in keyof Rules]: ReturnType<Rules[Part]> };

export function applyRules(rules: Rules, linked: LinkedRoutes, random: Random) {
  const time = rules.time(linked);
  const routes = { ...linked, ...time.changes };
  const fleet = rules.fleet(routes, random);
  return { routes, fleet, load: rules.load(routes, fleet), time };
}

/** max(0, value) without a branch. */
export function positivePart(value: number): number {
  return (value + Math.abs(value)) * 0.5;
}
