import { parseDecimal } from "../../basics/decimals.ts";
import { InputError, quote } from "../../basics/errors.ts";
import { LineCursor, wordsOf } from "./lines.ts";
import type { Source } from "./source.ts";

const COMMENT = /(\/\/|#).*/s;

/** A file of bare numbers and comments, read row by row. */
export class NumberRows {
  /** The line of the row last taken. */
  line = 0;

  private cursor: LineCursor;

  constructor(private readonly source: Source) {
    this.cursor = new LineCursor(source);
  }

  fail(cause: string): never {
    throw new InputError(this.source.name, this.line || undefined, cause);
  }

  /** The next row, or undefined at the end of the file. */
  next(): number[] | undefined {
    const { cursor } = this;
    for (let text = cursor.next(); text !== undefined; text = cursor.next()) {
      const data = text.replace(COMMENT, "").trimEnd();
      if (data === "") continue;
      this.line = cursor.number;
      return wordsOf(data).map((word) => {
        const value = parseDecimal(word);
        return Number.isNaN(value) ? this.fail(`${quote(word)} is not a number`) : value;
      });
    }
    return undefined;
  }

  peek(): number[] | undefined {
    const [line, cursor] = [this.line, this.cursor.copy()];
    const row = this.next();
    [this.line, this.cursor] = [line, cursor];
    return row;
  }

  /** The next row, which must have the given columns. */
  take(what: string, ...columns: string[]): number[] {
    const row = this.next() ?? this.fail(`the file ends before ${what}`);
    if (row.length === columns.length) return row;
    return this.fail(`expected ${what} as "${columns.join(" ")}", but found ${row.length} numbers`);
  }

  /** Visits `count` numbers, on as many rows as they take. */
  takeWrapped(what: string, count: number, visit: (value: number, index: number) => void): void {
    for (let taken = 0; taken < count; ) {
      const row = this.next() ?? this.fail(`the file ends after ${taken} of the ${count} numbers of ${what}`);
      if (taken + row.length > count) this.fail(`${what} should end inside this line, after ${count} numbers`);
      for (const value of row) visit(value, taken++);
    }
  }
}
