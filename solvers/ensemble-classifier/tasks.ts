// The pieces of work that threads share out.
import { Random } from "../../common/search/random.ts";
import type { Examples } from "./data/matrix.ts";
import { splitAt } from "./evaluation/folds.ts";
import type { Predictions } from "./evaluation/scores.ts";
import { permutationImportance } from "./explanation/permutation.ts";
import { planFor } from "./models/auto.ts";
import { type Model, type Plan, predict } from "./models/model.ts";
import { type Member, type Settings, trainMembers } from "./models/recipes.ts";

interface Fold {
  settings: Settings;
  folds: Int32Array;
  fold: number;
}

export type FoldTask = Fold & { name: string };
export type PermutationTask = Fold & { plan: Plan };
export type MembersTask = { name: string; settings: Settings; first: number; end: number };
export type Task = FoldTask | PermutationTask | MembersTask;
export type FoldResult = Predictions & { plan: Plan };

function trained(plan: Plan, examples: Examples, settings: Settings): Model {
  return { ...plan, groups: plan.names.map((name) => trainMembers(name, examples, settings)) };
}

export function testFold(examples: Examples, { name, settings, folds, fold }: FoldTask): FoldResult {
  const { training, test } = splitAt(examples, folds, fold);
  const plan = planFor(name, training, settings);
  const model = trained(plan, training, settings);
  return { plan, labels: test.labels, ...predict(model, test.layout, test.rows, test.classCount) };
}

function permuteFold(examples: Examples, { plan, settings, folds, fold }: PermutationTask): Float64Array {
  const { training, test } = splitAt(examples, folds, fold);
  return permutationImportance(trained(plan, training, settings), test, new Random(`${settings.seed}/order`));
}

export function perform(examples: Examples, task: Task): FoldResult | Float64Array | Member[] {
  if ("plan" in task) return permuteFold(examples, task);
  if ("fold" in task) return testFold(examples, task);
  return trainMembers(task.name, examples, task.settings, task.first, task.end);
}
