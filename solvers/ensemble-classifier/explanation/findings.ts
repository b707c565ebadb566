import type { Dataset } from "../data/dataset.ts";
import { Associations, type Contrast } from "./associations.ts";

export interface Finding {
  name: string;
  importance: number;
  /** The value that the rest is about: yes, or the most telling of named values. */
  value: string;
  /** The class in which that value is most common; null if there is no difference. */
  direction: string | null;
  /** In each class, its rows with the value. */
  counts: { label: string; rows: number; of: number }[];
  confounders: string[];
  /** For each confounder, the rows without and with the value, and how many of them have the `label`. */
  paradoxes: { confounder: string; value: string; label: string; all: Contrast; without: Contrast; with: Contrast }[];
}

/** The most important features, first to last. Confounders are sought among them, or among all features. */
export function findingsOf(
  dataset: Dataset,
  importance: Float64Array,
  top: number,
  confounders: "top" | "all",
): Finding[] {
  const { examples, classes, positive } = dataset;
  const { features, featureOf, firstColumn } = examples.layout;
  const associations = new Associations(examples);
  const ranked = [...features.keys()].sort((first, second) => importance[second] - importance[first]);
  const suspects = ranked.slice(0, confounders === "top" ? top : undefined).flatMap((feature) => {
    return Array.from(
      { length: firstColumn[feature + 1] - firstColumn[feature] },
      (_, offset) => firstColumn[feature] + offset,
    );
  });
  const valueIn = (column: number) =>
    features[featureOf[column]].values?.[column - firstColumn[featureOf[column]]] ?? "yes";
  return ranked.slice(0, top).map((feature) => {
    const { column, counts, label: commonest, spread } = associations.directionOf(feature);
    const label = classes.length === 2 ? positive : commonest;
    const all = associations.contrastOf(column, label);
    const paradoxes = associations.paradoxesOf(column, label, suspects).map(({ confounder, strata }) => {
      return {
        confounder: features[featureOf[confounder]].name,
        value: valueIn(confounder),
        label: classes[label],
        all,
        without: strata[0],
        with: strata[1],
      };
    });
    return {
      name: features[feature].name,
      importance: importance[feature],
      value: valueIn(column),
      direction: spread > 0 ? classes[commonest] : null,
      counts: counts.map((rows, own) => ({ label: classes[own], rows, of: associations.totals[own] })),
      confounders: [...new Set(paradoxes.map(({ confounder }) => confounder))],
      paradoxes,
    };
  });
}
