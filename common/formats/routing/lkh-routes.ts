// LKH's own files for routes, which name nodes by their ids. Its third kind, after SINTEF's, has plain route lines.

import { InputError } from "../../basics/errors.ts";
import { readIntegers } from "../text/integer-list.ts";
import type { Line } from "../text/text-stream.ts";
import { customerNumbers } from "./tsplib-demands.ts";

export interface Nodes {
  ids: number[];
  depotIndex: number;
}

/** A line of an MTSP_SOLUTION_FILE, such as "1 5 3 1 (#2)  Cost: 120". */
const SALESMAN_LINE = /^([\d ]+)\(#\d+\)/;
const END_OF_TOUR = -1;

/** Undefined for lines of any other kind. In a TOUR_SECTION, each id past the last node's is the depot again. */
export function readLkhRoutes(fileName: string, lines: Line[], { ids, depotIndex }: Nodes) {
  const section = lines.findIndex(({ text }) => /^tour_section/i.test(text));
  const listed = section >= 0 ? lines.slice(section + 1) : lines.filter(({ text }) => SALESMAN_LINE.test(text));
  if (listed.length === 0) return undefined;
  const numberOf = new Map(customerNumbers(ids.length, depotIndex).map((number, place) => [ids[place], number]));
  const lastId = ids.reduce((most, id) => Math.max(most, id));
  const routes: { customers: number[]; line?: number }[] = [{ customers: [] }];
  for (const { text, number: line } of listed) {
    const list = SALESMAN_LINE.exec(text)?.[1] ?? text;
    for (const id of readIntegers(fileName, line, list, (word) => `${word} is not a node id`)) {
      if (id === END_OF_TOUR) break;
      const number = id > lastId ? 0 : numberOf.get(id);
      if (number === undefined) throw new InputError(fileName, line, `${id} is not one of the nodes`);
      if (number === 0) routes.push({ customers: [], line });
      else routes[routes.length - 1].customers.push(number);
    }
  }
  // A tour is a circle, and need not start at the depot.
  const [opening, ...others] = routes;
  for (const customer of opening.customers) others.at(-1)?.customers.push(customer);
  return others.filter(({ customers }) => customers.length > 0).map((route, index) => ({ ...route, label: index + 1 }));
}
