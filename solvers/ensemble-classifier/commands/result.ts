import { formatTable } from "../../../common/basics/text-table.ts";
import type { AtomicFile } from "../../../common/formats/text/atomic-file.ts";
import { type Html, html, htmlPage, htmlTable } from "../../../common/report/html.ts";

/** A part of a result, for the terminal and for the page alike. Only the page shows the chart. */
export interface Section {
  heading: string;
  chart?: Html;
  table?: string[][];
}

export function present(
  values: { json: boolean },
  report: AtomicFile | undefined,
  result: { title: string; details?: string; sections: Section[]; json: unknown },
): void {
  const { title, details, sections, json } = result;
  const text = sections.flatMap(({ heading, table }) => (table ? `\n${heading}\n${formatTable(table, "  ")}` : []));
  process.stdout.write(
    values.json ? `${JSON.stringify(json)}\n` : `${title}${details ? `: ${details}` : ""}\n${text.join("")}`,
  );
  const body = sections.map(
    ({ heading, chart, table }) => html`<h2>${heading}</h2>${chart ?? ""}${table ? htmlTable(table) : ""}`,
  );
  report?.write(htmlPage(title, [html`<p>${details ?? ""}</p>`, body]));
}
