import type { Random } from "../search/random.ts";

/** Numbered places, such as nodes or items, and which of them are near each other. */
export interface Neighbourhood {
  near(place: number): Iterable<number>;
  /** Whether a place counts towards a region's size. By default all do. */
  counts?(place: number): boolean;
}

/** Breadth first, so the places come in order of their remoteness. */
function regionAround(centre: number, { near, counts = () => true }: Neighbourhood, size: number): Set<number> {
  const region = new Set([centre]);
  let counted = Number(counts(centre));
  for (const place of region) {
    for (const other of near(place)) {
      if (counted >= size) return region;
      if (!region.has(other) && counts(other)) counted++;
      region.add(other);
    }
  }
  return region;
}

/** Regions of a size, in a random order, such that each centre is in the inner half of one. */
export function* regionsAround(
  centres: number[],
  neighbourhood: Neighbourhood,
  size: number,
  random: Random,
): Generator<Set<number>> {
  const order = centres.slice();
  random.shuffle(order);
  const waiting = new Set(order);
  for (const centre of waiting) {
    const region = regionAround(centre, neighbourhood, size);
    for (const place of [...region].slice(0, Math.ceil(region.size / 2))) waiting.delete(place);
    yield region;
  }
}
