// The capacitated warehouse location files of OR-Library (Beasley, 1988).

import { Scanner } from "../text/scanner.ts";
import type { Source } from "../text/source.ts";
import {
  costFields,
  type FacilityFile,
  LARGEST_VALUE,
  MOST_CUSTOMERS,
  MOST_FACILITIES,
  overflowFault,
  sizeFault,
} from "./facility-file.ts";

/** `givenCapacity` stands in where a file has the word "capacity". */
export function readOrLibraryFile(source: Source, givenCapacity: number | undefined): FacilityFile {
  const scanner = new Scanner(source, { comments: "%#" });
  function goTo(what: string): string {
    return scanner.findWord() ? what : scanner.fail(`the file ends before ${what}`);
  }
  const count = (what: string, most: number) => scanner.integer(goTo(what), 0, most);
  function cost(what: string, units: number): number {
    const value = scanner.number(goTo(what));
    const most = LARGEST_VALUE * Math.max(1, units);
    if (value < 0 || value > most) scanner.fail(`${what} must be from 0 to ${most}, not ${value}`);
    return units > 0 ? value / units : 0;
  }

  const facilities = count("the number of facilities", MOST_FACILITIES);
  const customers = count("the number of customers", MOST_CUSTOMERS);
  const tooLarge = sizeFault(facilities, customers);
  if (tooLarge) scanner.fail(tooLarge);
  scanner.endLine("OR-Library's numbers of facilities and customers");
  const capacity = new Int32Array(facilities);
  const fixedCost = new Float64Array(facilities);
  for (let facility = 0; facility < facilities; facility++) {
    const what = goTo(`the capacity of facility ${facility + 1}`);
    if (scanner.peek().toLowerCase() !== "capacity") capacity[facility] = count(what, LARGEST_VALUE);
    else if (givenCapacity === undefined)
      scanner.fail('the file has the word "capacity" in place of one; give --capacity');
    else scanner.word();
    fixedCost[facility] = cost(`the fixed cost of facility ${facility + 1}`, 1);
  }
  const demand = new Int32Array(customers);
  const unitCost = new Float64Array(customers * facilities);
  for (let customer = 0; customer < customers; customer++) {
    demand[customer] = count(`the demand of customer ${customer + 1}`, LARGEST_VALUE);
    const what = `a cost of customer ${customer + 1}`;
    for (let facility = 0; facility < facilities; facility++)
      unitCost[customer * facilities + facility] = cost(what, demand[customer]);
  }
  if (scanner.findWord()) scanner.endLine(`the costs of all ${customers} customers`);
  const file = { capacity, demand, ...costFields(fixedCost, unitCost), pairs: new Int32Array() };
  const overflow = overflowFault(file);
  return overflow ? scanner.fail(overflow) : file;
}
