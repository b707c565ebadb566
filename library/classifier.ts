import { crossValidate, FOLD_OPTIONS } from "../solvers/ensemble-classifier/commands/cross-validation.ts";
import {
  datasetOf,
  MODEL_OPTION,
  readEffort,
  SHARED_OPTIONS,
} from "../solvers/ensemble-classifier/commands/options.ts";
import { classify } from "../solvers/ensemble-classifier/commands/predict.ts";
import { trainOn } from "../solvers/ensemble-classifier/commands/train.ts";
import { formatModel, readModel, type SavedModel } from "../solvers/ensemble-classifier/models/model-file.ts";
import { modelNamed } from "../solvers/ensemble-classifier/models/recipes.ts";
import { lineOf, sourceOf } from "./arguments.ts";
import type * as Api from "./minereduce.js";

const OPTIONS = { ...MODEL_OPTION, ...SHARED_OPTIONS, folds: FOLD_OPTIONS.folds, repeats: FOLD_OPTIONS.repeats };

const emitWarning = (message: string) => process.emitWarning(message);

function prepare(table: Api.Input, { onWarning = emitWarning, ...options }: Api.ClassifierOptions = {}) {
  const line = lineOf(options, OPTIONS);
  const effort = { ...readEffort(line), isQuiet: true };
  return {
    line,
    effort,
    model: modelNamed(line.text("model") ?? "auto"),
    dataset: datasetOf(sourceOf(table), line, onWarning),
  };
}

function classifierOf(model: SavedModel): Api.Classifier {
  return {
    classes: [...model.classes],
    predict: (table, { onWarning = emitWarning, ...options } = {}) =>
      classify(model, sourceOf(table), lineOf(options, OPTIONS), onWarning).records,
    save: () => formatModel(model),
  };
}

export const trainClassifier: typeof Api.trainClassifier = async (table, options) => {
  const { line, effort, model, dataset } = prepare(table, options);
  return classifierOf(await trainOn(dataset, model, line, effort));
};

export const readClassifier: typeof Api.readClassifier = (modelFile) => classifierOf(readModel(sourceOf(modelFile)));

export const evaluateClassifier: typeof Api.evaluateClassifier = async (table, options) => {
  const { line, effort, model, dataset } = prepare(table, options);
  const [{ auroc, gmean, sensitivity, specificity }] = await crossValidate(dataset, [model], line, undefined, effort);
  return { auroc, gmean, sensitivity, specificity };
};
