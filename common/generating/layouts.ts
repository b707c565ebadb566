// Where generated customers are. The first three layouts are those of Uchoa and others' X instances (2017), and the
// others are shapes that real maps have.
import type { Random } from "../search/random.ts";
import { between } from "./generator.ts";

export type Point = [number, number];

/** Gives `size` points, of which the first is the depot. */
type Layout = (size: number, side: number, depot: Point, random: Random) => Point[];

/** A cluster's pull falls by a factor e over this share of the side. */
const DECAY = 0.04;
/** The real shapes are on a grid this much finer, since their crowds would otherwise round to one point. */
const FINENESS = 50;

export function anywhere(side: number, random: Random): Point {
  return [between(0, side, random), between(0, side, random)];
}

/** Distinct points, of which this many are scattered and the rest in clusters. */
function scatteredAndClustered(scatteredOf: (size: number) => number): Layout {
  return (size, side, depot, random) => {
    const points = [depot];
    const taken = new Set([String(depot)]);
    const fillTo = (count: number, accepts: (point: Point) => boolean) => {
      while (points.length < Math.min(size, count)) {
        const point = anywhere(side, random);
        if (!accepts(point) || taken.has(String(point))) continue;
        taken.add(String(point));
        points.push(point);
      }
    };
    fillTo(scatteredOf(size) + between(3, 8, random), () => true);
    const seeds = points.slice(scatteredOf(size));
    const pullOn = ([x, y]: Point) =>
      seeds.reduce((pull, [seedX, seedY]) => pull + Math.exp(-Math.hypot(x - seedX, y - seedY) / (DECAY * side)), 0);
    fillTo(size, (point) => random.chance(pullOn(point)));
    return points;
  };
}

/** A layout whose customers are drawn one by one, in the unit square. */
function drawnBy(drawerFor: (size: number, random: Random) => () => Point): Layout {
  return (size, side, [depotX, depotY], random) => {
    const draw = drawerFor(size, random);
    const scaled = ([x, y]: Point): Point => [Math.round(x * side * FINENESS), Math.round(y * side * FINENESS)];
    return [[depotX * FINENESS, depotY * FINENESS], ...Array.from({ length: size - 1 }, () => scaled(draw()))];
  };
}

function around([x, y]: Point, radius: number, random: Random): Point {
  const angle = 2 * Math.PI * random.fraction();
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

/** Customers crowd at sites, whose radius is this share of the gap between two. */
function atSites(fewestPerSite: number, mostPerSite: number, radius: number): Layout {
  return drawnBy((size, random) => {
    const count = Math.ceil(size / between(fewestPerSite, mostPerSite, random));
    const sites = Array.from({ length: count }, (): Point => [random.fraction(), random.fraction()]);
    return () => around(random.pick(sites), radius * Math.sqrt(random.fraction() / count), random);
  });
}

/** Each ring holds as many customers as the one inside it, which is half as wide. */
const denseCentre = drawnBy((_, random) => () => around([0.5, 0.5], 0.5 * Math.exp(-5 * random.fraction()), random));

const road = drawnBy((_, random) => {
  const bends = 3 + 12 * random.fraction();
  return () => {
    const x = random.fraction();
    return around([x, 0.5 + 0.2 * Math.sin(bends * x)], 0.002 * random.exponential(), random);
  };
});

export const X_LAYOUTS = {
  random: scatteredAndClustered((size) => size),
  clustered: scatteredAndClustered(() => 1),
  "half of each": scatteredAndClustered((size) => Math.ceil(size / 2)),
};

export const LAYOUTS: Record<string, Layout> = {
  ...X_LAYOUTS,
  villages: atSites(20, 80, 0.03),
  "many stops at each address": atSites(5, 60, 0),
  "a dense centre": denseCentre,
  "a road": road,
};
