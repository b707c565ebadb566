import type { Random } from "../../search/random.ts";
import type { LinkedRoutes } from "./linked-routes.ts";

/** Gives a function that puts the removed customers in an order to go back in. `otherOrders` are keys to sort them by. */
export function createInsertionOrder({ removed, loaded }: LinkedRoutes, random: Random, otherOrders: Float64Array[]) {
  const { demand, fromDepot } = loaded;

  /** An insertion sort, as there are only about ten. A sign of -1 puts the largest key first. */
  function sortRemoved(keys: Float64Array, sign: number, removedCount: number): void {
    for (let sorted = 1; sorted < removedCount; sorted++) {
      const customer = removed[sorted];
      const key = sign * keys[customer];
      let place = sorted;
      for (; place > 0 && sign * keys[removed[place - 1]] > key; place--) removed[place] = removed[place - 1];
      removed[place] = customer;
    }
  }

  /** SISR's four orders, in its proportions of 4, 4, 2 and 1: random, heaviest, farthest and nearest first. Any other has 2. */
  function arrange(removedCount: number): void {
    const draw = random.below(11 + 2 * otherOrders.length);
    if (draw < 4) random.shuffle(removed, removedCount);
    else if (draw >= 11) sortRemoved(otherOrders[(draw - 11) >> 1], 1, removedCount);
    else sortRemoved(draw < 8 ? demand : fromDepot, draw < 10 ? -1 : 1, removedCount);
  }

  return { arrange, sortRemoved };
}
