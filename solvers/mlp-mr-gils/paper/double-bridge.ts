import type { Random } from "../../../common/search/random.ts";
import type { Tour } from "../instance.ts";

/** Swaps two stretches of the tour, each of two stops up to a tenth of all. The tour has at least two stops. */
export function doubleBridge(tour: Tour, random: Random): Tour {
  const shortest = tour.length >= 4 ? 2 : 1;
  const longest = Math.max(shortest, Math.ceil(tour.length / 10));
  const firstLength = shortest + random.below(longest - shortest + 1);
  const secondLength = shortest + random.below(longest - shortest + 1);
  const spare = tour.length - firstLength - secondLength;
  const offsets = [random.below(spare + 1), random.below(spare + 1)];
  const firstStart = Math.min(...offsets);
  const secondStart = Math.max(...offsets) + firstLength;
  return [
    ...tour.slice(0, firstStart),
    ...tour.slice(secondStart, secondStart + secondLength),
    ...tour.slice(firstStart + firstLength, secondStart),
    ...tour.slice(firstStart, firstStart + firstLength),
    ...tour.slice(secondStart + secondLength),
  ];
}
