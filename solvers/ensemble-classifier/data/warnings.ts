// Signs that a table was not meant as it was read.
import { quote } from "../../../common/basics/errors.ts";
import { classTotals, columnsByClass, type Examples, type Sparse } from "./matrix.ts";

/** With fewer rows, a feature may match the class by chance. */
const LEAST_ROWS = 20;

/** A few names, and how many more there are. */
export function listSome(names: string[]): string {
  return names.slice(0, 3).map(quote).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
}

export function warningsAboutScale({ value }: Sparse, scale: number): string[] {
  const areAllTiny = value.length > 0 && value.every((probability) => probability * scale <= 1);
  return scale > 1 && areAllTiny ? [`no value is above 1, but they are divided by ${scale}; see --scale`] : [];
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
      leaks.add(layout.features[layout.featureOf[column]].name);
  }
  return leaks.size > 0
    ? [`these features give the class away, and may belong in --ignore: ${listSome([...leaks])}`]
    : [];
}
