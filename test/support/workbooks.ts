import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellOf(value, column, row) {
  const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
  if (typeof value === "number") return `<c ${place}><v>${value}</v></c>`;
  return value === "" ? "" : `<c ${place} t="inlineStr"><is><t>${value.replaceAll("&", "&amp;")}</t></is></c>`;
}

/** The bytes of an Excel workbook, from each sheet's name and rows. `after` is XML that follows a sheet's cells. */
export function workbookOf(sheets, after = "") {
  const names = Object.keys(sheets);
  const each = (write) => names.map((name, index) => write(name, index + 1)).join("");
  const files = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="rId${id}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${each((_, id) => `<Relationship Id="rId${id}" Type="${RELATION}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
  };
  for (const [index, name] of names.entries()) {
    const rows = sheets[name].map(
      (cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cellOf(value, column, row)).join("")}</row>`,
    );
    files[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet ${MAIN}><sheetData>${rows.join("")}</sheetData>${after}</worksheet>`;
  }
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))));
}
