// The units that people write in headings and cells.

export interface Unit {
  name: string;
  /** Only units of one measure convert. A word that we do not know, such as "crates", is a measure of its own. */
  measure: string;
  /** In kilograms, cubic metres, minutes or metres. */
  size: number;
}

/** A unit's size, and its spellings. The first is its name. */
const UNITS: Record<string, [number, string][]> = {
  weight: [
    [0.001, "g gram grams"],
    [0.45359237, "lb lbs pound pounds"],
    [1, "kg kgs kilo kilos kilogram kilograms"],
    [1000, "t tonne tonnes"],
  ],
  volume: [
    [0.000001, "cm3 ml"],
    [0.001, "l ltr dm3 litre litres liter liters"],
    [0.028316846592, "ft3 cuft cft"],
    [1, "m3 cbm"],
  ],
  time: [
    [1 / 60, "seconds second secs sec s"],
    [1, "minutes minute mins min m"],
    [60, "hours hour hrs hr h"],
  ],
  distance: [
    [1, "m metre metres meter meters"],
    [1000, "km kms kilometre kilometres kilometer kilometers"],
    [1609.344, "mi mile miles"],
  ],
  angle: [[1, "degrees deg"]],
};

const UNITS_BY_SPELLING = new Map(
  Object.entries(UNITS).flatMap(([measure, units]) =>
    units.flatMap(([size, spellings]) =>
      spellings.split(" ").map((spelling, _, [name]) => [`${measure} ${spelling}`, { name, measure, size }] as const),
    ),
  ),
);

export const LOAD_MEASURES = ["weight", "volume"];

/** Without case, accents, punctuation or raised digits. */
export function plainWord(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");
}

export function unitNamed(word: string, measures: readonly string[]): Unit | undefined {
  return measures.map((measure) => UNITS_BY_SPELLING.get(`${measure} ${plainWord(word)}`)).find(Boolean);
}

/** For a name that is known to be a unit of the measure. */
export function sizeOf(name: string, measure: string): number {
  return (unitNamed(name, [measure]) as Unit).size;
}

/** Without the rounding errors of the conversion, so that 0.8 t is 800 kg exactly. */
export function converted(amount: number, fromSize: number, toSize: number): number {
  return fromSize === toSize ? amount : Number(((amount * fromSize) / toSize).toPrecision(13));
}

/** A cell such as "700 kg" as its number and the word after it, which may be empty. */
export function splitUnit(cell: string): [number: string, unit: string] {
  if (/^[\d.]*$/.test(cell)) return [cell, ""];
  const [, number, unit] = /^([^\p{L}]{1,40})(\p{L}[\p{L}.^]{0,20}[3³]?)$/u.exec(cell) ?? [];
  return number === undefined || /^e3$/i.test(unit) ? [cell, ""] : [number.trim(), unit];
}
