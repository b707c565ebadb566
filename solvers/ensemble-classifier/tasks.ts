// The pieces of work that threads share out.
import type { Examples } from "./data/matrix.ts";
import { splitAt } from "./evaluation/folds.ts";
import type { Predictions } from "./evaluation/scores.ts";
import { planFor } from "./models/auto.ts";
import { type Plan, predict } from "./models/model.ts";
import { type Member, type Settings, trainMembers } from "./models/recipes.ts";

interface Named {
  name: string;
  settings: Settings;
}

export type FoldTask = Named & { folds: Int32Array; fold: number };
export type MembersTask = Named & { first: number; end: number };
export type FoldResult = Predictions & { plan: Plan };

export function testFold(examples: Examples, { name, settings, folds, fold }: FoldTask): FoldResult {
  const { training, test } = splitAt(examples, folds, fold);
  const plan = planFor(name, training, settings);
  const groups = plan.names.map((own) => trainMembers(own, training, settings));
  return { plan, labels: test.labels, ...predict({ ...plan, groups }, test.layout, test.rows, test.classCount) };
}

export function perform(examples: Examples, task: FoldTask | MembersTask): FoldResult | Member[] {
  return "fold" in task
    ? testFold(examples, task)
    : trainMembers(task.name, examples, task.settings, task.first, task.end);
}
