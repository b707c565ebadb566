import { InputError, quote } from "../../basics/errors.ts";
import type { Reporting } from "../problem.ts";
import { entriesIn, integersIn, readIntegers } from "../text/integer-list.ts";
import type { Source } from "../text/source.ts";
import type { Block, Line } from "../text/text-stream.ts";
import { type Nodes, readLkhRoutes } from "./lkh-routes.ts";
import { type Known, listsByNames } from "./plan-names.ts";
import { customerNumbers, type Depot } from "./tsplib-demands.ts";
import type { TsplibGraph } from "./tsplib-graph.ts";
import { knownStops, readVisits } from "./visit-table.ts";

export interface RouteLine {
  label: number;
  /** Numbered from 1 in the instance's order, skipping the depot. */
  customers: number[];
  line?: number;
}

export interface RouteParts {
  routes: number[][];
  /** Those of the routes' customers, where the instance has names, and ids beside them. */
  names?: string[][];
  ids?: string[][];
}

const DEPOT = 0;
const ROUTE_LINE = /^(?:route|vehicle)\s*(?:#\s*)?(\d+)\s*:(.*)$/is;
/** Customers from the depot to the depot, with no word before them. */
const BARE_ROUTES = /^0\D.*(?<!\d)0$/;
const ARROW = /->|→|(?<=\s)-(?=\s)|(?<=\d)-(?=\d)/g;
/** Words, with no list of numbers that could be a route. */
const REMARK = /^(?!route\s*(#\s*)?\d)[^\d\s](?![^:]*:\s*\d+[\s,]+\d[\d\s,]*$)/i;

function routesOn(fileName: string, { text, number: line }: Line, routesBefore: number): RouteLine[] {
  const [, label, list = text] = ROUTE_LINE.exec(text) ?? [];
  if (label === undefined && !BARE_ROUTES.test(text))
    throw new InputError(fileName, line, `expected "Route #1: 3 1 2", "Time" or "Cost", found ${quote(text)}`);
  const stops = readIntegers(fileName, line, list.replace(ARROW, " "), (word) => `${word} is not a customer number`);
  if (label !== undefined) return [{ label: Number(label), customers: stops, line }];
  const routes: RouteLine[] = [];
  for (const stop of stops.slice(0, -1)) {
    if (stop === DEPOT) routes.push({ label: routesBefore + routes.length + 1, customers: [], line });
    else routes[routes.length - 1].customers.push(stop);
  }
  return routes;
}

/** Other solvers write the depot as 0: at both ends of a route, or at the same end of all. */
function withoutDepots(routes: RouteLine[]): RouteLine[] {
  const isAtAll = (end: number) => routes.every(({ customers }) => (customers.at(end) ?? DEPOT) === DEPOT);
  const [startsAll, endsAll] = [isAtAll(0), isAtAll(-1)];
  return routes.map((route) => {
    const { customers } = route;
    const isClosed = customers[0] === DEPOT && customers.at(-1) === DEPOT;
    if (!isClosed && !startsAll && !endsAll) return route;
    return {
      ...route,
      customers: customers.slice(Number(isClosed || startsAll), isClosed || endsAll ? -1 : undefined),
    };
  });
}

export function readRouteLines(fileName: string, { lines }: Block, nodes: Nodes): RouteLine[] {
  return readLkhRoutes(fileName, lines, nodes) ?? withoutDepots(routeLinesIn(fileName, lines));
}

/** With all their numbers, those of depots too. */
export function routeLinesIn(fileName: string, lines: Line[]): RouteLine[] {
  const hasRoutes = lines.some(({ text }) => ROUTE_LINE.test(text) || BARE_ROUTES.test(text));
  const routes: RouteLine[] = [];
  for (const line of lines) {
    if (hasRoutes && !ROUTE_LINE.test(line.text) && REMARK.test(line.text)) continue;
    for (const route of routesOn(fileName, line, routes.length)) routes.push(route);
  }
  return routes;
}

export function takeRoutes(routes: unknown): RouteLine[] {
  const lists = entriesIn(routes, 'a route, as "routes"');
  return withoutDepots(
    lists.map((route, index) => ({ label: index + 1, customers: integersIn(route, "a customer number") })),
  );
}

const customersOf = (data: TsplibGraph & Depot) => knownStops(data, customerNumbers(data.ids.length, data.depotIndex));

export function readRouteTable(source: Source, data: TsplibGraph & Depot, reporting: Reporting, vehicles?: Known) {
  const { routes, types } = readVisits(source, "customer", data, { stops: customersOf(data), vehicles }, reporting);
  return { routes, types };
}

export function routesByNames({ routes, names, ids }: RouteParts, data: TsplibGraph & Depot, reporting: Reporting) {
  return data.names ? listsByNames(routes, names, ids, customersOf(data), reporting) : routes;
}

/** How a problem whose solutions are routes, and nothing more, reads and writes them. */
export function routeSolutions<Data extends TsplibGraph & Depot>() {
  return {
    readSolution: ({ name }: Source, block: Block, data: Data) => readRouteLines(name, block, data),
    readTable: (source: Source, data: Data, reporting: Reporting): RouteParts => ({
      routes: readRouteTable(source, data, reporting).routes,
    }),
    matchNames: (parts: RouteParts, data: Data, reporting: Reporting) => ({
      routes: routesByNames(parts, data, reporting),
    }),
    takeSolution: ({ routes }: RouteParts) => takeRoutes(routes),
    formatSolution: ({ routes }: RouteParts) => formatRouteLines(routes),
  };
}

export function formatRouteLines(routes: readonly (readonly number[])[], labels?: number[]): string {
  return routes.map((customers, index) => `Route #${labels?.[index] ?? index + 1}: ${customers.join(" ")}\n`).join("");
}
