import type { Dataset } from "../data/dataset.ts";
import { columnsOfFeature } from "../data/matrix.ts";
import { Associations, type Contrast } from "./associations.ts";

export interface Reversal {
  confounder: string;
  value: string;
  above?: number;
  /** The rows without and with the feature's value, and how many of them have the `label`. */
  label: string;
  all: Contrast;
  without: Contrast;
  with: Contrast;
  /** Bonferroni's: multiplied by the number of confounders tried. */
  pValue: number;
  isBeyondChance: boolean;
}

export interface Finding {
  name: string;
  importance: number;
  /** The value that the rest is about: yes, the most telling of named values, or a measurement's upper half. */
  value: string;
  /** Where that half starts. */
  above?: number;
  /** The class in which that value is most common; null if there is no difference. */
  direction: string | null;
  /** In each class, its rows with the value. */
  counts: { label: string; rows: number; of: number }[];
  /** A logistic model's, for each class or for the positive one of two. */
  coefficients?: number[];
  /** Those of the paradoxes that are shown. */
  confounders: string[];
  /** The least likely by chance first. */
  paradoxes: Reversal[];
}

export interface Scope {
  top: number;
  /** Where confounders are sought. */
  confounders: "top" | "all";
  paradoxes: "significant" | "all";
}

const SIGNIFICANCE = 0.05;

export function shownParadoxes(paradoxes: Reversal[], scope: Scope): Reversal[] {
  return paradoxes.filter(({ isBeyondChance }) => isBeyondChance || scope.paradoxes === "all");
}

/** The most important features, first to last. */
export function findingsOf(
  { examples, classes, positive }: Dataset,
  importance: Float64Array,
  scope: Scope,
  coefficientsOf?: (column: number) => number[],
): Finding[] {
  const { layout } = examples;
  const { features, featureOf, firstColumn } = layout;
  const associations = new Associations(examples);
  const ranked = [...features.keys()].sort((first, second) => importance[second] - importance[first]);
  const suspects = ranked
    .slice(0, scope.confounders === "top" ? scope.top : undefined)
    .flatMap((feature) => columnsOfFeature(layout, feature));
  const valueIn = (column: number) => {
    const above = associations.cuts.get(column);
    const named = features[featureOf[column]].values?.[column - firstColumn[featureOf[column]]];
    return above === undefined ? { value: named ?? "yes" } : { value: `> ${above}`, above };
  };
  return ranked.slice(0, scope.top).map((feature) => {
    const { column, counts, label: commonest, spread } = associations.directionOf(feature);
    const label = classes.length === 2 ? positive : commonest;
    const all = associations.contrastOf(column, label);
    const tried = suspects.filter((suspect) => featureOf[suspect] !== feature);
    const found = associations.paradoxesOf(column, label, tried).sort((first, second) => first.pValue - second.pValue);
    const paradoxes = found.map(({ confounder, strata, pValue }) => ({
      confounder: features[featureOf[confounder]].name,
      ...valueIn(confounder),
      label: classes[label],
      all,
      without: strata[0],
      with: strata[1],
      pValue: Math.min(1, pValue * tried.length),
      isBeyondChance: pValue * tried.length < SIGNIFICANCE,
    }));
    return {
      name: features[feature].name,
      importance: importance[feature],
      ...valueIn(column),
      direction: spread > 0 ? classes[commonest] : null,
      counts: counts.map((rows, own) => ({ label: classes[own], rows, of: associations.totals[own] })),
      coefficients: coefficientsOf?.(column),
      confounders: [...new Set(shownParadoxes(paradoxes, scope).map(({ confounder }) => confounder))],
      paradoxes,
    };
  });
}
