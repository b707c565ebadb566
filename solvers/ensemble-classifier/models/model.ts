import { columnsOf, type Layout, lineCount, type Sparse } from "../data/matrix.ts";
import { predictLogistic } from "./logistic.ts";
import { predictBayes } from "./naive-bayes.ts";
import type { Member } from "./recipes.ts";
import { predictForest } from "./tree.ts";

/** What is to be trained. */
export interface Plan {
  /** The models whose probabilities are averaged. */
  names: string[];
  /** Their shares in that mean, if those are not equal. */
  weights?: number[];
  /** With two classes, the second is predicted above this probability. Without it, the likeliest class is. */
  threshold?: number;
}

export interface Model extends Plan {
  /** The members of each of the names. */
  groups: Member[][];
}

/** Probabilities are row by row, with one for each class. */
export function meanOf(tables: Float64Array[], weights = tables.map(() => 1)): Float64Array {
  const total = weights.reduce((sum, weight) => sum + weight);
  return tables[0].map((_, place) => tables.reduce((sum, table, at) => sum + weights[at] * table[place], 0) / total);
}

export function predictGroup(members: Member[], layout: Layout, rows: Sparse, classCount: number): Float64Array {
  const [first] = members;
  if (first.kind === "logistic") return predictLogistic(first, rows, layout);
  if (first.kind === "tree")
    return predictForest(
      members.filter((member) => member.kind === "tree"),
      rows,
      layout,
      classCount,
    );
  const columns = columnsOf({ rows, layout });
  const sums = new Float64Array(lineCount(rows) * classCount);
  for (const member of members.filter((other) => other.kind === "gaussian" || other.kind === "expected")) {
    const own = predictBayes(member, layout, rows, columns);
    for (let place = 0; place < sums.length; place++) sums[place] += own[place];
  }
  return sums.map((sum) => sum / members.length);
}

export function probabilitiesOf(
  { groups, weights }: Model,
  layout: Layout,
  rows: Sparse,
  classCount: number,
): Float64Array {
  return meanOf(
    groups.map((members) => predictGroup(members, layout, rows, classCount)),
    weights,
  );
}

export function predict(model: Model, layout: Layout, rows: Sparse, classCount: number) {
  const probabilities = probabilitiesOf(model, layout, rows, classCount);
  const predicted = Int32Array.from({ length: lineCount(rows) }, (_, row) => {
    const own = probabilities.subarray(row * classCount, (row + 1) * classCount);
    return model.threshold === undefined ? own.indexOf(Math.max(...own)) : Number(own[1] > model.threshold);
  });
  return { probabilities, predicted };
}

export function describeBlend({ names, weights }: Plan): string {
  const parts = names.map((name, at) => (weights ? `${name} (${Math.round(100 * weights[at])}%)` : name));
  return names.length > 1 ? `the mean of ${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : names[0];
}

export function describePlan(plan: Plan, classes: string[]): string {
  const threshold = plan.threshold?.toFixed(2);
  return describeBlend(plan) + (threshold ? `, predicting ${classes[1]} above ${threshold}` : "");
}
