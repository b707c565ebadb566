import type { Rounding } from "../../common/formats/cvrp-options.ts";
import type { CvrpFile } from "../../common/formats/cvrplib.ts";
import type { RoutingInstance } from "../../common/routing/instance.ts";
import { depotFirstOrder, tsplibMetric } from "../../common/routing/metric.ts";

export interface CvrpInstance extends RoutingInstance {
  /** Each node's number in solution files. */
  customerNumber: number[];
  /** Each node's id in the instance file. */
  fileId: number[];
}

/** Lets a sum of fractions reach its limit exactly, whatever its rounding errors. The validator allows twice this. */
const SUM_TOLERANCE = 5e-10;

function withTolerance(limit: number, termsAreIntegers: boolean): number {
  return termsAreIntegers ? limit : limit + Math.min(limit * SUM_TOLERANCE, 1e-4);
}

export function createInstance(file: CvrpFile, rounding: Rounding): CvrpInstance {
  const { demands, depotIndex, serviceTime, vehicles } = file;
  const order = depotFirstOrder(file, depotIndex);
  const metric = tsplibMetric(file, rounding, order);
  return {
    metric,
    demand: Float64Array.from(order, (index) => demands[index]),
    capacity: withTolerance(file.capacity, demands.every(Number.isInteger)),
    durationLimit: withTolerance(file.durationLimit, metric.isIntegral && Number.isInteger(serviceTime)),
    serviceTime,
    vehicles,
    customerNumber: order.map((index) => (index === depotIndex ? 0 : index < depotIndex ? index + 1 : index)),
    fileId: order.map((index) => file.ids[index]),
  };
}

export function customerName({ customerNumber, fileId }: CvrpInstance, customer: number): string {
  return `node ${fileId[customer]} (customer ${customerNumber[customer]})`;
}

/** An amount or limit as the file would state it, without rounding errors or tolerance. */
export function shown(amount: number): number {
  return Number.isInteger(amount) ? amount : Number(amount.toPrecision(8));
}
