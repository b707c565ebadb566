// A table whose columns are found by their names, in any order.

import { InputError, quote } from "../../basics/errors.ts";
import { describeRange, isWithin, nearName, type Range } from "../../basics/values.ts";
import { SNIFFED_LENGTH } from "./source.ts";
import type { Table } from "./spreadsheet.ts";
import { WrittenNumbers } from "./written-numbers.ts";

const LONGEST_HEADING = 100;
const HEADER_LINES = 30;
const MOST_SNIFFED_COLUMNS = 1000;

/** A column's name without its case, its punctuation, and a unit in brackets. */
export function plainName(heading: string): string {
  return heading
    .slice(0, LONGEST_HEADING)
    .toLowerCase()
    .replace(/\([^()]*\)|\[[^[\]]*\]|[^\p{L}\d]/gu, "");
}

/** A cell with several lines, such as a note, must not pass for a part of another format. */
export function withoutQuotedLines(text: string): string {
  return text.replace(/(?<=^|[,;\t])"(?:[^"]|"")*"(?=[,;\t]|$)/gm, (cell) => cell.replace(/[\r\n]/g, " "));
}

/** The cells on each of a text's first lines, one of which may be a header below a title. */
export function possibleHeaders(text: string, nameOf = plainName): string[][] {
  const lines = withoutQuotedLines(text.slice(0, SNIFFED_LENGTH))
    .trimStart()
    .split(/[\r\n]+/, HEADER_LINES);
  return lines.map((line) =>
    /^\s*(#|\/\/|%)/.test(line) ? [] : line.split(/[,;\t]/, MOST_SNIFFED_COLUMNS).map(nameOf),
  );
}

/** A table's cells by row and field. */
export class Columns<Field extends string> {
  readonly name: string;
  readonly rows: number[];
  readonly numbers: WrittenNumbers;
  /** Those that may hold each field, the likeliest first. */
  protected readonly columns = new Map<Field, number[]>();
  private readonly taken = new Map<Field, number>();

  /** The `fields` are found under their own names. */
  constructor(
    readonly table: Table,
    fields: Field[] = [],
  ) {
    this.name = table.name;
    this.rows = [...table.rows.keys()];
    this.numbers = new WrittenNumbers(() => table.rows);
    for (const field of fields) {
      const found = [...table.header.keys()].filter((column) => plainName(table.header[column]) === field);
      if (found.length > 0) this.columns.set(field, found);
    }
  }

  has(field: Field): boolean {
    return this.columns.has(field);
  }

  heading(field: Field): string {
    return this.table.header[this.columnOf(field)];
  }

  failAtHeader(cause: string): never {
    throw new InputError(this.name, this.table.headerLine, cause);
  }

  failAtRow(row: number, cause: string): never {
    throw new InputError(this.name, this.table.lines[row], cause);
  }

  fail(row: number, field: Field, cause: string): never {
    return this.failAtRow(row, `column ${quote(this.heading(field))}: ${cause}`);
  }

  require(field: Field, cure: string): void {
    if (this.has(field)) return;
    const near = this.table.header.find((heading) => nearName(plainName(heading), [field]));
    this.failAtHeader(`there is no column "${field}"; ${near ? `if ${quote(near)} is that, rename it` : cure}`);
  }

  texts(field: Field): string[] | undefined {
    return this.has(field) ? this.rows.map((row) => this.text(row, field)) : undefined;
  }

  /** Empty where there is no such column. */
  text(row: number, field: Field): string {
    return this.has(field) ? this.table.rows[row][this.columnOf(field)].trim() : "";
  }

  number(row: number, field: Field, range: Range, text = this.text(row, field)): number {
    const value = this.numbers.read(text, range.max < 1000);
    if (typeof value === "string") return this.fail(row, field, value);
    return isWithin(range, value) ? value : this.fail(row, field, `expected ${describeRange(range)}, found ${value}`);
  }

  /** For a cell that may be empty. */
  numberOr(row: number, field: Field, range: Range, otherwise: number): number {
    return this.text(row, field) === "" ? otherwise : this.number(row, field, range);
  }

  /** Which of the columns that may hold a field does. */
  protected choose(field: Field, [column, other]: number[]): number {
    const { header } = this.table;
    if (other === undefined) return column;
    return this.failAtHeader(
      `${quote(header[column])} and ${quote(header[other])} may both be the ${field}; rename one`,
    );
  }

  private columnOf(field: Field): number {
    const column = this.taken.get(field) ?? this.choose(field, this.columns.get(field) as number[]);
    this.taken.set(field, column);
    return column;
  }
}
