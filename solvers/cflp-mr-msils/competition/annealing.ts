import type { LocalSearch } from "../../../common/search/anneal.ts";
import type { Random } from "../../../common/search/random.ts";
import { NONE, type Shipments } from "../instance.ts";
import type { Flow } from "./flow.ts";
import { Repair } from "./repair.ts";
import type { SiteChanges } from "./site-changes.ts";

const TICKS_PER_ADVANCE = 300_000;
const TICKS_PER_TRY = 150;
/** Changes of sites get this share of the work. They are larger than admissions, and so get a higher temperature. */
const SITE_SHARE = 0.6;
const SITE_TEMPERATURE_FACTOR = 6;
/** How far, in the scale's units, one may miss its ceiling and still get a second look. */
const MARGIN = 0.3;

/** Metropolis's rule on flows. A move changes who may use a facility, or which are open, and the flow follows exactly. */
export class FlowAnnealing implements LocalSearch {
  readonly state = { steps: 0, bestCost: 0.5 };
  private readonly bestQuantity: Int32Array;
  private readonly repair: Repair;
  /** The ticks by which changes of sites are behind their share. */
  private siteCredit = 0;
  private ticks = 0;

  constructor(
    readonly flow: Flow,
    private readonly sites: SiteChanges,
    private readonly unit: number,
    private readonly random: Random,
  ) {
    this.repair = new Repair(flow);
    this.state.bestCost = flow.cost;
    this.bestQuantity = flow.quantity.slice();
  }

  best(): Shipments {
    return this.flow.shipments(this.bestQuantity);
  }

  advance(temperature: number): number {
    const { flow, random } = this;
    let spent = 0;
    while (spent < TICKS_PER_ADVANCE) {
      const changesSites = this.siteCredit > 0;
      if (changesSites) this.changeSites(flow.cost + SITE_TEMPERATURE_FACTOR * temperature * random.exponential());
      else this.admit(random.pick(flow.network.customers), temperature);
      flow.keep();
      if (flow.cost < this.state.bestCost) {
        this.state.bestCost = flow.cost;
        this.bestQuantity.set(flow.quantity);
      }
      const ticks = this.ticks + this.repair.takeTicks();
      this.ticks = 0;
      this.siteCredit += (SITE_SHARE - Number(changesSites)) * ticks;
      spent += ticks;
    }
    this.state.steps++;
    return spent;
  }

  /** Lets a customer into a facility that would be cheaper, at the expense of those there that are incompatible with it. */
  private admit(customer: number, temperature: number): void {
    const { flow, repair, random } = this;
    const { firstArc, unitCost, rivals } = flow.network;
    const paid = flow.offerOn(flow.firstOf[customer]);
    let chosen = NONE;
    for (let arc = firstArc[customer], seen = 0; arc < firstArc[customer + 1] && unitCost[arc] < paid; arc++) {
      if (flow.offerOn(arc) < paid && random.below(++seen) === 0) chosen = arc;
    }
    this.ticks += TICKS_PER_TRY;
    if (chosen === NONE) return;
    const mark = flow.journal.length;
    const ceiling = Math.floor(flow.cost + temperature * random.exponential());
    for (let place = rivals.first[chosen]; place < rivals.first[chosen + 1]; place++) {
      if (flow.quantity[rivals.items[place]] > 0) repair.evict(rivals.items[place]);
    }
    repair.lift(customer);
    if (!repair.finish(ceiling)) flow.undo(mark);
  }

  private changeSites(ceiling: number): void {
    const { flow, repair } = this;
    const facilities = this.sites.draw(flow);
    this.ticks += 5 * TICKS_PER_TRY;
    if (facilities.length === 0) return;
    const closed = facilities.filter((facility) => !flow.isOpen(facility));
    for (const facility of facilities) if (flow.isOpen(facility)) repair.close(facility);
    for (const facility of closed) repair.open(facility);
    const isNear = repair.finish(Math.floor(ceiling + MARGIN * this.unit));
    // The repair settles conflicts by who comes first, so a near miss deserves a second look.
    if (isNear && flow.cost > ceiling) for (const customer of this.customersNear(facilities)) this.admit(customer, 0);
    if (!isNear || flow.cost > ceiling) flow.undo();
  }

  private customersNear(facilities: number[]): Set<number> {
    const { arcsAt, customerOf } = this.flow.network;
    const near = new Set<number>();
    for (const facility of facilities) {
      for (let place = arcsAt.first[facility]; place < arcsAt.first[facility + 1]; place++)
        near.add(customerOf[arcsAt.items[place]]);
    }
    return near;
  }
}
