// What a column of a table of stops means by its cells, where its heading does not settle that.

import { nearName } from "../../basics/values.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";
import { bracketsIn, wordsIn } from "./headings.ts";
import type { StopRole } from "./roles.ts";
import type { StopTable } from "./stop-table.ts";
import { isDateAlone, looksLikeDuration, looksLikeTime } from "./time-cells.ts";
import { LOAD_MEASURES, splitUnit, unitNamed } from "./units.ts";

export const PICKUP_TYPE = /pick|collect|return|backhaul|^p$|^inbound$/i;
const TYPE_WORD =
  /^(depot|customer|deliver|delivery|drop|drop-?off|pick-? ?up|collect|collection|p|d|inbound|outbound)$/i;
/** When a record was made, which asks nothing of a plan. */
const RECORD_TIME = /creat|updat|modif|placed|ordered|order(date|time)|paid|received|invoice|export|timestamp/;
const TIME_WORDS =
  "time window tw slot eta arrival appointment lunch minutes mins hours seconds duration earliest latest open close due ready start end from until".split(
    " ",
  );

const isOfRecord = (heading: string) => RECORD_TIME.test(wordsIn(heading).join(""));

export function settleRoles(table: StopTable): void {
  const { header } = table.table;
  const guessed = (...roles: StopRole[]) =>
    roles.filter((role) => !table.chosen.has(role)).flatMap((role) => table.columnsOf(role));
  function reassign(columns: number[], test: (cell: string) => unknown, role?: StopRole): void {
    for (const column of columns) if (table.mostly(column, test)) table.assign(column, role);
  }
  reassign(guessed("ready", "due"), isDateAlone, "date");
  reassign(
    guessed("date", "window").filter((column) => isOfRecord(header[column])),
    () => true,
  );
  // "Service" may be "Express", and "Items" a list of goods.
  reassign(guessed("service", "quantity"), (cell) => /^\p{L}/u.test(cell) && !/^PT\d/.test(cell));
  reassign(guessed("quantity"), (cell) => !isWrittenNumber(splitUnit(cell)[0]));
  // Under any heading, "Delivery" and "Collection" are types, and "kg" and "t" are units.
  const isType = (cell: string) => TYPE_WORD.test(cell);
  const typeColumn = table.columnsWithout().find((column) => table.mostly(column, isType));
  if (
    typeColumn !== undefined &&
    !table.chosen.has("type") &&
    !table.columnsOf("type").some((column) => table.mostly(column, isType))
  ) {
    reassign(guessed("type"), () => true);
    table.assign(typeColumn, "type");
  }
  reassign(
    table.columnsWithout().filter((column) => /unit/i.test(header[column])),
    (cell) => unitNamed(cell, LOAD_MEASURES),
    "unit",
  );
  // Decimal commas in degrees show that a point elsewhere parts thousands.
  for (const column of table.columnsOf("latitude")) table.numbers.learnFrom(table.table.rows[0][column]);
}

/** Whether a column without a role may be meant as windows or service times. */
export function mayHoldTimes(table: StopTable, column: number): boolean {
  const heading = table.table.header[column];
  const words = wordsIn(heading);
  if (isOfRecord(heading) || /phone|tel|mobile|zip|post/.test(words.join(""))) return false;
  if (table.mostly(column, (cell) => looksLikeTime(cell) || looksLikeDuration(cell))) return true;
  const isAboutTime =
    words.some((word) => TIME_WORDS.includes(word.replace(/\d/g, ""))) ||
    unitNamed(bracketsIn(heading).replace(/^m$/, ""), ["time"]) ||
    nearName(words.join(""), ["ready", "earliest", "latest", "deadline", "service"]);
  const isMoney = words.some((word) => /amount|balance|total|price|zone/.test(word));
  const isTimeLike = (cell: string) =>
    /^\d[\d.,]*( ?- ?\d[\d.,]*)?$|^(am|pm|morning|afternoon|evening)$/i.test(cell) || looksLikeTime(cell);
  return Boolean(isAboutTime) && !isMoney && (table.mostly(column, isTimeLike) || table.hasAny(column, looksLikeTime));
}
