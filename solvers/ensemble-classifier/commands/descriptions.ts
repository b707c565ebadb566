// What was read and what was chosen, in words.
import { quote } from "../../../common/basics/errors.ts";
import { mean } from "../../../common/statistics/ranks.ts";
import type { Dataset } from "../data/dataset.ts";
import { listSome } from "../data/warnings.ts";
import { describeBlend, type Plan } from "../models/model.ts";

export function percent(share: number | null): string {
  return share === null ? "-" : (100 * share).toFixed(2);
}

export function describeData({ examples, classes, positive, classColumn, idColumn }: Dataset): string {
  const { features } = examples.layout;
  const categorical = features.filter(({ values }) => values).length;
  const measurements = features.filter(({ isMeasurement }) => isMeasurement).map(({ name }) => quote(name));
  const kinds = [
    ...(categorical > 0 ? [`${categorical} of categories`] : []),
    ...(measurements.length > 0 ? [`${measurements.length} measured: ${listSome(measurements)}`] : []),
  ];
  const ofKinds = kinds.length > 0 ? ` (${kinds.join("; ")})` : "";
  const scored = classes.length === 2 ? `positive ${classes[positive]}` : `${classes.length} labels, macro-averaged`;
  const ids = idColumn === undefined ? "" : `, ids in ${idColumn === "" ? "the first column" : `"${idColumn}"`}`;
  const groups = examples.groups ? ` in ${new Set(examples.groups).size} groups` : "";
  return `${examples.labels.length} rows${groups}, ${features.length} features${ofKinds}${ids}, class "${classColumn}" (${scored})`;
}

/** Nothing if the user named the positive class, or if there is none. */
export function describePositive({ classes, positive, positiveReason }: Dataset): string[] {
  if (classes.length > 2 || !positiveReason) return [];
  return [`${quote(classes[positive])} is taken as the positive class, ${positiveReason}; --positive names another.`];
}

/** What `auto` chose over all folds. */
export function describeChoices(plans: Plan[], classes: string[]): string {
  const names = [...new Set(plans.flatMap((plan) => plan.names))];
  const weightIn = (plan: Plan, name: string) =>
    plan.names.includes(name) ? (plan.weights?.[plan.names.indexOf(name)] ?? 1 / plan.names.length) : 0;
  const blend = describeBlend({ names, weights: names.map((name) => mean(plans.map((plan) => weightIn(plan, name)))) });
  const thresholds = plans.flatMap(({ threshold }) => threshold?.toFixed(2) ?? []).sort();
  const range = [...new Set([thresholds[0], thresholds.at(-1)])].join(" to ");
  return `Over the folds, auto chose ${blend}${thresholds.length > 0 ? `, predicting ${classes[1]} above ${range}` : ""}.`;
}
