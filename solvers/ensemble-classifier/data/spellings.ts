// Which texts are the same label or category.
import { quote } from "../../../common/basics/errors.ts";
import { numberOf } from "./cells.ts";

/** Accents may be composed in two ways, 1 may be written 1.0, and yes Yes. All else that differs may mean to. */
function keyOf(text: string): string {
  if (/^(yes|no|true|false)$/i.test(text)) return text.toLowerCase();
  return text.normalize().replace(/^(-?\d+)[.,]0+$/, "$1");
}

/** The same for texts that differ only in case, or in how a number is written. */
export function looseKeyOf(text: string): string {
  return Number.isNaN(numberOf(text)) ? text.normalize().toLowerCase() : String(numberOf(text));
}

function grouped(texts: string[], key: (text: string) => string): string[][] {
  const groups = new Map<string, string[]>();
  for (const text of new Set(texts)) groups.get(key(text))?.push(text) ?? groups.set(key(text), [text]);
  return [...groups.values()];
}

/** The first spelling of each value. */
export function valuesAmong(texts: string[], ignoresCase = false): string[] {
  return grouped(texts, ignoresCase ? looseKeyOf : keyOf).map(([first]) => first.normalize());
}

/** The first values that may be one in several spellings. */
export function lookAlikesAmong(values: string[]): string[] | undefined {
  return grouped(values, looseKeyOf).find(({ length }) => length > 1);
}

/** Finds texts among known values. One that is not there may be another spelling of exactly one of them. */
export class Vocabulary {
  /** Each text that was taken for a value that looks different, with that value. */
  readonly guesses: string[] = [];
  private readonly places: Map<string, number>;

  constructor(private readonly values: string[]) {
    this.places = new Map(values.map((value, place) => [value, place]));
  }

  /** -1 for an unknown text. */
  placeOf(text: string): number {
    const place = this.places.get(text) ?? this.guess(text);
    this.places.set(text, place);
    return place;
  }

  private guess(text: string): number {
    for (const key of [keyOf, looseKeyOf]) {
      const wanted = key(text);
      const [value, ...others] = this.values.filter((own) => key(own) === wanted);
      if (value === undefined || others.length > 0) continue;
      if (value.normalize() !== text.normalize()) this.guesses.push(`${quote(text)} for ${quote(value)}`);
      return this.values.indexOf(value);
    }
    return -1;
  }
}
