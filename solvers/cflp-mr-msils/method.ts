import type { Method, Reduction, Stage } from "../../common/mining/method.ts";
import type { MinedPattern } from "../../common/mining/pattern-miner.ts";
import type { Steps } from "../../common/search/steps.ts";
import { type FacilityInstance, feasibleCost, type Shipments, totalDemand } from "./instance.ts";
import { itemOf, shipmentsOf, takeAsMade } from "./reduction.ts";

/** What the presets that mine have in common. */
export abstract class FacilityMethod implements Method<FacilityInstance, Shipments> {
  readonly sizeOf = totalDemand;
  readonly costOf = feasibleCost;

  constructor(protected readonly whole: FacilityInstance) {}

  abstract construct(instance: FacilityInstance): Steps<Shipments>;
  abstract improve(instance: FacilityInstance, start: Shipments, stage: Stage<Shipments>): Steps;

  itemsOf(shipments: Shipments): Float64Array {
    return Float64Array.from(shipments, (shipment) => itemOf(this.whole, shipment));
  }

  *seed(pattern: MinedPattern<Shipments>): Steps<Shipments> {
    const { instance, expand } = this.reduce(pattern);
    return expand(yield* this.construct(instance));
  }

  reduce(pattern: MinedPattern<Shipments>): Reduction<FacilityInstance, Shipments> {
    return takeAsMade(this.whole, shipmentsOf(this.whole, pattern));
  }
}
