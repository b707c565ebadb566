// What one cell of a table says.

import { parseDecimal } from "../../../common/basics/decimals.ts";
import { InputError, quote } from "../../../common/basics/errors.ts";
import type { Table } from "../../../common/formats/text/spreadsheet.ts";

const MISSING = /^(|na|n\/a|#n\/a|nan|null|[?.\-–—])$/i;
/** Published distributions are rounded. */
const GREATEST_SUM = 1.02;

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** With a decimal point or comma; NaN for anything else. */
export function numberOf(text: string): number {
  return parseDecimal(text.replace(",", "."));
}

/** Labels and categories that differ only in case, or in how a number is written, are one. */
export function keyOf(text: string): string {
  return Number.isNaN(numberOf(text)) ? text.toLowerCase() : String(numberOf(text));
}

/** The first spelling of each. */
export function spellingsOf(texts: string[]): string[] {
  return [...new Map([...new Set(texts)].reverse().map((text) => [keyOf(text), text])).values()];
}

export function cellError({ name, header, lines }: Table, row: number, column: number, cause: string): InputError {
  return new InputError(
    name,
    lines[row],
    `row ${row + 1}, column ${quote(header[column] || String(column + 1))}: ${cause}`,
  );
}

export function looksNumeric(text: string): boolean {
  return !Number.isNaN(numberOf(text.replace(/\s*%$/, "")));
}

/** A short cut for the usual cell, such as 0.85. */
export function plainProbability(text: string, scale: number): number | undefined {
  const value = Number(text);
  return value > 0 && value < scale && !Number.isInteger(value) ? value / scale : undefined;
}

export function probabilityOf(text: string, scale: number, fail: (cause: string) => Error): number {
  if (!looksNumeric(text)) throw fail(`expected a probability, found ${quote(text)}`);
  if (scale >= 1000 && /^[1-9]\d{0,2},\d{3}$/.test(text))
    throw fail(`the comma in ${quote(text)} may mark thousands or decimals; write it without`);
  const [value, most] = text.endsWith("%") ? [numberOf(text.slice(0, -1).trim()), 100] : [numberOf(text), scale];
  if (value >= 0 && value <= most) return value / most;
  const advice = value > 1 && most === 1 ? "; give --scale for scores, or --categorical for codes" : "";
  throw fail(`${text} is outside 0 to ${most}${advice}`);
}

/** The values of `red:0.7|blue:0.3` or of a plain `red`, with their probabilities. */
export function distributionOf(text: string, scale: number, fail: (cause: string) => Error): [string, number][] {
  const parts = text.split("|").map((part) => /^(.+):([^:]*)$/s.exec(part.trim()));
  // A term such as GO:0007568 is one value.
  const suffix = parts[0]?.[2].trim() ?? "";
  if (parts.length === 1 && (!(numberOf(suffix) <= scale) || /^0\d/.test(suffix))) return [[text, 1]];
  const distribution = parts.map((part): [string, number] => {
    if (!part) throw fail(`expected a distribution such as "red:0.7|blue:0.3", found ${quote(text)}`);
    return [part[1].trim(), probabilityOf(part[2].trim(), scale, fail)];
  });
  const sum = distribution.reduce((total, [, probability]) => total + probability, 0);
  if (sum > GREATEST_SUM)
    throw fail(`the probabilities of ${quote(text)} add up to ${Number(sum.toFixed(6))}, above 1`);
  if (spellingsOf(distribution.map(([value]) => value)).length < distribution.length)
    throw fail(`${quote(text)} names a value twice`);
  return distribution.filter(([, probability]) => probability > 0);
}
