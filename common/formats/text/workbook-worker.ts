import { zipSync } from "fflate/browser";
import readWorkbook from "read-excel-file/universal";
import { answerOnce } from "../../basics/workers.ts";

export interface Sheet {
  name: string;
  rows: string[][];
}

export interface WorkbookParts {
  files: Record<string, Uint8Array>;
  /** The milliseconds since 1970 at which the workbook's days begin. */
  epoch: number;
}

const DAY = 86_400_000;
/** A time of day or a duration is stored as a date, but one this soon after the epoch. */
const LONGEST_DURATION = 365 * DAY;

function textOf(cell: unknown, epoch: number): string {
  if (!(cell instanceof Date)) return String(cell ?? "");
  const seconds = Math.round((cell.getTime() - epoch) / 1000);
  if (seconds < 0 || 1000 * seconds >= LONGEST_DURATION)
    return new Date(epoch + 1000 * seconds).toISOString().replace("T00:00:00.000Z", "");
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

answerOnce(async ({ files, epoch }: WorkbookParts): Promise<Sheet[]> => {
  const read = await readWorkbook(zipSync(files, { level: 0 }).slice().buffer);
  // A sheet that is one chart has no data.
  return read.map(({ sheet, data = [] }) => ({
    name: sheet,
    rows: data.map((row) => row.map((cell) => textOf(cell, epoch))),
  }));
});
