// What one cell of a table says.

import { parseDecimal } from "../../../common/basics/decimals.ts";
import { InputError, quote } from "../../../common/basics/errors.ts";
import type { Table } from "../../../common/formats/text/spreadsheet.ts";
import { isWrittenNumber, WrittenNumbers } from "../../../common/formats/text/written-numbers.ts";

/** What a user may say of all cells. */
export interface Conventions {
  /** The score that stands for certainty. */
  scale?: number;
  /** The cells that mean missing, beside the empty one. */
  missing?: string[];
  decimal?: "point" | "comma";
}

const USUALLY_MISSING = /^(na|n\/a|#n\/a|<na>|nan|null|[?.\-–—])$/i;
/** Published distributions are rounded. */
const GREATEST_SUM = 1.02;
/** Squares of measurements are summed. */
const GREATEST_MEASUREMENT = 1e100;

/** With a decimal point or comma; NaN for anything else. */
export function numberOf(text: string): number {
  return parseDecimal(text.replace(",", "."));
}

export function looksNumeric(text: string): boolean {
  return isWrittenNumber(text.replace(/%$/, "").trimEnd());
}

/** The texts given to its methods are trimmed cells, and `row` and `column` are their place. */
export class Cells {
  readonly scale: number;
  private readonly hasDecimalCommas: boolean;
  private readonly missing: Set<string | number> | undefined;
  private readonly numbers: WrittenNumbers;

  constructor(
    readonly table: Table,
    { scale = 1, missing = table.types && [], decimal }: Conventions,
  ) {
    this.scale = scale;
    this.missing = missing && new Set([...missing, ...missing.map(numberOf).filter(Number.isFinite)]);
    this.numbers = new WrittenNumbers(() => table.rows, { decimal, cure: "give --decimal point or comma" });
    this.hasDecimalCommas = decimal === "comma";
  }

  /** Whether it is our guess which cells mean missing. */
  get guessesMissing(): boolean {
    return this.missing === undefined;
  }

  isMissing(text: string): boolean {
    if (text === "") return true;
    return this.missing ? this.missing.has(text) || this.missing.has(numberOf(text)) : USUALLY_MISSING.test(text);
  }

  textsIn(column: number): string[] {
    return this.table.rows.map((row) => row[column].trim());
  }

  /** The different texts that are not missing. Beside a plus, a dash is a minus. */
  knownIn(column: number): string[] {
    const texts = new Set(this.textsIn(column));
    return [...texts].filter((text) => !this.isMissing(text) || (text === "-" && texts.has("+")));
  }

  error(row: number, column: number, cause: string): InputError {
    const { name, header, lines } = this.table;
    const place = `row ${row + 1}, column ${quote(header[column] || String(column + 1))}`;
    return new InputError(name, lines[row], `${place}: ${cause}`);
  }

  /** The number, or what is wrong with the text. */
  number(text: string): number | string {
    if (!text.endsWith("%")) return this.numbers.read(text);
    const percent = this.numbers.read(text.slice(0, -1).trim(), true);
    return typeof percent === "string" ? percent : percent / 100;
  }

  measurement(text: string, row: number, column: number): number {
    const value = this.number(text);
    if (typeof value === "string") throw this.error(row, column, looksNumeric(text) ? value : withCures(value));
    if (text.includes(",") && /^\d+,\d\d?$/.test(text) && !this.hasDecimalCommas && this.numbers.hasDecimalPoints) {
      const cure = "give --categorical for lists, or --decimal comma";
      throw this.error(row, column, `${quote(text)} has a comma, where other numbers have a point; ${cure}`);
    }
    if (Math.abs(value) <= GREATEST_MEASUREMENT) return value;
    throw this.error(row, column, `${text} is beyond the limit of ${GREATEST_MEASUREMENT}`);
  }

  probability(text: string, row: number, column: number): number {
    const { scale } = this;
    // A short cut for the usual cell, such as 0.85.
    const plain = Number(text);
    if (plain > 0 && plain < scale && !Number.isInteger(plain)) return plain / scale;
    const [value, most] = text.endsWith("%") ? [numberOf(text.slice(0, -1).trim()), 100] : [numberOf(text), scale];
    if (Number.isNaN(value)) throw this.error(row, column, withCures(`expected a probability, found ${quote(text)}`));
    if (scale >= 1000 && /^[1-9]\d{0,2},\d{3}$/.test(text))
      throw this.error(row, column, `the comma in ${quote(text)} may mark thousands or decimals; write it without`);
    if (value >= 0 && value <= most) return value / most;
    const cure = "give --scale for scores, or train with --numeric for measurements or --categorical for codes";
    throw this.error(row, column, `${text} is outside 0 to ${most}; ${cure}`);
  }

  /** The values of `red:0.7|blue:0.3` or of a plain `red`, with their probabilities. */
  distribution(text: string, row: number, column: number): [string, number][] {
    const parts = text.split("|").map((part) => /^(.+):([^:]*)$/s.exec(part.trim()));
    // A term such as GO:0007568 is one value, and so is a list without any probability, such as the genotype 0|1.
    const isChance = (suffix = "") =>
      !/^0\d/.test(suffix) && (parts.length > 1 ? looksNumeric(suffix) : numberOf(suffix) <= this.scale);
    if (this.table.types?.[column] === "nominal" || !parts.some((part) => isChance(part?.[2].trim())))
      return [[text, 1]];
    const distribution = parts.map((part): [string, number] => {
      if (part) return [part[1].trim(), this.probability(part[2].trim(), row, column)];
      throw this.error(row, column, `expected a distribution such as "red:0.7|blue:0.3", found ${quote(text)}`);
    });
    const sum = distribution.reduce((total, [, probability]) => total + probability, 0);
    if (sum > GREATEST_SUM)
      throw this.error(row, column, `the probabilities of ${quote(text)} add up to ${Number(sum.toFixed(6))}, above 1`);
    return distribution.filter(([, probability]) => probability > 0);
  }
}

function withCures(cause: string): string {
  return `${cause}; --missing names the cells that are missing, and --categorical the columns of words`;
}
