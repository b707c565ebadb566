// Which row of a table of stops is the depot.

import { quote } from "../../basics/errors.ts";
import { nearName } from "../../basics/values.ts";
import { wordsIn } from "./headings.ts";
import { GENERAL_SOLVER, typed } from "./role-table.ts";
import { LOAD_ROLES, PICKUP_ROLES } from "./roles.ts";
import { nameFinder } from "./stop-names.ts";
import type { Namings, StopTable } from "./stop-table.ts";

const DEPOT_WORDS = "depot warehouse hub base dc lager deposito almacen".split(" ");
const DEPOT_WORD = new RegExp(DEPOT_WORDS.join("|").replace("depot", "d[eé]p[oô]t"), "i");
/** A first row with such a name is the depot, whatever else it has. */
const START_WORD = /\b(start|home|office|hq|yard|garage|plant|factory|kitchen)\b/i;
const SHOP_NAMES = /\b(home|office) depot\b/i;
const CUSTOMER_TYPE = /^(deliver|pick|collect|drop|customer|order|visit)/i;
const YES = /^(1|x|y|yes|true)$/i;

function isMarked(table: StopTable, row: number): boolean {
  const type = table.text(row, "type").toLowerCase();
  return /^(d[eé]p[oô]t|start)$/.test(type) || YES.test(table.text(row, "depot"));
}

/** Tells whether a row has a load. */
export function loadTest(table: StopTable): (row: number) => boolean {
  const columns = [...LOAD_ROLES, ...PICKUP_ROLES].flatMap((role) => table.columnsOf(role));
  return (row) => columns.some((column) => /^[^\p{L}]{0,20}[1-9]/u.test(table.table.rows[row][column]));
}

/** The word for a depot in the name, id or type of a row that has no load, if it has one. */
function depotWordOf(table: StopTable, namings: Namings, row: number): string | undefined {
  const texts = [...namings.columns.map((names) => names[row]), table.text(row, "type")];
  const words = texts.filter((text) => DEPOT_WORD.test(text) && !SHOP_NAMES.test(text)).flatMap(wordsIn);
  const word = DEPOT_WORDS.find((known) => words.includes(known));
  return word && !loadTest(table)(row) ? word : undefined;
}

/** Why the first row looks like a customer, if it does. */
function customerSign(table: StopTable, namings: Namings): string | undefined {
  const hasLoad = loadTest(table);
  if (hasLoad(0)) return "has a load";
  if (CUSTOMER_TYPE.test(table.text(0, "type"))) return `has the type ${quote(table.text(0, "type"))}`;
  const othersHaveLoads = table.rows.some(hasLoad);
  if (othersHaveLoads || table.rows.length < 2 || START_WORD.test(namings.names?.[0] ?? "")) return undefined;
  const service = table.text(0, "service");
  if (/[1-9]/.test(service) && table.rows.some((row) => row > 0 && table.text(row, "service") === service))
    return "has a service time like the others";
  const [first, second] = [0, 1].map((row) => table.text(row, "order"));
  const isLikeSecond = first.replace(/\d/g, "0") === second.replace(/\d/g, "0") && /[1-9]\d/.test(first);
  return isLikeSecond ? "has an order number" : undefined;
}

function rowCalled(table: StopTable, namings: Namings, depot: string): number {
  const plain = (name: string) => name.normalize().trim().toLowerCase();
  const searches = [(name: string) => name === depot, (name: string) => plain(name) === plain(depot)].flatMap((isIt) =>
    namings.columns.map((names) => table.rows.filter((row) => isIt(names[row]))),
  );
  const [row, other] = searches.find((rows) => rows.length > 0) ?? [];
  if (other !== undefined)
    table.failAtRow(other, `--depot ${quote(depot)} also names line ${table.table.lines[row]}; rename one of the two`);
  if (row !== undefined) return row;
  if (!namings.names) return table.failAtHeader('--depot needs a column "name"; add one, or put the depot first');
  const near = nearName(depot, namings.names);
  const cure = near === undefined ? "give a name as the table has it" : `did you mean ${quote(near)}?`;
  return table.failAtHeader(`--depot ${quote(depot)} is none of the stops; ${cure}`);
}

/** For a table that marks none. `named` are the rows with a word for a depot in their names. */
function likelyDepot(table: StopTable, namings: Namings, named: number[]): number {
  if (named[0] === 0) return 0;
  const { called, names = [] } = namings;
  const sign = customerSign(table, namings);
  const depots = named.filter((row) => depotWordOf(table, namings, row) === "depot");
  const [likeliest] = [...depots, ...named];
  const isPlainlyNamed = (row: number) => wordsIn(names[row] ?? "").join() === "depot";
  // Beside loads, a first row without one is a depot. Without them, any row with a depot's name raises a doubt.
  const rivals = table.rows.some(loadTest(table)) || START_WORD.test(names[0] ?? "") ? depots : [...depots, ...named];
  if (likeliest !== undefined && (sign || isPlainlyNamed(likeliest))) return likeliest;
  if (rivals.length > 0) {
    const cause = `${called(rivals[0])} may be the depot, or else the first row, ${called(0)}`;
    table.failAtRow(rivals[0], `${cause}; give --depot ${typed(names[rivals[0]] ?? "NAME")}, or the other`);
  }
  const cure = "put a row for the depot first, with no load, or name it with --depot";
  return sign ? table.failAtRow(0, `the first row would be the depot, but ${called(0)} ${sign}; ${cure}`) : 0;
}

/** The rows without a load that have this name or id, or else those of depots whose names have its words. */
export function depotFinder(table: StopTable, namings: Namings): (name: string) => number[] {
  const finders = namings.columns.map(nameFinder);
  const hasLoad = loadTest(table);
  const withWords = (words: string[]) =>
    table.rows.filter(
      (row) =>
        (isMarked(table, row) || depotWordOf(table, namings, row)) &&
        [namings.names?.[row] ?? "", table.text(row, "depot")].some((text) =>
          words.every((word) => wordsIn(text).includes(word)),
        ),
    );
  return (name) => {
    const exact = finders.map((find) => find(name).filter((row) => !hasLoad(row))).find((rows) => rows.length > 0);
    return exact ?? (wordsIn(name).length > 0 ? withWords(wordsIn(name)) : []);
  };
}

/** The main depot first. `listed` are the rows that a fleet or the orders name as their depots. */
export function findDepots(table: StopTable, namings: Namings, given: string | undefined, listed: number[]): number[] {
  const wordOf = (row: number) => depotWordOf(table, namings, row);
  const marked = table.rows.filter((row) => isMarked(table, row));
  const named = marked.length > 0 ? [] : table.rows.filter(wordOf);
  const depot =
    given === undefined
      ? (marked[0] ??
        named.find((row) => listed.length > 0 && wordOf(row) === "depot") ??
        listed[0] ??
        likelyDepot(table, namings, named))
      : rowCalled(table, namings, given);
  // "Leeds Warehouse" may well be a customer of "Depot", but "Depot York" is none of "Depot Leeds".
  const isTwin = (row: number) => wordOf(row) === wordOf(depot) || (given === undefined && wordOf(row) === "depot");
  return [...new Set([depot, ...marked, ...named.filter(isTwin)])];
}

export function refuseSecondDepot(table: StopTable, { called }: Namings, depot: number, second: number): never {
  const cause = `${called(second)} is a second depot, beside ${called(depot)}, which this program cannot honour`;
  return table.failAtRow(
    second,
    `${cause}; ${GENERAL_SOLVER} is for that, or remove the row, or rename it if it is a customer`,
  );
}

/** The depots that the orders name, if they name several. */
export function depotsOfOrders(table: StopTable): string[] {
  return namesSeveralDepots(table) ? [...new Set(table.valuesOf("depot"))].filter((cell) => !YES.test(cell)) : [];
}

/** Whether the column `depot` gives the stops to several depots, and does not just mark one. */
export function namesSeveralDepots(table: StopTable): boolean {
  return new Set(table.valuesOf("depot").map((cell) => (YES.test(cell) ? "" : cell.toLowerCase()))).size > 1;
}
