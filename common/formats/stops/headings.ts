// The role and the unit that a heading names.

import type { Role, TableKind } from "./roles.ts";
import { LOAD_MEASURES, plainWord, type Unit, unitNamed } from "./units.ts";

export interface Meaning<Name> {
  role: Name;
  /** Lower for a surer heading. */
  rank: number;
}

const LONGEST_HEADING = 100;
const BRACKETS = /[([]([^()[\]]*)[)\]]/g;
/** They may end a heading and change nothing, as in "Weight capacity" and "Origin ID". */
const ENDINGS = ["in", "capacity", "id", "name"];

/** The words outside brackets. */
export function wordsIn(heading: string): string[] {
  const parted = heading
    .slice(0, LONGEST_HEADING)
    .replace(BRACKETS, " ")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return parted
    .normalize("NFC")
    .split(/[^\p{L}\p{N}]/u)
    .map(plainWord)
    .filter(Boolean);
}

/** What stands in a heading's first brackets. A number there only tells a heading from its twin. */
export function bracketsIn(heading: string): string {
  const [[, inner = ""] = []] = heading.slice(0, LONGEST_HEADING).matchAll(BRACKETS);
  return /\p{L}/u.test(inner) ? inner.replace(/^in /i, "") : "";
}

/** As in "Weight (kg)" and "weight_kg". */
export function unitIn(heading: string, measures: readonly string[] = []): Unit | undefined {
  return unitNamed(bracketsIn(heading), measures) ?? unitNamed(wordsIn(heading).at(-1) ?? "", measures);
}

/** A heading's words with ever more left out: a unit, an ending, and qualifiers. */
function readingsOf(words: string[], { measures = [], type }: Role, qualifiers: string[]): string[] {
  const withoutLast = (some: string[], isSpare: (word: string) => unknown) =>
    some.length > 1 && isSpare(some[some.length - 1]) ? some.slice(0, -1) : some;
  const withoutUnit = withoutLast(words, (word) => unitNamed(word, measures));
  const mayEnd = (word: string) => ENDINGS.slice(0, type === "text" ? undefined : 2).includes(word);
  const endings = [words, withoutUnit, withoutLast(withoutUnit, mayEnd)];
  const firstOwn = words.findIndex((word) => !qualifiers.includes(word));
  const starts = [...words.keys()].filter((start) => firstOwn < 0 || start <= firstOwn);
  return starts.flatMap((start) => endings.map((some) => some.slice(start).join("")));
}

/** `hasClockTimes` is about the column's cells. */
export function meaningOf<Name extends string>(
  heading: string,
  { roles, qualifiers }: TableKind<Name>,
  hasClockTimes = false,
): Meaning<Name> | undefined {
  const words = wordsIn(heading);
  let best: Meaning<Name> | undefined;
  for (const [role, described] of Object.entries(roles) as [Name, Role][]) {
    const { headings, timeHeadings, type } = described;
    if (hasClockTimes && type === "text") continue;
    const known = `${headings}${hasClockTimes && timeHeadings ? ` ${timeHeadings}` : ""}`.split(" ");
    const readings = readingsOf(words, described, qualifiers);
    const reading = readings.findIndex((each) => known.includes(each));
    const rank = 100 * reading + known.indexOf(readings[reading]);
    if (reading >= 0 && rank < (best?.rank ?? Infinity)) best = { role, rank };
  }
  // "Demand (t)" is a weight, and so is "kg". A last letter is too often no unit, as in "Zone L".
  const unit = unitIn(heading, LOAD_MEASURES);
  const isLoad = best
    ? !roles[best.role].gives && roles[best.role].measures === LOAD_MEASURES
    : !words.includes("per") && (unit?.name.length !== 1 || bracketsIn(heading) !== "" || words.length === 1);
  return unit && isLoad && unit.measure in roles ? { role: unit.measure as Name, rank: best?.rank ?? 0 } : best;
}
