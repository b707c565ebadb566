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

export function readRouteLines(fileName: string, block: Block): RouteLine[] {
  return block.lines.map(({ text, number }) => {
    const [, label, list] = ROUTE_LINE.exec(text) ?? [];
    if (label === undefined) {
      throw new InputError(fileName, number, `expected "Route #1: 3 1 2", "Time" or "Cost", found ${quote(text)}`);
    }
    const customers = (list.match(/[^\s,]+/g) ?? []).map((word) => {
      const customer = parseDecimal(word);
      if (Number.isInteger(customer)) return customer;
      throw new InputError(fileName, number, `${quote(word)} is not a customer number`);
    });
    return { label: Number(label), customers, line: number };
  });
}

export function formatRouteLines(routes: readonly (readonly number[])[]): string {
  return routes.map((customers, index) => `Route #${index + 1}: ${customers.join(" ")}\n`).join("");
}
