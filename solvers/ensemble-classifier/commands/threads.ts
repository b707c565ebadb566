// Training and cross-validation on all threads, with a progress line.
import { ProgressLine } from "../../../common/cli/progress-line.ts";
import { performAll } from "../../../common/threads/worker-pool.ts";
import type { Examples } from "../data/matrix.ts";
import { planFor } from "../models/auto.ts";
import type { Model } from "../models/model.ts";
import { type Member, memberCount } from "../models/recipes.ts";
import { type FoldResult, type FoldTask, type MembersTask, perform } from "../tasks.ts";
import workerSource from "../worker.ts?bundled";
import type { Effort } from "./options.ts";

/** Few enough to share out evenly, and enough to be worth a message. */
const MEMBERS_PER_TASK = 50;

async function performWithProgress(
  shared: Examples,
  tasks: (FoldTask | MembersTask)[],
  { threads, isQuiet }: Effort,
  label: string,
) {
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

export async function trainModel(modelName: string, examples: Examples, effort: Effort): Promise<Model> {
  const { settings } = effort;
  const plan = planFor(modelName, examples, settings);
  const tasks = plan.names.flatMap((name) => {
    const count = memberCount(name, settings);
    return Array.from({ length: Math.ceil(count / MEMBERS_PER_TASK) }, (_, batch) => {
      return { name, settings, first: batch * MEMBERS_PER_TASK, end: Math.min(count, (batch + 1) * MEMBERS_PER_TASK) };
    });
  });
  const batches = (await performWithProgress(examples, tasks, effort, "batches of members")) as Member[][];
  return { ...plan, groups: plan.names.map((name) => batches.filter((_, index) => tasks[index].name === name).flat()) };
}
