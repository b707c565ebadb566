// Numbers as spreadsheets write them in any country: with a decimal point or comma, and with their thousands marked.

import { parseDecimal } from "../../basics/decimals.ts";
import { quote } from "../../basics/errors.ts";

/** The usual cell, which needs none of the care below. */
const PLAIN = /^-?(\d{1,15}(\.(\d\d?|\d{4,20}))?|0\.\d{3})$/;
/** The one mark may part thousands or decimals. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const WITH_POINT = /^[+-]?[1-9]\d{0,2}(?:[,'’\s]\d{3})+(?:\.\d*)?$/;
const WITH_COMMA = /^[+-]?(?:[1-9]\d{0,2}(?:[.'’\s]\d{3})+|\d*)(?:,\d+)?(?:e[+-]?\d+)?$/i;
/** A spreadsheet's mark of a text, and currencies. */
const ORNAMENTS = /^'|^[$€£]\s*|\s?[$€£]$/g;

const withPoint = (text: string) => parseDecimal(WITH_POINT.test(text) ? text.replace(/[,'’\s]/g, "") : text);
const withComma = (text: string) =>
  WITH_COMMA.test(text) ? parseDecimal(text.replace(/[.'’\s]/g, "").replace(",", ".")) : Number.NaN;
const withoutOrnaments = (cell: string) => cell.replace(ORNAMENTS, "").replace("−", "-");

export function isWrittenNumber(cell: string): boolean {
  const text = withoutOrnaments(cell);
  return !Number.isNaN(withPoint(text)) || !Number.isNaN(withComma(text));
}

/** Reads the numbers of one file. Where a cell alone does not tell what its mark means, the file's others may. */
export class WrittenNumbers {
  private decimalMarks: Set<string> | undefined;

  /** `decimal` is the mark, if the user has named it, and `cure` what to do about one that is in doubt. */
  constructor(
    private readonly allRows: () => string[][],
    private readonly told: { decimal?: "point" | "comma"; cure?: string } = {},
  ) {}

  get hasDecimalPoints(): boolean {
    return this.marksInUse().has(".");
  }

  /** The number, or what is wrong with the cell. `isSmall` says that it cannot be in the thousands. */
  read(cell: string, isSmall = false): number | string {
    if (PLAIN.test(cell)) return Number(cell);
    const text = withoutOrnaments(cell);
    const [, mark] = AMBIGUOUS.exec(text) ?? [];
    const asDecimal = () => parseDecimal(text.replace(",", "."));
    const { decimal } = this.told;
    if (mark && isSmall) return asDecimal();
    if (mark && decimal) return decimal === "point" ? withPoint(text) : withComma(text);
    if (mark) {
      const marks = this.marksInUse();
      if (marks.size === 1) return marks.has(".") ? withPoint(text) : withComma(text);
      // A point is too often a decimal one to be doubted without cause.
      if (mark === ".") return asDecimal();
      return this.doubtOf(cell);
    }
    const value = withPoint(text);
    const either = Number.isNaN(value) ? withComma(text) : value;
    return Number.isNaN(either) ? `expected a number, found ${cell ? quote(cell) : "an empty cell"}` : either;
  }

  /**
   * Among cells of one kind, one such as 1.200 that is read as a decimal, though another such as 900 speaks against that:
   * a program that writes 1.200 for 1.2 also writes 900.000.
   */
  doubtfulPoint(cells: string[]): { index: number; cause: string } | undefined {
    const isDotted = (cell: string) => AMBIGUOUS.exec(cell)?.[1] === "." && this.read(cell) === Number(cell);
    const index = cells.findIndex(isDotted);
    if (index < 0 || cells.some((cell) => cell.includes(".") && !isDotted(cell))) return undefined;
    const isPadded = cells.some((cell) => cell.endsWith("0") && isDotted(cell));
    const largest = cells.reduce((most, cell) => (cell.includes(".") ? Math.max(most, Number(cell)) : most), 99);
    const speaksAgainst = (cell: string) => /^[1-9]\d\d?$/.test(cell) && (isPadded || Number(cell) > largest);
    return cells.some(speaksAgainst) ? { index, cause: this.doubtOf(cells[index]) } : undefined;
  }

  private doubtOf(cell: string): string {
    return `the mark in ${quote(cell)} may part thousands or decimals; ${this.told.cure ?? "write it without, or with a fourth decimal"}`;
  }

  /** Takes note of the mark in a number that cannot be in the thousands. */
  learnFrom(smallNumber: string): void {
    const [, mark] = AMBIGUOUS.exec(smallNumber.trim()) ?? [];
    if (mark) this.marksInUse().add(mark);
  }

  private marksInUse(): Set<string> {
    if (this.decimalMarks) return this.decimalMarks;
    this.decimalMarks = new Set();
    for (const row of this.allRows()) {
      for (const cell of row) {
        const [number, groups, mark] = /^[+-]?\d+((?:[.,]\d{3})*)([.,])\d+$/.exec(cell.trim()) ?? [];
        if (number && !AMBIGUOUS.test(number) && !groups.includes(mark)) this.decimalMarks.add(mark);
      }
    }
    return this.decimalMarks;
  }
}
