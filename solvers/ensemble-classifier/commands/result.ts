import { formatTable, paragraph } from "../../../common/basics/text-table.ts";
import type { AtomicFile } from "../../../common/formats/text/atomic-file.ts";
import { type Html, html, htmlPage, htmlTable } from "../../../common/report/html.ts";

export const TERMINAL_WIDTH = 80;

/** A part of a result, for the terminal and for the page alike. Only the page shows the chart. */
export interface Section {
  heading: string;
  chart?: Html;
  table?: string[][];
  notes?: string[];
}

interface Result {
  title: string;
  details?: string[];
  sections: Section[];
  json: unknown;
}

function textOf({ title, details = [], sections }: Result): string {
  const paragraphs = (texts: string[], indent = "") =>
    texts.map((text) => paragraph(text, TERMINAL_WIDTH, indent)).join("");
  const parts = sections.map(({ heading, table, notes = [] }) => {
    const body = (table ? formatTable(table, "  ", TERMINAL_WIDTH) : "") + paragraphs(notes, "  ");
    return body && `\n${paragraphs([heading])}${body}`;
  });
  return paragraphs([details.length > 0 ? `${title}: ${details[0]}` : title, ...details.slice(1)]) + parts.join("");
}

function pageOf({ title, details = [], sections }: Result): string {
  const paragraphs = (texts: string[]) => texts.map((text) => html`<p>${text}</p>`);
  const parts = sections.map(({ heading, chart, table, notes = [] }) => {
    return html`<h2>${heading}</h2>${chart ?? ""}${table ? htmlTable(table) : ""}${paragraphs(notes)}`;
  });
  return htmlPage(title, [paragraphs(details), parts]);
}

export function present(values: { json: boolean }, report: AtomicFile | undefined, result: Result): void {
  process.stdout.write(values.json ? `${JSON.stringify(result.json)}\n` : textOf(result));
  report?.write(pageOf(result));
}
