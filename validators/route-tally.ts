import { quote } from "../common/basics/errors.ts";
import { counted } from "../common/basics/values.ts";
import type { RouteLine } from "../common/formats/routing/route-lines.ts";
import type { Depot } from "../common/formats/routing/tsplib-demands.ts";
import type { Rounding, TsplibGraph } from "../common/formats/routing/tsplib-graph.ts";
import type { Sketch } from "./picture/route-map.ts";
import { tsplibDistance } from "./tsplib-distance.ts";

/** Whole amounts are compared exactly; sums of fractions get a billionth for their rounding errors. */
export function exceeds(amount: number, limit: number): boolean {
  return amount > (Number.isInteger(amount) ? limit : limit * (1 + 1e-9));
}

export function shown(amount: number): number {
  return Number(amount.toPrecision(15));
}

/** What a problem's options say of its routes. */
export interface Driving {
  rounding: Rounding;
  isOpen: boolean;
}

/** How to write a distance for people. */
function distanceText({ unit, weightType }: TsplibGraph, distance: number): string {
  const rounded = Number((unit === "m" ? distance / 1000 : distance).toFixed(1));
  return unit || weightType === "GEO" ? `${rounded} ${unit === "mi" ? unit : "km"}` : `length ${rounded}`;
}

export interface FollowedRoute {
  label: number;
  load: number;
  length: number;
  /** The places in the file of its known customers. */
  places: number[];
  /** The distance to each of those places from the one before, and last, unless routes are open, that back to the depot. */
  legs: number[];
}

/** Follows routes, and notes whom they visit. */
export class RouteTally {
  readonly violations: string[] = [];
  readonly sketch: Sketch;
  /** False once a route has visited a customer, or taken a road, that does not exist. */
  hasCost = true;
  private readonly customerCount: number;
  private readonly visitors: number[][];

  constructor(
    private readonly file: TsplibGraph & Depot,
    private readonly driving: Driving,
  ) {
    this.customerCount = file.ids.length - 1;
    this.sketch = { depot: file.depotIndex, routes: [], faultyPlaces: [], isOpen: driving.isOpen };
    this.visitors = file.ids.map(() => []);
  }

  follow({ label, customers }: RouteLine, colour: number): FollowedRoute {
    const { file, customerCount } = this;
    const places: number[] = [];
    const drawn = { places, colour, number: label, label: `route ${label}` };
    this.sketch.routes.push(drawn);
    let load = 0;
    const legs: number[] = [];
    let position = file.depotIndex;
    for (const customer of customers) {
      if (customer < 1 || customer > customerCount) {
        this.blameRoute(`route #${label} visits unknown customer ${customer}; customers are 1 to ${customerCount}`);
        this.hasCost = false;
        continue;
      }
      this.visitors[customer].push(label);
      load += file.demands[this.indexOf(customer)];
      legs.push(this.drive(label, position, this.indexOf(customer)));
      position = this.indexOf(customer);
      places.push(position);
    }
    if (!this.driving.isOpen) legs.push(this.drive(label, position, file.depotIndex));
    const length = legs.reduce((sum, leg) => sum + leg, 0);
    drawn.label += `: ${counted(places.length, "stop")}, load ${shown(load)}, ${distanceText(file, length)}`;
    return { label, load, length, places, legs };
  }

  /** For the route last followed. */
  blameRoute(violation: string): void {
    const { routes } = this.sketch;
    routes[routes.length - 1].isViolated = true;
    this.violations.push(violation);
  }

  /** For the route last followed, and one of its customers. */
  blameVisit(place: number, violation: string): void {
    this.sketch.faultyPlaces.push(place);
    this.blameRoute(violation);
  }

  /** Call after the last route. */
  checkVisits(): void {
    for (let customer = 1; customer <= this.customerCount; customer++) {
      const name = this.customerAt(this.indexOf(customer));
      const labels = this.visitors[customer].map((label) => `#${label}`);
      if (labels.length !== 1) this.sketch.faultyPlaces.push(this.indexOf(customer));
      if (labels.length === 0) this.violations.push(`${name} is not visited`);
      if (labels.length > 1)
        this.violations.push(`${name} is visited ${labels.length} times, by routes ${labels.join(", ")}`);
    }
  }

  /** Names a customer both as the solution and as the instance does. */
  customerAt(place: number): string {
    const { depotIndex, ids, names } = this.file;
    if (place === depotIndex) return "the depot";
    return `customer ${place < depotIndex ? place + 1 : place} (${names?.[place] ? quote(names[place]) : `node ${ids[place]}`})`;
  }

  /** An arc with no road counts as 0, so that the rest can still be checked. */
  private drive(label: number, from: number, to: number): number {
    const distance = tsplibDistance(this.file, this.driving.rounding, from, to);
    if (distance < Infinity) return distance;
    this.blameRoute(
      `route #${label} goes from ${this.customerAt(from)} to ${this.customerAt(to)}, where there is no road`,
    );
    this.hasCost = false;
    return 0;
  }

  private indexOf(customer: number): number {
    return customer <= this.file.depotIndex ? customer - 1 : customer;
  }
}
