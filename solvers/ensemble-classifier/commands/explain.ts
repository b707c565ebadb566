import { UserError } from "../../../common/basics/errors.ts";
import { option, type Values } from "../../../common/basics/options.ts";
import { COUNT } from "../../../common/basics/values.ts";
import { command, warn } from "../../../common/cli/program.ts";
import { Random } from "../../../common/search/random.ts";
import type { Dataset } from "../data/dataset.ts";
import { datasetFor } from "../data/matching.ts";
import { findingsOf } from "../explanation/findings.ts";
import { coefficientsIn, importanceIn, METHOD_NAMES, METHODS, type Method, methodFor } from "../explanation/methods.ts";
import { permutationImportance } from "../explanation/permutation.ts";
import { planFor } from "../models/auto.ts";
import { describeBlend, type Model } from "../models/model.ts";
import { fingerprintOf } from "../models/model-file.ts";
import { describeData, describePositive } from "./descriptions.ts";
import { coefficientSections, paradoxSections, rankingSection } from "./explanation-sections.ts";
import {
  ABSENT_OPTION,
  effortOf,
  loadDataset,
  MODEL_OPTION,
  openOutput,
  REPORT_OPTION,
  SHARED_OPTIONS,
} from "./options.ts";
import { loadFor, loadModel } from "./predict.ts";
import { present } from "./result.ts";
import { permuteFolds, trainModel } from "./threads.ts";

const OPTIONS = {
  ...MODEL_OPTION,
  method: {
    ...option.optionalChoice(
      METHOD_NAMES,
      "conditional or sufficient for naive Bayes, gini for forests, coefficients for logistic, permutation for any (default: by the model)",
    ),
    value: "NAME",
  },
  top: option.number("N", COUNT, "how many features to list (default 10)"),
  sufficiency: option.choice(
    ["published", "printed"],
    "published, as in the thesis's rankings (default); or printed, as its Algorithm 1",
    "RULE",
  ),
  confounders: option.choice(["all", "top"], "where to look for them: among all features (default), or those listed"),
  paradoxes: option.choice(
    ["significant", "all"],
    "significant (default): those that chance would not give; or all",
    "WHICH",
  ),
  ...ABSENT_OPTION,
  ...SHARED_OPTIONS,
  ...REPORT_OPTION,
};

interface Explanation {
  dataset: Dataset;
  /** As the JSON names the model, and as a reader is told. */
  name: string;
  subject: string;
  method: Method;
  importance: Float64Array;
  coefficientsOf?: (column: number) => number[];
}

function fromMembers(
  model: Model,
  method: Exclude<Method, "permutation">,
  dataset: Dataset,
  values: Values<typeof OPTIONS>,
) {
  const importance = importanceIn(model, method, dataset.examples, values.sufficiency);
  return { importance, coefficientsOf: coefficientsIn(model, dataset.positive) };
}

async function explainNew(path: string, values: Values<typeof OPTIONS>): Promise<Explanation> {
  const name = values.model === "auto" && values.method ? METHODS[values.method].usual : values.model;
  const method = methodFor({ names: [name] }, values.method);
  const dataset = loadDataset(path, values);
  const { examples } = dataset;
  const effort = effortOf(values);
  const plan = planFor(name, examples, effort.settings);
  const subject = name === "auto" ? `auto (${describeBlend(plan)})` : name;
  const common = { dataset, name, subject, method };
  if (method !== "permutation")
    return { ...common, ...fromMembers(await trainModel(plan, examples, effort), method, dataset, values) };
  return { ...common, importance: await permuteFolds(plan, examples, effort) };
}

async function explainSaved(modelPath: string, path: string, values: Values<typeof OPTIONS>): Promise<Explanation> {
  const model = loadModel(modelPath);
  const method = methodFor(model, values.method);
  const dataset = loadFor(model, path, values, warn, datasetFor);
  const description = describeBlend(model);
  const common = {
    dataset,
    name: model.names.length > 1 ? "auto" : description,
    subject: `${modelPath} (${description})`,
    method,
  };
  if (method !== "permutation") return { ...common, ...fromMembers(model, method, dataset, values) };
  const { examples } = dataset;
  if (model.training?.fingerprint !== fingerprintOf(examples))
    return { ...common, importance: permutationImportance(model, examples, new Random(values.seed)) };
  // On its own rows, the noise that a model has learned would count as important.
  warn(`${dataset.name}: the model was trained on these rows, so it is trained again with each fold held out`);
  const effort = effortOf({ ...values, estimators: Math.max(...model.groups.map(({ length }) => length)) });
  return {
    ...common,
    importance: await permuteFolds({ names: model.names, weights: model.weights }, examples, effort),
  };
}

export const explain = command({
  summary:
    "Ranks the features by their importance to a model, gives their directions, and checks for Simpson's paradox.",
  usage: [
    "ensemble-classifier explain DATA [--model M] [--method NAME] [--top 10]",
    "ensemble-classifier explain MODEL DATA [--method NAME] [--top 10]",
  ],
  example: "ensemble-classifier explain examples/genes-n150.csv --model logistic",
  options: OPTIONS,
  async run(line) {
    const isSaved = line.allOperands.length > 1;
    const paths = isSaved ? line.operands("MODEL", "DATA") : line.operands("DATA");
    const values = line.values();
    if (isSaved && line.given.model) throw new UserError("give a saved MODEL or --model, not both");
    const report = openOutput("--report", values.report, paths);
    const explanation = await (isSaved ? explainSaved(paths[0], paths[1], values) : explainNew(paths[0], values));
    const { dataset, name, subject, method, importance, coefficientsOf } = explanation;
    if (line.given.model && name !== values.model)
      warn(`--method ${method} cannot explain auto, so this explains ${name}; --method permutation can`);
    const scope = { ...values, top: values.top ?? 10 };
    const features = findingsOf(dataset, importance, scope, coefficientsOf);
    const sections = [
      rankingSection(`Importance in ${subject}, by the ${method} method`, features, dataset.classes),
      ...coefficientSections(features, dataset),
      ...paradoxSections(features, scope),
    ];
    const details = [describeData(dataset), ...describePositive(dataset)];
    present(values, report, { title: dataset.name, details, sections, json: { model: name, method, features } });
    return 0;
  },
});
