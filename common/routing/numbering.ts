// How a solver's nodes relate to those of its files.

import { quote, type Refuse } from "../basics/errors.ts";
import { degreesOf } from "../formats/routing/degrees.ts";
import type { RouteLine, RouteParts } from "../formats/routing/route-lines.ts";
import type { Depot } from "../formats/routing/tsplib-demands.ts";
import type { DistanceUnit, Rounding, TsplibGraph } from "../formats/routing/tsplib-graph.ts";
import { carriedHeading } from "../formats/routing/visit-table.ts";
import type { Routes } from "./instance.ts";
import { depotFirstOrder, tsplibMetric, withoutReturns } from "./metric.ts";

/** What people know the nodes by. */
export interface Labels {
  /** Each node's place and id in the instance file. */
  order: number[];
  fileId: number[];
  names?: string[];
  stopIds?: string[];
  /** The user's own columns, under their headings in a plan. */
  carried?: { heading: string; cellOf(node: number): string }[];
  degrees?: number[][];
  unit?: DistanceUnit;
  /** Routes do not return to the depot. */
  isOpen: boolean;
}

export interface Numbering extends Labels {
  /** Each node's number in solution files. */
  customerNumber: number[];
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

/** Node `k` is the one at place `order[k]` in the file. */
export function labelNodes(file: TsplibGraph, order: number[], isOpen: boolean): Labels {
  const inOrder = <Value>(values: Value[]) => order.map((index) => values[index]);
  const degrees = degreesOf(file);
  const unit = file.weightType === "GEO" ? "km" : file.unit;
  return {
    order,
    fileId: inOrder(file.ids),
    names: file.names && inOrder(file.names),
    stopIds: file.stopIds && inOrder(file.stopIds),
    carried: file.carried?.map(({ heading, cells }) => ({
      heading: carriedHeading(heading),
      cellOf: (node) => cells[order[node]],
    })),
    degrees: degrees && inOrder(degrees),
    unit,
    isOpen,
  };
}

export function numberNodes(file: TsplibGraph & Depot, rounding: Rounding, isOpen: boolean) {
  const { demands, depotIndex } = file;
  const order = depotFirstOrder(file, depotIndex);
  const metric = tsplibMetric(file, rounding, order);
  return {
    metric: isOpen ? withoutReturns(metric) : metric,
    demand: Float64Array.from(order, (index) => demands[index]),
    customerNumber: order.map((index) => (index === depotIndex ? 0 : index < depotIndex ? index + 1 : index)),
    ...labelNodes(file, order, isOpen),
  };
}

export function customerName({ customerNumber, fileId, names }: Numbering, customer: number): string {
  return `${names?.[customer] ? quote(names[customer]) : `node ${fileId[customer]}`} (customer ${customerNumber[customer]})`;
}

export function customersInFileOrder({ customerNumber }: Numbering): number[] {
  const nodes = [...customerNumber];
  for (const [node, number] of customerNumber.entries()) nodes[number] = node;
  return nodes.slice(1);
}

export function routeParts({ customerNumber, names, stopIds }: Numbering, routes: Routes): RouteParts {
  const looked = <Value>(values: Value[]) => routes.map((route) => route.map((customer) => values[customer]));
  return {
    routes: looked(customerNumber),
    ...(names && { names: looked(names) }),
    ...(stopIds && { ids: looked(stopIds) }),
  };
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
