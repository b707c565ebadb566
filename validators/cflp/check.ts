import { cflp } from "../../common/formats/facilities/cflp.ts";
import { costsOf, type FacilityFile } from "../../common/formats/facilities/facility-file.ts";
import type { WrittenShipments } from "../../common/formats/facilities/shipment-lines.ts";
import type { Validator, Verdict } from "../check-stream.ts";
import { loadFigure } from "./figure.ts";

const shown = (cost: number) => (Number.isInteger(cost) ? cost : Number(cost.toFixed(6)));

/** What makes a solution impossible to cost. */
function malformations(
  { capacity, demand }: FacilityFile,
  { shipments, rowLengths, isWhole }: WrittenShipments,
): string[] {
  if (!isWhole) return ["the solution is empty or cut off: it has no closing bracket"];
  if (rowLengths && (rowLengths.length !== demand.length || rowLengths.some((length) => length !== capacity.length))) {
    return [`the matrix must have ${demand.length} rows of ${capacity.length} quantities`];
  }
  return shipments.flatMap(({ customer, facility, quantity }) => {
    if (demand[customer] === undefined) return `customer ${customer + 1} is not among 1 to ${demand.length}`;
    if (capacity[facility] === undefined) return `facility ${facility + 1} is not among 1 to ${capacity.length}`;
    return quantity < 0 ? `customer ${customer + 1} gets ${quantity} from facility ${facility + 1}` : [];
  });
}

function checkShipments(file: FacilityFile, written: WrittenShipments): Verdict {
  const violations = malformations(file, written);
  if (violations.length > 0) return { cost: null, violations };
  const { capacity, demand, pairs } = file;
  const { fixedCost, unitCost } = costsOf(file);
  const conflicted = new Set<number>();
  const load = Array.from(capacity, () => 0);
  const received = Array.from(demand, () => 0);
  const suppliers = Array.from(demand, (): number[] => []);
  let shipping = 0;
  for (const { customer, facility, quantity } of written.shipments) {
    load[facility] += quantity;
    received[customer] += quantity;
    shipping += quantity * unitCost[customer * capacity.length + facility];
    if (quantity > 0 && !suppliers[customer].includes(facility)) suppliers[customer].push(facility);
  }
  for (const [customer, quantity] of received.entries()) {
    if (quantity !== demand[customer])
      violations.push(`customer ${customer + 1} gets ${quantity}, but its demand is ${demand[customer]}`);
  }
  for (const [facility, quantity] of load.entries()) {
    if (quantity > capacity[facility])
      violations.push(`facility ${facility + 1} ships ${quantity}, above its capacity of ${capacity[facility]}`);
  }
  for (let index = 0; index < pairs.length; index += 2) {
    for (const facility of suppliers[pairs[index]]) {
      if (!suppliers[pairs[index + 1]].includes(facility)) continue;
      conflicted.add(facility);
      violations.push(
        `facility ${facility + 1} supplies the incompatible customers ${pairs[index] + 1} and ${pairs[index + 1] + 1}`,
      );
    }
  }
  const opening = load.reduce((sum, quantity, facility) => sum + (quantity > 0 ? fixedCost[facility] : 0), 0);
  return {
    cost: opening + shipping,
    parts: { opening: shown(opening), shipping: shown(shipping) },
    violations,
    draw: () => loadFigure(load, capacity, conflicted),
  };
}

export const validator: Validator<typeof cflp> = {
  problem: cflp,
  subject: "a facility location solution",
  check: (shipments, { data }) => checkShipments(data, shipments),
};
