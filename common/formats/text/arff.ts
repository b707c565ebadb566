// Weka's attribute-relation files, dense or sparse.
import { InputError, quote } from "../../basics/errors.ts";
import { SNIFFED_LENGTH, type Source } from "./source.ts";
import { MOST_CELLS, refuseTwinColumns, type Table } from "./spreadsheet.ts";

interface Attribute {
  name: string;
  type: NonNullable<Table["types"]>[number];
  /** Those that a nominal one declares. */
  values?: Set<string>;
  /** What a sparse row that leaves it out means. */
  unwritten: string;
}

type Fail = (cause: string) => never;

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = new RegExp(String.raw`^@attribute\s+(${QUOTED}|[^\s{]+)\s*(.*)$`, "is");
const CELL = new RegExp(String.raw` *((?:\d+ +)?(?:${QUOTED})|[^,\t]*) *(,[ \t]*|\t+|$)`, "y");
const BEFORE_REMARK = new RegExp(`^(?:${QUOTED}|[^%])*`);

export function isArff({ text }: Source): boolean {
  return /^\s*@(relation|attribute)\s/im.test(text.slice(0, SNIFFED_LENGTH));
}

function unquoted(cell: string): string {
  return /^(['"]).*\1$/s.test(cell) ? cell.slice(1, -1).replace(/\\(['"\\%])/g, "$1") : cell;
}

function cellsOf(text: string): string[] {
  const cells: string[] = [];
  CELL.lastIndex = 0;
  for (let isLast = false; !isLast; ) {
    const [, cell, delimiter] = CELL.exec(text) as RegExpExecArray;
    cells.push(cell.trim());
    isLast = delimiter === "";
  }
  return cells;
}

function attributeOf(line: string, fail: Fail): Attribute {
  const [, written, type] = ATTRIBUTE.exec(line) ?? fail(`expected @attribute or @data, found ${quote(line)}`);
  const name = unquoted(written);
  if (/^(numeric|real|integer)\b/i.test(type)) return { name, type: "numeric", unwritten: "0" };
  if (/^(string|date)\b/i.test(type)) return { name, type: "string", unwritten: "" };
  if (!/^\{.*\}$/s.test(type))
    fail(`the type of ${quote(name)} must be numeric, string, date or a list in braces, not ${quote(type)}`);
  const values = cellsOf(type.slice(1, -1).trim()).map(unquoted);
  return { name, type: "nominal", values: new Set(values.map((value) => value.normalize())), unwritten: values[0] };
}

function sparseCellsOf(line: string, attributes: Attribute[], fail: Fail): string[] {
  const cells = attributes.map(({ unwritten }) => unwritten);
  const inside = (/^\{(.*)\}$/s.exec(line) ?? fail("this sparse row has no closing brace"))[1].trim();
  for (const entry of inside === "" ? [] : cellsOf(inside)) {
    const [, index, cell] = /^(\d+)\s+(.+)$/s.exec(entry) ?? [];
    if (!(Number(index) < cells.length))
      fail(`expected an attribute's number below ${cells.length} and a value, found ${quote(entry)}`);
    cells[Number(index)] = cell;
  }
  return cells;
}

function rowOf(line: string, attributes: Attribute[], fail: Fail): string[] {
  if (/,\s*\{[\d.\s]+\}$/.test(line)) fail("this row has a weight, which no model here takes; remove the weights");
  const cells = line.startsWith("{") ? sparseCellsOf(line, attributes, fail) : cellsOf(line);
  if (cells.length !== attributes.length)
    fail(`this row has ${cells.length} cells, but there are ${attributes.length} attributes`);
  return cells.map((cell, column) => {
    const { name, values } = attributes[column];
    const text = cell === "?" ? "" : unquoted(cell);
    if (text !== "" && values && !values.has(text.normalize()))
      fail(`${quote(text)} is not among the values declared for ${quote(name)}; add it there`);
    return text;
  });
}

export function readArff({ name, lines: all }: Source): Table {
  const attributes: Attribute[] = [];
  const rows: string[][] = [];
  const lines: number[] = [];
  let headerLine = 0;
  for (const [index, written] of all.entries()) {
    const fail: Fail = (cause) => {
      throw new InputError(name, index + 1, cause);
    };
    const line = written.includes("%") ? (BEFORE_REMARK.exec(written) as RegExpExecArray)[0].trim() : written;
    if (line === "" || (headerLine === 0 && /^@relation\b/i.test(line))) continue;
    if (headerLine > 0) {
      if ((rows.length + 1) * attributes.length > MOST_CELLS)
        fail(`the table has more cells than the limit of ${MOST_CELLS}`);
      rows.push(rowOf(line, attributes, fail));
      lines.push(index + 1);
    } else if (/^@data$/i.test(line)) headerLine = index + 1;
    else attributes.push(attributeOf(line, fail));
  }
  if (rows.length === 0) throw new InputError(name, undefined, "the file ends without rows after @data");
  const table = { name, header: attributes.map((attribute) => attribute.name), headerLine, rows, lines };
  refuseTwinColumns(table);
  return { ...table, types: attributes.map(({ type }) => type) };
}
