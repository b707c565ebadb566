/** Markup. Anything else that goes into a page is text. */
export class Html {
  constructor(readonly markup: string) {}
}

type Content = Html | string | number | Content[];

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(markupOf).join("");
  // XML has no way to write a control character.
  return String(content)
    .replace(/[^\t\n\r -\ufffd]/g, "\ufffd")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.reduce((markup, part, index) => markup + markupOf(contents[index - 1]) + part));
}

/** The first row is the header. */
export function htmlTable([header, ...rows]: string[][]): Html {
  const cell = (text: string) =>
    html`<td class="${/^[\d.<-]/.test(text) && !/[a-z]{2}/i.test(text) ? "number" : "text"}">${text}</td>`;
  const head = html`<tr>${header.map((text) => html`<th>${text}</th>`)}</tr>`;
  return html`<div class="table"><table>${head}${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</table></div>`;
}

const STYLE = new Html(`
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 60em; margin: 2em auto; padding: 0 1em }
h1, h2, h3 { overflow-wrap: anywhere }
svg { max-width: 100%; height: auto; font-size: 13px }
.charts { display: flex; flex-wrap: wrap; gap: 1em }
.table { overflow-x: auto; margin: 1em 0 }
table { border-collapse: collapse; font-size: 13px }
th, td { padding: 0.2em 0.5em; border-bottom: 1px solid #ddd }
.number { text-align: right; font-variant-numeric: tabular-nums }
`);

/** A whole page, which needs no scripts and no other file. */
export function htmlPage(title: string, body: Content): string {
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${title}</title><style>${STYLE}</style></head>
<body><h1>${title}</h1>${body}</body></html>
`.markup;
}

export const PAGE_FILE = { noun: "a web page", signs: [/^<!doctype html>/i] };
