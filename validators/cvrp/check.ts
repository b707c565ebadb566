import type { Rounding } from "../../common/formats/cvrp-options.ts";
import type { CvrpFile } from "../../common/formats/cvrplib.ts";
import type { RouteLine } from "../../common/formats/route-lines.ts";
import type { Verdict } from "../check-stream.ts";
import { tsplibDistance } from "../tsplib-distance.ts";

/** Whole amounts are compared exactly; sums of fractions get a billionth for their rounding errors. */
function exceeds(amount: number, limit: number): boolean {
  return amount > (Number.isInteger(amount) ? limit : limit * (1 + 1e-9));
}

function shown(amount: number): number {
  return Number(amount.toPrecision(15));
}

export function checkRoutes(file: CvrpFile, rounding: Rounding, routes: RouteLine[]): Verdict {
  const customerCount = file.ids.length - 1;
  const indexOf = (customer: number) => (customer <= file.depotIndex ? customer - 1 : customer);
  const exists = (customer: number) => customer >= 1 && customer <= customerCount;
  const visitors: number[][] = Array.from({ length: customerCount + 1 }, () => []);
  const violations: string[] = [];
  const usedRoutes = routes.filter(({ customers }) => customers.length > 0);
  let cost = 0;

  for (const { label, customers } of usedRoutes) {
    let load = 0;
    let length = 0;
    let position = file.depotIndex;
    for (const customer of customers) {
      if (!exists(customer)) {
        violations.push(`route #${label} visits unknown customer ${customer}; customers are 1 to ${customerCount}`);
        continue;
      }
      visitors[customer].push(label);
      load += file.demands[indexOf(customer)];
      length += tsplibDistance(file, rounding, position, indexOf(customer));
      position = indexOf(customer);
    }
    length += tsplibDistance(file, rounding, position, file.depotIndex);
    cost += length;
    const duration = length + file.serviceTime * customers.length;
    if (exceeds(load, file.capacity)) {
      violations.push(`route #${label} has load ${shown(load)}, above the capacity ${file.capacity}`);
    }
    if (exceeds(duration, file.durationLimit)) {
      const what = file.serviceTime > 0 ? "length and service time" : "length";
      violations.push(`route #${label} has ${what} ${shown(duration)}, above the DISTANCE limit ${file.durationLimit}`);
    }
  }

  for (let customer = 1; customer <= customerCount; customer++) {
    const name = `customer ${customer} (node ${file.ids[indexOf(customer)]})`;
    const labels = visitors[customer].map((label) => `#${label}`);
    if (labels.length === 0) violations.push(`${name} is not visited`);
    if (labels.length > 1) violations.push(`${name} is visited ${labels.length} times, by routes ${labels.join(", ")}`);
  }
  if (usedRoutes.length > file.vehicles) {
    violations.push(`the solution has ${usedRoutes.length} routes, above the VEHICLES limit ${file.vehicles}`);
  }
  return { cost: routes.every(({ customers }) => customers.every(exists)) ? cost : null, violations };
}
