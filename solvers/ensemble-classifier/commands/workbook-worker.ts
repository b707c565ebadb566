import readWorkbook from "read-excel-file/universal";
import { answerOnce } from "../../../common/threads/worker-pool.ts";

export interface Sheet {
  name: string;
  rows: string[][];
}

function textOf(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().replace("T00:00:00.000Z", "") : String(cell ?? "");
}

answerOnce(async (content: Uint8Array): Promise<Sheet[]> => {
  const sheets = await readWorkbook(content.slice().buffer);
  return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(textOf)) }));
});
