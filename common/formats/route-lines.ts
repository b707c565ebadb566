import { InputError, quote } from "../cli/errors.ts";
import { parseDecimal } from "./numbers.ts";
import type { Block } from "./solution-stream.ts";

export interface RouteLine {
  label: number;
  /** Numbered from 1 in the instance's order, skipping the depot. */
  customers: number[];
  line: number;
}

const ROUTE_LINE = /^route\s*#?\s*(\d+)\s*:\s*(.*)$/i;

export function readIntegers(fileName: string, line: number, list: string, expected: string): number[] {
  return (list.match(/[^\s,]+/g) ?? []).map((word) => {
    const value = parseDecimal(word);
    if (Number.isInteger(value)) return value;
    throw new InputError(fileName, line, `${quote(word)} is not ${expected}`);
  });
}

export function readRouteLines(fileName: string, block: Block): RouteLine[] {
  return block.lines.map(({ text, number }) => {
    const [, label, list] = ROUTE_LINE.exec(text) ?? [];
    if (label === undefined) {
      throw new InputError(fileName, number, `expected "Route #1: 3 1 2", "Time" or "Cost", found ${quote(text)}`);
    }
    return { label: Number(label), customers: readIntegers(fileName, number, list, "a customer number"), line: number };
  });
}

export function formatRouteLines(routes: readonly (readonly number[])[]): string {
  return routes.map((customers, index) => `Route #${index + 1}: ${customers.join(" ")}\n`).join("");
}
