import { readOptions } from "../common/basics/options.ts";
import { crossValidate, FOLD_OPTIONS } from "../solvers/ensemble-classifier/commands/cross-validation.ts";
import {
  ABSENT_OPTION,
  effortOf,
  loadDataset,
  MODEL_OPTION,
  SHARED_OPTIONS,
} from "../solvers/ensemble-classifier/commands/options.ts";
import { classify } from "../solvers/ensemble-classifier/commands/predict.ts";
import { trainOn } from "../solvers/ensemble-classifier/commands/train.ts";
import { formatModel, readModel, type SavedModel } from "../solvers/ensemble-classifier/models/model-file.ts";
import { emitWarning } from "./call.ts";
import { type Input, sourceOf } from "./input.ts";

/** Those of `ensemble-classifier`. */
export interface ClassifierOptions {
  model?: string;
  class?: string;
  id?: string;
  group?: string;
  positive?: string;
  scale?: number;
  ignore?: string[];
  categorical?: string[];
  numeric?: string[];
  /** `[""]` for none but the empty cell. */
  missing?: string[];
  ignoreCase?: boolean;
  decimal?: "point" | "comma";
  header?: boolean;
  noHeader?: boolean;
  sheet?: string;
  estimators?: number;
  entropy?: "normalized" | "natural";
  seed?: number | bigint;
  threads?: number;
  /** The default is `process.emitWarning`. */
  onWarning?(message: string): void;
}

export interface Classifier {
  readonly classes: readonly string[];
  /** Each row's probabilities are in the order of `classes`. */
  predict(
    table: Input,
    options?: Pick<
      ClassifierOptions,
      "id" | "scale" | "missing" | "decimal" | "header" | "noHeader" | "sheet" | "onWarning"
    > & { allowAbsent?: boolean },
  ): { id: string; predicted: string; probabilities: number[] }[];
  /** The text of a model file. */
  save(): string;
}

const OPTIONS = {
  ...MODEL_OPTION,
  ...ABSENT_OPTION,
  ...SHARED_OPTIONS,
  folds: FOLD_OPTIONS.folds,
  repeats: FOLD_OPTIONS.repeats,
};

function prepare(table: Input, { onWarning = emitWarning, ...options }: ClassifierOptions = {}) {
  const values = readOptions(OPTIONS, options);
  return {
    values,
    effort: { ...effortOf(values), isQuiet: true },
    dataset: loadDataset(table, values, onWarning),
  };
}

function classifierOf(model: SavedModel): Classifier {
  return {
    classes: [...model.classes],
    predict: (table, { onWarning = emitWarning, ...options } = {}) =>
      classify(model, table, readOptions(OPTIONS, options), onWarning).records,
    save: () => formatModel(model),
  };
}

export async function trainClassifier(table: Input, options?: ClassifierOptions): Promise<Classifier> {
  const { values, effort, dataset } = prepare(table, options);
  return classifierOf(await trainOn(dataset, values, effort));
}

export function readClassifier(modelFile: Input): Classifier {
  return classifierOf(readModel(sourceOf(modelFile)));
}

export async function evaluateClassifier(
  table: Input,
  options?: ClassifierOptions & { folds?: number; repeats?: number },
): Promise<Record<"auroc" | "gmean" | "sensitivity" | "specificity" | "accuracy", number>> {
  const { values, effort, dataset } = prepare(table, options);
  const [evaluation] = await crossValidate(dataset, [values.model], values, effort);
  const { auroc, gmean, sensitivity, specificity, accuracy } = evaluation;
  return { auroc, gmean, sensitivity, specificity, accuracy };
}
