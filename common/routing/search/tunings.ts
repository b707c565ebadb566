import type { Tuning } from "../regions/parameters.ts";

const within = (least: number, most: number, value: number) => Math.min(most, Math.max(least, value));

export const PLAIN: Tuning = { wideSweeps: (nodes) => within(100, 5000, (nodes * nodes) / 2000) };

/** Where near customers are not near each other, greedy insertion is slow to make good what heat has done. */
export const ROUGH: Tuning = { ...PLAIN, initialTemperature: 0.5, reheatTemperature: 0.35 };

/** Ejection chains do most of the work, and gain more from one long anneal than from a population. */
export const NO_GEOMETRY: Tuning = { wideSweeps: () => 20, fewestMembers: Infinity, chainShare: 10 };

/** An anneal seldom moves a large vehicle across the map, so a fleet takes longer to settle, and other starts pay sooner. */
export const MIXED_FLEET: Tuning = {
  wideSweeps: (nodes) => within(100, 5000, (nodes * nodes) / 300),
  routePrice: 0,
  smallMoves: 2,
  memberFactor: 2.5,
  fewestMembers: 2,
  partitionShare: 0.04,
};

/** What all searches with windows or constraints start from. */
const TIMED: Tuning = {
  wideSweeps: (nodes) => within(100, 1200, nodes),
  wideShare: 0.5,
  // Neighbours in time are found by comparing all pairs.
  regionSize: 1200,
  smallestRegion: 120,
  largestRegion: 400,
  narrowSweeps: 30,
  meanRemoved: 11,
  longestString: 6,
  // Unless the routes are full, it is windows more than demands that decide which customers can stand in for each other.
  relatedShare: 0,
  smallMoves: 3,
  // Few exchanges keep the windows, so those that do must be taken more readily.
  smallMoveHeat: 1.3,
  reheatTemperature: 0.65,
  finalTemperature: 0.12,
  routePrice: 7,
  // Windows make a spare route more tempting, and harder to empty later.
  tripPrice: 1.5,
  // Where vehicles are far from full, it is the windows that call for them, and more routes are often shorter.
  pricedFill: 0.9,
  assemblyChecks: 200,
};

/** With vehicles to spare, a search can afford larger ruins and a wider range of temperatures. */
export const WINDOWS: Tuning = {
  ...TIMED,
  meanRemoved: 14,
  reheatTemperature: 0.8,
  finalTemperature: 0.085,
  initialPenalty: 1.5,
  tripPrice: 0.7,
  partitionShare: 0.06,
};

/** With the fleet at its least, heat leads to routes that never get back within their limits. So that search is cooler. */
export const FEWEST_ROUTES: Tuning = {
  ...TIMED,
  firstSweeps: 40,
  wideShare: 0.4,
  relatedShare: 0.3,
  smallMoveHeat: 0.6,
  initialTemperature: 0.6,
  reheatTemperature: 0.5,
  initialPenalty: 4,
};

export const CONSTRAINED: Tuning = {
  ...TIMED,
  smallestRegion: 80,
  largestRegion: 300,
  routePrice: 4,
  tripPrice: 0,
  assemblyChecks: 0,
  fleetShare: 0.1,
  removalShare: 0.6,
  stepWork: 4,
};

/** With no vehicle to spare, a job finds another place only by a long detour, which takes more heat. */
export const FEWEST_CONSTRAINED: Tuning = {
  ...CONSTRAINED,
  initialTemperature: 3.5,
  reheatTemperature: 1.7,
  finalTemperature: 0.3,
};
