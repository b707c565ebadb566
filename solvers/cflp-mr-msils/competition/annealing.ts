import type { LocalSearch } from "../../../common/search/anneal.ts";
import type { Random } from "../../../common/search/random.ts";
import { NONE, type Shipments } from "../instance.ts";
import type { Flow } from "./flow.ts";
import { Repair } from "./repair.ts";
import type { SiteChanges } from "./site-changes.ts";

/** A tiny network has few moves, and gains more from restarts than from trying them again. */
const TICKS_PER_ADVANCE = { most: 300_000, perArc: 300 };
const TICKS_PER_TRY = 150;
/** Changes of sites get this share of the work. They are larger than admissions, and so get a higher temperature. */
const SITE_SHARE = 0.6;
const SITE_TEMPERATURE_FACTOR = 6;
/** How far, in the scale's units, one may miss its ceiling and still get a second look. */
const MARGIN = 0.3;
/** A customer with fewer open facilities that would have it, its present one included, is cornered. */
const FEW_CHOICES = 3;
const CHAIN_CHANCE = 0.8;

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
    const planned = Math.min(TICKS_PER_ADVANCE.most, TICKS_PER_ADVANCE.perArc * flow.quantity.length);
    let spent = 0;
    while (spent < planned) {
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
    const { firstArc, unitCost } = flow.network;
    const paid = flow.offerOn(flow.firstOf[customer]);
    let chosen = NONE;
    for (let arc = firstArc[customer], seen = 0; arc < firstArc[customer + 1] && unitCost[arc] < paid; arc++) {
      if (flow.offerOn(arc) < paid && random.below(++seen) === 0) chosen = arc;
    }
    this.ticks += TICKS_PER_TRY;
    if (chosen === NONE) return;
    const mark = flow.journal.length;
    const ceiling = Math.floor(flow.cost + temperature * random.exponential());
    this.evictRivals(chosen, flow.network.facilityOf[flow.firstOf[customer]], customer);
    repair.lift(customer);
    if (!repair.finish(ceiling)) flow.undo(mark);
  }

  /**
   * Clears the way for an arc. A rival with hardly anywhere else to go may take the facility that the arc's customer
   * leaves, and evict its own rivals there: a Kempe chain, as in graph colouring. The earlier in the chain are served first.
   */
  private evictRivals(arc: number, vacated: number, admitted: number): void {
    const { flow, repair, random } = this;
    const { rivals, customerOf, facilityOf, firstArc } = flow.network;
    for (let place = rivals.first[arc]; place < rivals.first[arc + 1]; place++) {
      const rivalArc = rivals.items[place];
      const rival = customerOf[rivalArc];
      if (flow.quantity[rivalArc] === 0 || rival === admitted) continue;
      const isCornered = flow.choicesOf(rival, FEW_CHOICES) < FEW_CHOICES && random.chance(CHAIN_CHANCE);
      repair.evict(rivalArc);
      const rank = isCornered ? facilityOf.subarray(firstArc[rival], firstArc[rival + 1]).indexOf(vacated) : -1;
      if (rank < 0) continue;
      this.evictRivals(firstArc[rival] + rank, facilityOf[arc], admitted);
      repair.expectFirst(rival);
    }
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
