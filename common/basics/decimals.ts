const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const LONGEST_DECIMAL = 1000;

/** A finite decimal number, or NaN. `Number` alone would also take "", "0x1f" and "Infinity". */
export function parseDecimal(text: string): number {
  const value = text.length <= LONGEST_DECIMAL && DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** What the last digit of a written number is worth: 0.01 for "12.50", 100 for "1.2e3". */
export function lastDigitValue(text: string): number {
  const [mantissa, exponent = "0"] = text.split(/e/i);
  return Number(`1e${Number(exponent) - (mantissa.split(".")[1]?.length ?? 0)}`);
}
