import { strFromU8, unzipSync } from "fflate/browser";
import readWorkbook from "read-excel-file/universal";
import { answerOnce } from "../../../common/threads/worker-pool.ts";

export interface Sheet {
  name: string;
  rows: string[][];
}

export interface Workbook {
  sheets: Sheet[];
  /** Whether any cell spans several rows. */
  mergesRows: boolean;
}

function textOf(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().replace("T00:00:00.000Z", "") : String(cell ?? "");
}

/** The library does not tell of merged cells. */
function mergesRows(content: Uint8Array): boolean {
  const sheets = Object.values(unzipSync(content, { filter: ({ name }) => /^xl\/worksheets\/[^/]+\.xml$/.test(name) }));
  return sheets.some((sheet) => /mergeCell ref="[A-Z]+(\d+):[A-Z]+(?!\1")\d+"/.test(strFromU8(sheet)));
}

answerOnce(async (content: Uint8Array): Promise<Workbook> => {
  const read = await readWorkbook(content.slice().buffer);
  const sheets = read.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(textOf)) }));
  return { sheets, mergesRows: mergesRows(content) };
});
