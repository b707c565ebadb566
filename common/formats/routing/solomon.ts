// Solomon's layout (1987), which Gehring and Homberger's instances share.

import { InputError, quote } from "../../basics/errors.ts";
import { LineCursor } from "../text/lines.ts";
import { NumberRows } from "../text/number-rows.ts";
import type { Source } from "../text/source.ts";
import { LARGEST_DEMAND } from "./tsplib-demands.ts";
import { LARGEST_COORDINATE } from "./tsplib-graph.ts";
import { MOST_VRPTW_NODES, timeFault, type VrptwFile } from "./vrptw-file.ts";

/** Some copies put the fleet's two numbers beside their words. */
export const SOLOMON_SIGN = /^[ \t]*vehicles?\s+number\b/im;

const COLUMNS = ["id", "x", "y", "demand", "ready", "due", "service"];
const FLEET_WORDS = /\b(vehicles?|number|capacity)\b:?/gi;
const TABLE_TITLE = /^customers?:?$/i;
const TABLE_HEADER = /^(cust|id\b|no\b).{0,30}x.{0,30}y.{0,30}demand.{0,30}ready.{0,30}due.{0,30}serv/i;

/** The file with its name and headings blanked, so that rows of numbers remain, each on its own line. */
function withoutHeadings({ name, text }: Source): { head: Source; table: Source } {
  const lines = new LineCursor({ name, text }).rest();
  const fail = (index: number, cause: string): never => {
    throw new InputError(name, index + 1, cause);
  };
  const last = lines.findLastIndex((line) => line !== "");
  const fleetAt = lines.findLastIndex((line) => /^vehicles?(\s+number\b.*|:)?$/i.test(line));
  if (fleetAt < 0) fail(Math.max(0, last), "the file ends without the VEHICLE heading of Solomon's layout");
  const tableAt = lines.findIndex((line, index) => index > fleetAt && /^(cust|id\b|no\b)/i.test(line));
  if (tableAt < 0) fail(last, "the file ends without the CUSTOMER heading");
  let rowsAt = tableAt;
  for (; rowsAt <= last && !/^[\d.+-]/.test(lines[rowsAt]); rowsAt++) {
    const line = lines[rowsAt];
    if (!/^(#|\/\/|$)/.test(line) && !TABLE_TITLE.test(line) && !TABLE_HEADER.test(line.replace(/\s+/g, " ")))
      fail(rowsAt, `expected the columns "${COLUMNS.join(" ")}", in that order, but found ${quote(line)}`);
  }
  const only = (from: number, to: number, words: RegExp): Source => {
    const kept = lines.slice(0, to).map((line, index) => (index < from ? "" : line.replace(words, "").trim()));
    return { name, text: kept.join("\n"), lines: kept };
  };
  return { head: only(fleetAt, tableAt, FLEET_WORDS), table: only(rowsAt, last + 1, /^eof$/i) };
}

function readFleet(rows: NumberRows): Pick<VrptwFile, "vehicles" | "capacity"> {
  const numbers: number[] = [];
  for (let row = rows.next(); row; row = rows.next()) numbers.push(...row.slice(0, 3));
  const [vehicles, capacity] = numbers;
  if (numbers.length !== 2) rows.fail(`VEHICLE needs a NUMBER and a CAPACITY, but has ${numbers.length} numbers`);
  if (!Number.isInteger(vehicles) || vehicles < 1) rows.fail(`NUMBER must be a positive integer, not ${vehicles}`);
  if (capacity < 0) rows.fail(`CAPACITY must be a number of at least 0, not ${capacity}`);
  return { vehicles, capacity };
}

function rowFault([id, x, y, demand, ready, due, service]: number[], isDepot: boolean): string | undefined {
  if (!Number.isSafeInteger(id) || id < 0) return `${id} is not a node id`;
  const outlier = [x, y].find((coordinate) => Math.abs(coordinate) > LARGEST_COORDINATE);
  if (outlier) return `coordinate ${outlier} is beyond the limit of ±${LARGEST_COORDINATE}`;
  if (isDepot && demand !== 0) return `the first row is the depot, and has demand ${demand}, which must be 0`;
  if (demand < 0 || demand > LARGEST_DEMAND)
    return `the demand of node ${id}, ${demand}, is outside the range 0 to ${LARGEST_DEMAND}`;
  return (
    timeFault(`the ready time of node ${id}`, ready) ??
    timeFault(`the due time of node ${id}`, due) ??
    timeFault(`the service time of node ${id}`, service)
  );
}

export function readSolomonFile(source: Source): VrptwFile {
  const { head, table } = withoutHeadings(source);
  const fleet = readFleet(new NumberRows(head));
  const rows = new NumberRows(table);
  const nodes: number[][] = [];
  const lineOf = new Map<number, number>();
  do {
    const node = rows.take(nodes.length === 0 ? "the depot" : "a customer", ...COLUMNS);
    const [id] = node;
    const fault = rowFault(node, nodes.length === 0);
    if (fault) rows.fail(fault);
    if (lineOf.has(id)) rows.fail(`node ${id} was already given on line ${lineOf.get(id)}`);
    if (nodes.push(node) > MOST_VRPTW_NODES) rows.fail(`more customers than the limit of ${MOST_VRPTW_NODES - 1}`);
    lineOf.set(id, rows.line);
  } while (rows.peek());
  const [ids, , , demands, ready, due, service] = COLUMNS.map((_, column) => nodes.map((node) => node[column]));
  const points = nodes.map(([, x, y]) => [x, y]);
  return { ids, weightType: "EUC_2D", points, depotIndex: 0, demands, ...fleet, ready, due, service };
}
