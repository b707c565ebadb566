import type { Random } from "../../search/random.ts";
import { allCustomers, DEPOT, depotLength, type Routes, routeLength, routeLoad, totalLength } from "../instance.ts";
import { assignVehicles, type FleetInstance } from "./assignment.ts";
import { fillVehicles } from "./first-routes.ts";

/** The mean length of an arc between customers. The fallbacks are for those who share one place, or each need a vehicle. */
function meanInnerArc(instance: FleetInstance, routes: Routes): number {
  const customerCount = instance.metric.size - 1;
  const length = totalLength(instance, routes);
  const innerArc = (length - depotLength(instance, routes)) / Math.max(1, customerCount - routes.length);
  return innerArc > 1e-9 * length ? innerArc : length / customerCount || 1;
}

/** What a unit of demand costs on each type: a full vehicle drives to a typical customer, serves its share, and returns. */
function costsPerDemand(instance: FleetInstance, arcLength: number): number[] {
  const customers = allCustomers(instance);
  const totalDemand = routeLoad(instance, customers) || 1;
  const roundTrip = customers.reduce((sum, customer) => sum + routeLength(instance, [customer]), 0) / customers.length;
  return instance.types.map(({ capacity, fixedCost, unitCost }) => {
    const load = Math.min(capacity, totalDemand) || 1e-9;
    return (fixedCost + unitCost * (roundTrip + (arcLength * customers.length * load) / totalDemand)) / load;
  });
}

/** Guesses at a good fleet. */
export class FleetChoice {
  private readonly rates: number[];

  constructor(
    private readonly instance: FleetInstance,
    private readonly savingsRoutes: Routes,
    private readonly random: Random,
  ) {
    this.rates = costsPerDemand(instance, meanInnerArc(instance, savingsRoutes));
  }

  /** Fills the types that seem cheapest first, along the savings routes. With noise, restarts try different fleets. */
  fill(noise: number): Routes {
    const { random, savingsRoutes } = this;
    const rates = this.rates.map((rate) => rate * (1 + noise * random.fraction()));
    const typeOrder = [...rates.keys()].sort((first, second) => rates[first] - rates[second]);
    // Close numbers are close customers, so a vehicle that goes on to the next route has not far to go.
    const { size } = this.instance.metric;
    const shift = random.below(size);
    const place = (route: number[]) => (route[route.length >> 1] + shift) % size;
    const customers = savingsRoutes.toSorted((first, second) => place(first) - place(second)).flat();
    return fillVehicles(this.instance, customers, typeOrder);
  }

  /**
   * Refills the same vehicles, so that those that are dearest to drive get the customers near the depot, in a circle or
   * towards one customer. When vehicles are full, an anneal can hardly move a large route across the map.
   */
  refillFromDepot(routes: Routes): Routes {
    const { instance, random } = this;
    const { distance, size } = instance.metric;
    const used = assignVehicles(instance, routes)?.types ?? [];
    const types = instance.types.map((type, index) => ({ ...type, count: used.filter((own) => own === index).length }));
    const dearestFirst = [...types.keys()].sort((first, second) => types[second].unitCost - types[first].unitCost);
    const focus = random.chance(0.5) ? DEPOT : random.below(size);
    const remoteness = (customer: number) => distance(DEPOT, customer) + distance(focus, customer);
    const customers = allCustomers(instance).sort((first, second) => remoteness(first) - remoteness(second));
    return fillVehicles({ ...instance, types }, customers, dearestFirst);
  }
}
