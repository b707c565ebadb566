// Training and cross-validation on all threads, with a progress line.
import { UserError } from "../../../common/basics/errors.ts";
import { ProgressLine } from "../../../common/cli/progress-line.ts";
import { Random } from "../../../common/search/random.ts";
import { performAll } from "../../../common/threads/worker-pool.ts";
import { type Examples, inSharedMemory } from "../data/matrix.ts";
import { rowsByGroup, stratifiedFolds } from "../evaluation/folds.ts";
import { type Model, meanOf, type Plan } from "../models/model.ts";
import { type Member, memberCount } from "../models/recipes.ts";
import { type FoldResult, type FoldTask, perform, type Task } from "../tasks.ts";
import workerSource from "../worker.ts?bundled";
import type { Effort } from "./options.ts";

/** Few enough to share out evenly, and enough to be worth a message. */
const MEMBERS_PER_TASK = 50;
const PERMUTED_FOLDS = 5;

async function performWithProgress(examples: Examples, tasks: Task[], { threads, isQuiet }: Effort, label: string) {
  const shared = threads > 1 ? { ...examples, rows: inSharedMemory(examples.rows) } : examples;
  const progress = new ProgressLine(!isQuiet);
  const onDone = (count: number) => progress.update(() => `${label}: ${count} of ${tasks.length} done`);
  try {
    return await performAll({ perform, workerSource, shared, tasks, threads, onDone });
  } finally {
    progress.clear();
  }
}

export function testFolds(examples: Examples, tasks: FoldTask[], effort: Effort): Promise<FoldResult[]> {
  return performWithProgress(examples, tasks, effort, "folds") as Promise<FoldResult[]>;
}

/** Each fold's rows are permuted for a model that was trained on the others. */
export async function permuteFolds(plan: Plan, examples: Examples, effort: Effort): Promise<Float64Array> {
  const { settings } = effort;
  const count = Math.min(PERMUTED_FOLDS, rowsByGroup(examples).length);
  if (count < 2) throw new UserError("all rows are one group, so none can be held out; give --group none");
  const folds = stratifiedFolds(examples, count, new Random(`${settings.seed}/permutation`));
  const tasks = Array.from({ length: count }, (_, index) => {
    return { plan, folds, fold: index + 1, settings: { ...settings, seed: `${settings.seed}/${index + 1}` } };
  });
  return meanOf((await performWithProgress(examples, tasks, effort, "folds")) as Float64Array[]);
}

export async function trainModel(plan: Plan, examples: Examples, effort: Effort): Promise<Model> {
  const { settings } = effort;
  const tasks = plan.names.flatMap((name) => {
    const count = memberCount(name, settings);
    return Array.from({ length: Math.ceil(count / MEMBERS_PER_TASK) }, (_, batch) => {
      return { name, settings, first: batch * MEMBERS_PER_TASK, end: Math.min(count, (batch + 1) * MEMBERS_PER_TASK) };
    });
  });
  const batches = (await performWithProgress(examples, tasks, effort, "batches of members")) as Member[][];
  return { ...plan, groups: plan.names.map((name) => batches.filter((_, index) => tasks[index].name === name).flat()) };
}
