// Dates, times of day and durations, as measurements.
import { quote } from "../../../common/basics/errors.ts";
import { clockMinutes, dateOrders, MINUTES_PER_DAY, momentOf } from "../../../common/formats/text/dates.ts";
import type { Cells } from "./cells.ts";
import type { Feature } from "./matrix.ts";

/** How the column's cells are written, if all are dates or all are times. */
export function notationOf(cells: Cells, column: number): Feature["notation"] {
  const row = cells.table.rows.findIndex((own) => !cells.isMissing(own[column].trim()));
  const sample = cells.table.rows[row]?.[column].trim() ?? "";
  // A ratio such as 1:20, or a category with its score, is not to be taken for a time.
  const isClock = (text: string) => /^\d\d|:\d\d:|m$/i.test(text) && clockMinutes(text) !== undefined;
  if (clockMinutes(sample) !== undefined) {
    const texts = cells.knownIn(column);
    return texts.some(isClock) && texts.every((text) => clockMinutes(text) !== undefined) ? "clock" : undefined;
  }
  const [isDayFirst, other] = dateOrders([sample]).length > 0 ? dateOrders(cells.knownIn(column)) : [];
  if (other === undefined) return isDayFirst === undefined ? undefined : isDayFirst ? "date" : "date, month first";
  throw cells.error(
    row,
    column,
    `in ${quote(sample)} the day or the month may come first; write dates as 2025-03-02, or give --categorical`,
  );
}

export function timeIn(cells: Cells, row: number, column: number, notation: Feature["notation"]): number {
  const text = cells.table.rows[row][column].trim();
  const moment = momentOf(text, notation === "date");
  const days = moment && moment.day + ((moment.minutes ?? 0) - (moment.offset ?? 0)) / MINUTES_PER_DAY;
  const value = notation === "clock" ? clockMinutes(text) : days;
  if (value !== undefined) return value;
  throw cells.error(
    row,
    column,
    `expected a ${notation === "clock" ? "time such as 08:30" : "date such as 2025-03-02"}, found ${quote(text)}`,
  );
}
