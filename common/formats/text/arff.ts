// Weka's attribute-relation files, dense or sparse.
import { InputError, quote } from "../../basics/errors.ts";
import { SNIFFED_LENGTH, type Source } from "./source.ts";
import { distinctHeadings, type Table } from "./spreadsheet.ts";
import { MOST_CELLS } from "./workbook.ts";

interface Attribute {
  name: string;
  type: NonNullable<Table["types"]>[number];
  /** Those that a nominal one declares. */
  values?: Set<string>;
  /** What a sparse row that leaves it out means. */
  unwritten: string;
}

type Fail = (cause: string) => never;

/** A value in quotes, a separator, the mark of a remark, or other text. */
const TOKEN = /'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|[,{}%]|\s+|[^\s,{}%'"][^\s,{}%]*/gs;

export function isArff({ text }: Source): boolean {
  return /^[ \t]*@(relation|attribute)\s/im.test(text.slice(0, SNIFFED_LENGTH));
}

function unquoted(cell: string): string {
  return /^(['"]).*\1$/s.test(cell) ? cell.slice(1, -1).replace(/\\(['"\\%])/g, "$1") : cell;
}

function tokensOf(line: string): string[] {
  const tokens: string[] = line.match(TOKEN) ?? [];
  return tokens.includes("%") ? tokens.slice(0, tokens.indexOf("%")) : tokens;
}

/** Weka parts values by commas and blanks alike. */
const wordsAmong = (tokens: string[]) => tokens.filter((token) => token !== "," && token.trim() !== "");

/** Other programs leave a value with blanks unquoted, and one that is missing empty. */
function cellsAmong(tokens: string[]): string[] {
  const cells = [""];
  for (const token of tokens) {
    if (token === ",") cells.push("");
    else cells[cells.length - 1] += token;
  }
  return cells.map((cell) => cell.trim());
}

function attributeOf(line: string, fail: Fail): Attribute {
  const tokens = tokensOf(line);
  const [keyword, written, type = ""] = wordsAmong(tokens);
  if (!/^@attribute$/i.test(keyword) || !written) fail(`expected @attribute or @data, found ${quote(line)}`);
  const name = unquoted(written);
  if (/^(numeric|real|integer)\b/i.test(type)) return { name, type: "numeric", unwritten: "0" };
  if (/^(string|date)$/i.test(type)) return { name, type: "string", unwritten: "" };
  if (type !== "{" || !tokens.includes("}"))
    fail(`the type of ${quote(name)} must be numeric, string, date or a list in braces, not ${quote(type)}`);
  const listed = tokens.slice(tokens.indexOf("{") + 1, tokens.indexOf("}"));
  const values = [...wordsAmong(listed), ...cellsAmong(listed)].map(unquoted);
  return { name, type: "nominal", values: new Set(values.map((value) => value.normalize())), unwritten: values[0] };
}

function sparseCellsOf([, ...words]: string[], attributes: Attribute[], fail: Fail): string[] {
  const cells = attributes.map(({ unwritten }) => unwritten);
  if (words.pop() !== "}") fail("this sparse row has no closing brace");
  for (let place = 0; place < words.length; place += 2) {
    const [index, cell] = words.slice(place, place + 2);
    if (!/^\d+$/.test(index) || Number(index) >= cells.length || cell === undefined)
      fail(`expected an attribute's number below ${cells.length} and a value, found ${quote(index)}`);
    cells[Number(index)] = cell;
  }
  return cells;
}

function rowOf(line: string, attributes: Attribute[], fail: Fail): string[] {
  const tokens = tokensOf(line);
  const words = wordsAmong(tokens);
  const weight = words.length > 3 && words.at(-3) === "{" && words.at(-1) === "}" ? words.splice(-3)[1] : "1";
  if (Number(weight) !== 1) fail("this row has a weight, which no model here takes; remove the weights");
  const dense = () => (words.length === attributes.length ? words : cellsAmong(tokens));
  const cells = words[0] === "{" ? sparseCellsOf(words, attributes, fail) : dense();
  if (cells.length !== attributes.length)
    fail(`this row has ${words.length} cells, but there are ${attributes.length} attributes`);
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
  for (const [index, line] of all.entries()) {
    const fail: Fail = (cause) => {
      throw new InputError(name, index + 1, cause);
    };
    if (line === "" || line.startsWith("%") || (headerLine === 0 && /^@relation\b/i.test(line))) continue;
    if (headerLine > 0) {
      if ((rows.length + 1) * attributes.length > MOST_CELLS)
        fail(`the table has more cells than the limit of ${MOST_CELLS}`);
      rows.push(rowOf(line, attributes, fail));
      lines.push(index + 1);
    } else if (/^@data\s*(%|$)/i.test(line)) headerLine = index + 1;
    else attributes.push(attributeOf(line, fail));
  }
  if (rows.length === 0) throw new InputError(name, undefined, "the file ends without rows after @data");
  const header = distinctHeadings(attributes.map((attribute) => attribute.name));
  return { name, header, headerLine, rows, lines, types: attributes.map(({ type }) => type) };
}
