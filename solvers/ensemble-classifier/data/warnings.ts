// Signs that a table was not meant as it was read.
import { quote } from "../../../common/basics/errors.ts";
import type { Liberties } from "./encoding.ts";
import { classTotals, columnsByClass, type Examples, type Feature } from "./matrix.ts";
import { lookAlikesAmong } from "./spellings.ts";

/** With fewer rows, a feature may match the class by chance. */
const LEAST_ROWS = 20;

/** A few items, and how many more there are. */
export function listSome(items: string[]): string {
  return items.slice(0, 3).join(", ") + (items.length > 3 ? ` and ${items.length - 3} more` : "");
}

/** A warning that lists the items, if there are any. */
export function ifAny(items: Iterable<string>, warning: (list: string) => string): string[] {
  const all = [...items];
  return all.length > 0 ? [warning(listSome(all))] : [];
}

export function warningsAboutScale({ rows, layout }: Pick<Examples, "rows" | "layout">, scale: number): string[] {
  const isScore = (entry: number) => !layout.isMeasured[rows.index[entry]];
  const someScoreAbove = (least: number) => rows.value.some((value, entry) => isScore(entry) && value * scale > least);
  return scale > 1 && !someScoreAbove(1) && someScoreAbove(0)
    ? [`no value is above 1, but they are divided by ${scale}; see --scale`]
    : [];
}

export function warningsAboutLiberties({ unknownValues, respellings }: Liberties): string[] {
  return [
    ...ifAny(unknownValues, (list) => `values that the model does not know count as missing: ${list}`),
    ...ifAny(respellings, (list) => `taken as other spellings: ${list}`),
  ];
}

export function warningsAboutLookAlikes(columns: Feature[]): string[] {
  const lookAlikes = columns.flatMap(({ name, values = [] }) => {
    const alike = lookAlikesAmong(values);
    return alike ? `${alike.slice(0, 3).map(quote).join(" and ")} in ${quote(name)}` : [];
  });
  return ifAny(lookAlikes, (list) => `kept apart, though they look alike: ${list}; --ignore-case makes them one`);
}

/** A feature that is there in all the rows of one class and in no others is most likely the label under another name. */
export function warningsAboutLeaks(examples: Examples): string[] {
  const { labels, layout } = examples;
  const { first, isExpected } = columnsByClass(examples);
  const totals = classTotals(examples);
  const leaks = new Set<string>();
  for (let column = 0; column < layout.featureOf.length && labels.length >= LEAST_ROWS; column++) {
    const counts = totals.map((_, label) => {
      const line = column * totals.length + label;
      let count = 0;
      for (let entry = first[line]; entry < first[line + 1]; entry++) count += isExpected[entry];
      return count;
    });
    const isAllOrNone = counts.every((count, label) => count === 0 || count === totals[label]);
    if (isAllOrNone && counts.includes(0) && counts.some((count) => count > 0))
      leaks.add(quote(layout.features[layout.featureOf[column]].name));
  }
  return ifAny(leaks, (list) => `these features give the class away, and may belong in --ignore: ${list}`);
}
