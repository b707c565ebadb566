import type { Budget } from "../../common/search/budget.ts";
import { clashesWith, type FacilityInstance, NONE, type Shipments, unitCostOf } from "./instance.ts";

const TICKS_PER_CHANGE = 80;
const TICKS_PER_FACILITY = 4;

/** Shipments under construction, which may leave demand unserved but break no other rule. Changes can be undone. */
export class Plan {
  cost = 0;
  readonly room: Int32Array;
  readonly unserved: Int32Array;
  /** Each facility's customers, and beside them what it ships to each. */
  readonly customersAt: number[][];
  readonly quantitiesAt: number[][];
  readonly suppliersOf: number[][];
  private readonly journal: Shipments = [];

  constructor(
    readonly instance: FacilityInstance,
    private readonly budget: Pick<Budget, "spend">,
    shipments: Shipments = [],
  ) {
    this.room = instance.capacity.slice();
    this.unserved = instance.demand.slice();
    this.customersAt = Array.from(this.room, () => []);
    this.quantitiesAt = Array.from(this.room, () => []);
    this.suppliersOf = Array.from(this.unserved, () => []);
    for (const { customer, facility, quantity } of shipments) this.change(customer, facility, quantity);
    budget.spend(TICKS_PER_CHANGE * (this.room.length + this.unserved.length));
  }

  isUsed(facility: number): boolean {
    return this.customersAt[facility].length > 0;
  }

  loadOf(facility: number): number {
    return this.instance.capacity[facility] - this.room[facility];
  }

  /** Whether nobody at the facility, but for one who is leaving, is incompatible with the customer. */
  tolerates(facility: number, customer: number, leaving = NONE): boolean {
    const { instance } = this;
    if (clashesWith(instance, customer, this.customersAt[facility], leaving)) return false;
    return !clashesWith(instance, customer, instance.settledAt[facility]);
  }

  /** A negative quantity takes goods back. */
  ship(customer: number, facility: number, quantity: number): void {
    this.journal.push({ customer, facility, quantity });
    this.change(customer, facility, quantity);
  }

  /** Ships as much as the customer needs and the facility may give. */
  fill(customer: number, facility: number): void {
    const quantity = Math.min(this.unserved[customer], this.room[facility]);
    if (quantity > 0 && this.tolerates(facility, customer)) this.ship(customer, facility, quantity);
  }

  /** Fills from the facilities in order of a price, as far as that is finite. Tells whether that was enough. */
  serve(customer: number, priceOf: (facility: number, unitCost: number) => number): boolean {
    const { room, unserved, instance } = this;
    while (unserved[customer] > 0) {
      let chosen = NONE;
      let least = Infinity;
      for (let facility = 0; facility < room.length; facility++) {
        if (room[facility] === 0) continue;
        const price = priceOf(facility, unitCostOf(instance, customer, facility));
        if (price >= least || !this.tolerates(facility, customer)) continue;
        least = price;
        chosen = facility;
      }
      this.budget.spend(TICKS_PER_FACILITY * room.length);
      if (chosen === NONE) return false;
      this.fill(customer, chosen);
    }
    return true;
  }

  withdraw(customer: number, facility: number): void {
    this.ship(customer, facility, -this.quantitiesAt[facility][this.customersAt[facility].indexOf(customer)]);
  }

  /** Returns the customers that it had. */
  empty(facility: number): number[] {
    const customers = [...this.customersAt[facility]];
    for (const customer of customers) this.withdraw(customer, facility);
    return customers;
  }

  /** The facilities changed since the last `keep`, with repeats. */
  changedFacilities(): number[] {
    return this.journal.map(({ facility }) => facility);
  }

  keep(): void {
    this.journal.length = 0;
  }

  undo(): void {
    for (const { customer, facility, quantity } of this.journal.reverse()) this.change(customer, facility, -quantity);
    this.keep();
  }

  shipments(): Shipments {
    this.budget.spend(TICKS_PER_CHANGE * this.unserved.length);
    return this.customersAt.flatMap((customers, facility) => {
      return customers.map((customer, place) => ({ customer, facility, quantity: this.quantitiesAt[facility][place] }));
    });
  }

  private change(customer: number, facility: number, quantity: number): void {
    const { instance } = this;
    const customers = this.customersAt[facility];
    const quantities = this.quantitiesAt[facility];
    const suppliers = this.suppliersOf[customer];
    if (customers.length === 0) this.cost += instance.fixedCost[facility];
    let place = customers.indexOf(customer);
    if (place < 0) {
      place = customers.push(customer) - 1;
      quantities.push(0);
      suppliers.push(facility);
    }
    quantities[place] += quantity;
    if (quantities[place] === 0) {
      removeAt(customers, place);
      removeAt(quantities, place);
      removeAt(suppliers, suppliers.indexOf(facility));
    }
    if (customers.length === 0) this.cost -= instance.fixedCost[facility];
    this.cost += quantity * unitCostOf(instance, customer, facility);
    this.room[facility] -= quantity;
    this.unserved[customer] -= quantity;
    this.budget.spend(TICKS_PER_CHANGE);
  }
}

function removeAt(values: number[], place: number): void {
  values[place] = values[values.length - 1];
  values.pop();
}
