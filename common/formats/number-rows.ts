import { InputError, quote } from "../cli/errors.ts";
import { parseDecimal } from "./numbers.ts";
import type { Source } from "./source.ts";

const COMMENT = /(\/\/|#).*/s;

/** A file of bare numbers and comments, read row by row. */
export class NumberRows {
  /** The line of the row last taken. */
  line = 0;

  constructor(private readonly source: Source) {}

  fail(cause: string): never {
    throw new InputError(this.source.name, this.line || undefined, cause);
  }

  /** The next row, or undefined at the end of the file. */
  next(): number[] | undefined {
    const { lines } = this.source;
    for (let index = this.line; index < lines.length; index++) {
      const words = lines[index].replace(COMMENT, "").match(/\S+/g);
      if (!words) continue;
      this.line = index + 1;
      return words.map((word) => {
        const value = parseDecimal(word);
        return Number.isNaN(value) ? this.fail(`${quote(word)} is not a number`) : value;
      });
    }
    return undefined;
  }

  peek(): number[] | undefined {
    const { line } = this;
    const row = this.next();
    this.line = line;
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
