import type { Method, Stage } from "../../common/mining/method.ts";
import type { MinedPattern } from "../../common/mining/pattern-miner.ts";
import type { Steps } from "../../common/search/steps.ts";
import { verticesIn, weightOf } from "./cover.ts";
import type { Cover, Graph } from "./graph.ts";
import { fixInCover } from "./reduction.ts";

/** How both presets mine: the items are a cover's vertices, and a pattern's vertices are fixed in the cover. */
export abstract class CoverMethod implements Method<Graph, Cover> {
  readonly costOf = weightOf;

  constructor(protected readonly whole: Graph) {}

  abstract construct(graph: Graph): Steps<Cover>;
  abstract improve(graph: Graph, start: Cover, stage: Stage<Cover>): Steps;

  sizeOf({ size }: Graph): number {
    return size;
  }

  itemsOf(cover: Cover): Float64Array {
    return new Float64Array(verticesIn(cover));
  }

  *seed(pattern: MinedPattern<Cover>): Steps<Cover> {
    const { instance, expand } = this.reduce(pattern);
    return expand(yield* this.construct(instance));
  }

  reduce({ items }: MinedPattern<Cover>) {
    return fixInCover(this.whole, items);
  }
}
