// How a solver's nodes relate to those of its files.
import type { Refuse } from "../basics/errors.ts";
import type { RouteLine } from "../formats/routing/route-lines.ts";
import type { Depot } from "../formats/routing/tsplib-demands.ts";
import type { Rounding, TsplibGraph } from "../formats/routing/tsplib-graph.ts";
import type { Routes } from "./instance.ts";
import { depotFirstOrder, tsplibMetric } from "./metric.ts";

export interface Numbering {
  /** Each node's number in solution files. */
  customerNumber: number[];
  /** Each node's id in the instance file. */
  fileId: number[];
}

/** Lets a sum of fractions reach its limit exactly, whatever its rounding errors. The validator allows twice this. */
const SUM_TOLERANCE = 5e-10;

export function withTolerance(limit: number, termsAreIntegers: boolean): number {
  return termsAreIntegers ? limit : limit + Math.min(limit * SUM_TOLERANCE, 1e-4);
}

/** An amount or limit as the file would state it, without rounding errors or tolerance. */
export function shown(amount: number): number {
  return Number.isInteger(amount) ? amount : Number(amount.toPrecision(8));
}

export function numberNodes(file: TsplibGraph & Depot, rounding: Rounding) {
  const { demands, depotIndex } = file;
  const order = depotFirstOrder(file, depotIndex);
  return {
    order,
    metric: tsplibMetric(file, rounding, order),
    demand: Float64Array.from(order, (index) => demands[index]),
    customerNumber: order.map((index) => (index === depotIndex ? 0 : index < depotIndex ? index + 1 : index)),
    fileId: order.map((index) => file.ids[index]),
  };
}

export function customerName({ customerNumber, fileId }: Numbering, customer: number): string {
  return `node ${fileId[customer]} (customer ${customerNumber[customer]})`;
}

export function customersInFileOrder({ customerNumber }: Numbering): number[] {
  const nodes = [...customerNumber];
  for (const [node, number] of customerNumber.entries()) nodes[number] = node;
  return nodes.slice(1);
}

export function numberedRoutes({ customerNumber }: Numbering, routes: Routes): number[][] {
  return routes.map((route) => route.map((customer) => customerNumber[customer]));
}

/** The nodes on each line of an initial solution, which must visit every customer once. */
export function routesOnLines(lines: RouteLine[], { customerNumber }: Numbering, refuse: Refuse): Routes {
  const unvisited = new Map(customerNumber.map((number, node) => [number, node]));
  unvisited.delete(0);
  const routes = lines.map(({ customers, line }) => {
    return customers.map((number) => {
      const isKnown = number >= 1 && number < customerNumber.length;
      const fault = isKnown ? "is visited twice" : `is not among 1 to ${customerNumber.length - 1}`;
      const node = unvisited.get(number) ?? refuse(`customer ${number} ${fault}`, line);
      unvisited.delete(number);
      return node;
    });
  });
  const [missing] = unvisited.keys();
  if (missing !== undefined) refuse(`customer ${missing} is not visited`);
  return routes;
}
