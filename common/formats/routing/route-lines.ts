import { InputError, quote } from "../../basics/errors.ts";
import { integersIn, readIntegers } from "../text/integer-list.ts";
import type { Block } from "../text/solution-stream.ts";
import type { Source } from "../text/source.ts";

export interface RouteLine {
  label: number;
  /** Numbered from 1 in the instance's order, skipping the depot. */
  customers: number[];
  line?: number;
}

const ROUTE_LINE = /^route\s*#?\s*(\d+)\s*:\s*(.*)$/i;

export function readRouteLines(fileName: string, block: Block): RouteLine[] {
  return block.lines.map(({ text, number }) => {
    const [, label, list] = ROUTE_LINE.exec(text) ?? [];
    if (label === undefined) {
      throw new InputError(fileName, number, `expected "Route #1: 3 1 2", "Time" or "Cost", found ${quote(text)}`);
    }
    return {
      label: Number(label),
      customers: readIntegers(fileName, number, list, (word) => `${word} is not a customer number`),
      line: number,
    };
  });
}

export function takeRoutes(routes: number[][]): RouteLine[] {
  return routes.map((route, index) => ({ label: index + 1, customers: integersIn(route, "a customer number") }));
}

/** How a problem whose solutions are routes, and nothing more, reads and writes them. */
export const ROUTE_SOLUTIONS = {
  readSolution: ({ name }: Source, block: Block) => readRouteLines(name, block),
  takeSolution: ({ routes }: { routes: number[][] }) => takeRoutes(routes),
  formatSolution: ({ routes }: { routes: number[][] }) => formatRouteLines(routes),
};

export function formatRouteLines(routes: readonly (readonly number[])[]): string {
  return routes.map((customers, index) => `Route #${index + 1}: ${customers.join(" ")}\n`).join("");
}
