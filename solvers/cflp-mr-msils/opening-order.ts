import { totalDemand } from "./instance.ts";
import type { Plan } from "./plan.ts";

/** Opens a plan's facilities in a given order: at first enough for the total demand, then more as customers need them. */
export class OpeningOrder {
  readonly opened: number[] = [];
  private readonly isOpen: Uint8Array;

  constructor(
    private readonly plan: Plan,
    private readonly order: number[],
  ) {
    const { capacity } = plan.instance;
    this.isOpen = new Uint8Array(capacity.length);
    for (let missing = totalDemand(plan.instance); missing > 0 && this.opened.length < order.length; ) {
      missing -= capacity[this.openNext()];
    }
  }

  /** From the cheapest open facilities. It stays short if even all facilities cannot serve it. */
  serve(customer: number): void {
    const { plan, isOpen, opened, order } = this;
    const priceOf = (facility: number, unitCost: number) => (isOpen[facility] ? unitCost : Infinity);
    while (!plan.serve(customer, priceOf) && opened.length < order.length) this.openNext();
  }

  private openNext(): number {
    const facility = this.order[this.opened.length];
    this.opened.push(facility);
    this.isOpen[facility] = 1;
    return facility;
  }
}
