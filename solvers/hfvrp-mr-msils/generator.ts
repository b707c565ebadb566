// X customers with fleets like those of Pessoa, Sadykov and Uchoa (2018). The ratios are measured on their files.
import { MOST_PLANAR_NODES } from "../../common/formats/routing/tsplib-document.ts";
import { CUSTOMER_PARAMETERS, demandLines, drawCustomers, planarLines } from "../../common/generating/customers.ts";
import type { InstanceGenerator } from "../../common/generating/generator.ts";
import type { Parameters } from "../../common/search/parameters.ts";

const PARAMETERS = {
  ...CUSTOMER_PARAMETERS,
  types: { integer: true, min: 1, max: 20, default: "auto", help: "types of vehicle; auto: 3, 5 or 9" },
  variant: {
    integer: true,
    min: 1,
    max: 5,
    default: "auto",
    help: "1 FSMF, 2 FSMD, 3 FSMFD, 4 HVRP, 5 HD; auto: any",
  },
} satisfies Parameters;

const VARIANTS = [
  { hasFixedCosts: true, hasUnitCosts: false, isLimited: false },
  { hasFixedCosts: false, hasUnitCosts: true, isLimited: false },
  { hasFixedCosts: true, hasUnitCosts: true, isLimited: false },
  { hasFixedCosts: true, hasUnitCosts: true, isLimited: true },
  { hasFixedCosts: false, hasUnitCosts: true, isLimited: true },
];
/** The largest capacity over the smallest. */
const SPREADS = [2, 4, 6];
const FIXED_COST_POWER = 1.2;
/** A limited fleet has this many times the vehicles that a simple packing needs. */
const SPARE_ROOM = 1.1;

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: MOST_PLANAR_NODES,
  parameters: PARAMETERS,
  *lines(size, given, random) {
    const { points, demands, total, capacity } = drawCustomers(size, given, random);
    const types = given.types ?? random.pick([3, 5, 9]);
    const { hasFixedCosts, hasUnitCosts, isLimited } = given.variant
      ? VARIANTS[given.variant - 1]
      : random.pick(VARIANTS);
    const spread = random.pick(SPREADS);
    const ratios = Array.from({ length: types }, (_, type) => spread ** (types > 1 ? type / (types - 1) - 0.5 : 0));
    const capacities = ratios.map((ratio) => Math.ceil(ratio * capacity));
    const [[depotX, depotY]] = points;
    const meanTrip = points.reduce((sum, [x, y]) => sum + Math.hypot(x - depotX, y - depotY), 0) / size;
    const counts = isLimited ? limitedCounts(capacities, demands, total) : capacities.map(() => size);
    yield* planarLines("HFVRP", points, [
      `VEHICLE_KINDS : ${types}`,
      `CAPACITIES\n${capacities.join(" ")}`,
      `FIXED_COSTS\n${ratios.map((ratio) => (hasFixedCosts ? Math.round(meanTrip * ratio ** FIXED_COST_POWER) : 0)).join(" ")}`,
      `COST_COEFFICIENTS\n${ratios.map((ratio) => (hasUnitCosts ? ratio : 1).toFixed(2)).join(" ")}`,
      `VEHICLES_AVAILABLE\n${counts.join(" ")}`,
    ]);
    yield* demandLines(demands);
  },
};

/** Each type carries an equal share. Vehicles are counted by filling them, the largest first, so a solution exists. */
function limitedCounts(capacities: number[], demands: number[], total: number): number[] {
  const counts = capacities.map(() => 0);
  let type = capacities.length - 1;
  let [room, loaded] = [0, 0];
  for (const demand of demands.toSorted((first, second) => second - first)) {
    if (demand > room) {
      const hasItsShare = loaded >= (total * (capacities.length - type)) / capacities.length;
      if (hasItsShare && demand <= capacities[type - 1]) type--;
      counts[type]++;
      room = capacities[type];
    }
    room -= demand;
    loaded += demand;
  }
  return counts.map((count) => Math.max(1, Math.round(SPARE_ROOM * count)));
}
