// A table whose columns are found by their names, in any order and under several spellings.

import { InputError, quote, type Warn } from "../../basics/errors.ts";
import { describeRange, isWithin, nearName, type Range } from "../../basics/values.ts";
import { SNIFFED_LENGTH } from "./source.ts";
import type { Table } from "./spreadsheet.ts";
import { WrittenNumbers } from "./written-numbers.ts";

const MOST_LISTED = 6;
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

/** The plain names on each of a text's first lines, one of which may be a header below a title. */
export function possibleHeaders(text: string): string[][] {
  const lines = text
    .slice(0, SNIFFED_LENGTH)
    .trimStart()
    .split(/[\r\n]+/, HEADER_LINES);
  return lines.map((line) =>
    /^\s*(#|\/\/|%)/.test(line) ? [] : line.split(/[,;\t]/, MOST_SNIFFED_COLUMNS).map(plainName),
  );
}

export class NamedColumns<Field extends string> {
  private readonly columns = new Map<Field, number[]>();
  private readonly used = new Set<number>();
  private readonly numbers: WrittenNumbers;

  /** A field's spellings are plain names. */
  constructor(
    readonly table: Table,
    private readonly spellings: Record<Field, string[]>,
  ) {
    const names = table.header.map(plainName);
    for (const field of Object.keys(spellings) as Field[]) {
      const found = spellings[field].flatMap((spelling) => [...names.keys()].filter((at) => names[at] === spelling));
      if (found.length > 0) this.columns.set(field, found);
    }
    this.numbers = new WrittenNumbers(() => table.rows);
  }

  get rows(): number[] {
    return [...this.table.rows.keys()];
  }

  has(field: Field): boolean {
    return this.columns.has(field);
  }

  heading(field: Field): string {
    return this.table.header[this.columnOf(field)];
  }

  failAtHeader(cause: string): never {
    throw new InputError(this.table.name, this.table.headerLine, cause);
  }

  fail(row: number, field: Field, cause: string): never {
    throw new InputError(this.table.name, this.table.lines[row], `column ${quote(this.heading(field))}: ${cause}`);
  }

  require(field: Field, cure: string): void {
    if (this.has(field)) return;
    const near = this.table.header.find((heading) => nearName(plainName(heading), [this.spellings[field][0]]));
    this.failAtHeader(`there is no column "${field}"; ${near ? `if ${quote(near)} is that, rename it` : cure}`);
  }

  /** The cells of the column with the field's earliest spelling. For texts, of which a table may well have several. */
  texts(field: Field): string[] | undefined {
    const column = this.columns.get(field)?.[0];
    if (column === undefined) return undefined;
    this.used.add(column);
    return this.table.rows.map((cells) => cells[column].trim());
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

  /** Call last. A misspelt column must not be passed over in silence. */
  reportUnused(warn: Warn, expected: Field[] = []): void {
    const { name, header, headerLine } = this.table;
    const known = expected.flatMap((field) => this.columns.get(field) ?? []);
    const unused = header.filter((heading, at) => heading !== "" && !this.used.has(at) && !known.includes(at));
    if (unused.length === 0) return;
    const others = unused.length > MOST_LISTED ? ` and ${unused.length - MOST_LISTED} more` : "";
    warn(
      `${name}:${headerLine}: columns that play no part: ${unused.slice(0, MOST_LISTED).map(quote).join(", ")}${others}`,
    );
  }

  private columnOf(field: Field): number {
    const [column, other] = this.columns.get(field) as number[];
    const { header } = this.table;
    if (other !== undefined && !this.used.has(column))
      this.failAtHeader(`${quote(header[column])} and ${quote(header[other])} may both be the ${field}; rename one`);
    this.used.add(column);
    return column;
  }
}
