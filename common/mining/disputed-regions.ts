import type { Random } from "../search/random.ts";
import type { EliteMember } from "./elite-set.ts";
import type { Method } from "./method.ts";
import type { MinedPattern } from "./pattern-miner.ts";
import { regionsAround } from "./regions.ts";

/** In the best solution's items. Regions grow whenever a pass gains nothing, and start again once they are a large share of the whole. */
const SIZES = { first: 16, growth: 1.5, mostShare: 0.5 };

/** Finds where the elite solutions disagree with the best one, and makes a pattern of all the best one's items but those. */
export class DisputedRegions<Solution> {
  private size = SIZES.first;

  constructor(
    private readonly method: Required<Pick<Method<unknown, Solution>, "itemsOf" | "itemsNear">>,
    private readonly random: Random,
  ) {}

  /** One pass over the disputes. The best solution may change from one region to the next. */
  *patterns(elite: EliteMember<Solution>[], best: () => Solution): Generator<MinedPattern<Solution>> {
    const { method, random } = this;
    const held = new Set(method.itemsOf(best()));
    const disputed = new Set(elite.flatMap(({ items }) => [...items].filter((item) => !held.has(item))));
    if (this.size > SIZES.mostShare * held.size)
      this.size = Math.min(SIZES.first, Math.ceil(SIZES.mostShare * held.size));
    const neighbourhood = { near: (item: number) => method.itemsNear(item), counts: (item: number) => held.has(item) };
    for (const region of regionsAround([...disputed], neighbourhood, this.size, random)) {
      const holder = best();
      yield { items: [...method.itemsOf(holder)].filter((item) => !region.has(item)), holders: [holder] };
    }
  }

  grow(): void {
    this.size = Math.ceil(SIZES.growth * this.size);
  }
}
