// MESS's two solution formats: a list of (customer, facility, quantity), or a matrix of quantities.

import { parseDecimal } from "../../basics/decimals.ts";
import { InputError, quote } from "../../basics/errors.ts";
import type { Block } from "../text/text-stream.ts";

/** Counted from 0, unlike in files and in the library. */
export interface Shipment {
  customer: number;
  facility: number;
  quantity: number;
}

export interface WrittenShipments {
  shipments: Shipment[];
  /** The lengths of the rows, if it is a matrix. */
  rowLengths?: number[];
  /** Whether its closing bracket is there. */
  isWhole: boolean;
}

export function readShipments(fileName: string, { lines }: Block): WrittenShipments {
  const rows: number[][] = [];
  let closing = "";
  let row: number[] | undefined;
  let isWhole = false;
  for (const { text, number } of lines) {
    for (const [word] of text.replace(/%.*/, "").matchAll(/[{}[\]()]|[^\s,;{}[\]()]+/g)) {
      const expect = (what: string): never => {
        throw new InputError(fileName, number, `expected ${what}, found ${quote(word)}`);
      };
      if (isWhole) expect(`nothing after the closing "${closing}"`);
      else if (!closing)
        closing = word === "{" ? "}" : word === "[" ? "]" : expect('"{(customer,facility,quantity), ...}" or a matrix');
      else if (!row && word === closing) isWhole = true;
      else if (!row) row = word === "(" ? [] : expect(`"(" or "${closing}"`);
      else if (word !== ")") row.push(Number.isInteger(parseDecimal(word)) ? parseDecimal(word) : expect("an integer"));
      else {
        rows.push(closing === "]" || row.length === 3 ? row : expect("(customer,facility,quantity)"));
        row = undefined;
      }
    }
  }
  if (closing !== "]") {
    return {
      isWhole,
      shipments: rows.map(([customer, facility, quantity]) => ({
        customer: customer - 1,
        facility: facility - 1,
        quantity,
      })),
    };
  }
  const shipments = rows.flatMap((quantities, customer) => {
    return quantities.flatMap((quantity, facility) => (quantity === 0 ? [] : { customer, facility, quantity }));
  });
  return { isWhole, shipments, rowLengths: rows.map(({ length }) => length) };
}
