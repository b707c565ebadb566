import { UserError } from "../../../common/basics/errors.ts";
import { option } from "../../../common/basics/options.ts";
import { COUNT } from "../../../common/basics/values.ts";
import { command } from "../../../common/cli/program.ts";
import type { Examples } from "../data/matrix.ts";
import type { Contrast } from "../explanation/associations.ts";
import { type Finding, findingsOf } from "../explanation/findings.ts";
import {
  conditionalImportance,
  giniImportance,
  type SufficiencyRule,
  sufficiencyImportance,
} from "../explanation/importance.ts";
import type { Member } from "../models/recipes.ts";
import { barChart } from "./charts.ts";
import { describeData } from "./cross-validation.ts";
import { effortOf, loadDataset, MODEL_OPTION, openOutput, REPORT_OPTION, SHARED_OPTIONS } from "./options.ts";
import { present, type Section } from "./result.ts";
import { trainModel } from "./threads.ts";

/** Each method's models, and the one that the thesis explains by it. */
const METHODS = {
  conditional: { models: /^e?nb-/, needs: "a naive Bayes model", usual: "enb-ev+brs" },
  sufficient: { models: /^e?nb-ev/, needs: "nb-ev or enb-ev", usual: "enb-ev+brs" },
  gini: { models: /^rf-/, needs: "rf-dfe", usual: "rf-dfe+bb+bs" },
};

type Method = keyof typeof METHODS;

/** For each feature, in the terminal and on the page; JSON has them all. */
const MOST_TABLES = 3;

function importanceBy(method: Method, members: Member[], examples: Examples, rule: SufficiencyRule): Float64Array {
  if (method === "gini")
    return giniImportance(
      members.filter((member) => member.kind === "tree"),
      examples.layout,
    );
  if (method === "sufficient")
    return sufficiencyImportance(
      members.filter((member) => member.kind === "expected"),
      examples,
      rule,
    );
  return conditionalImportance(
    members.filter((member) => member.kind === "expected" || member.kind === "gaussian"),
    examples.layout,
  );
}

function share(part: number, whole: number): string {
  return `${part} (${((100 * part) / whole).toFixed(1)}%)`;
}

function stateOf(name: string, value: string, isPresent: boolean): string {
  return value === "yes" ? `${name} = ${isPresent ? "yes" : "no"}` : `${name} ${isPresent ? "=" : "≠"} ${value}`;
}

function rankingSection(heading: string, findings: Finding[], classes: string[]): Section {
  const titleOf = ({ name, value }: Finding) => (value === "yes" ? name : `${name} = ${value}`);
  const rows = findings.map((finding, index) => {
    const { importance, direction, counts, confounders } = finding;
    const paradox =
      confounders.length > 1 ? `${confounders[0]} and ${confounders.length - 1} more` : (confounders[0] ?? "no");
    return [
      String(index + 1),
      titleOf(finding),
      importance.toPrecision(3),
      direction ?? "neither",
      ...counts.map((count) => share(count.rows, count.of)),
      paradox,
    ];
  });
  const bars = findings.map((finding) => {
    const { importance: value, direction } = finding;
    return {
      name: titleOf(finding),
      value,
      group: Math.max(0, classes.indexOf(direction ?? "")),
      note: direction === null ? "" : `points to ${direction}`,
    };
  });
  const header = [
    "rank",
    "feature",
    "importance",
    "points to",
    ...classes.map((label) => `in class ${label}`),
    "Simpson's paradox",
  ];
  return { heading, chart: barChart(bars), table: [header, ...rows] };
}

function paradoxSections({ name, value, paradoxes }: Finding): Section[] {
  const cellsOf = (contrast: Contrast) => contrast.flatMap(({ rows, hits }) => [String(rows), share(hits, rows)]);
  return paradoxes.slice(0, MOST_TABLES).map((paradox) => ({
    heading: `Simpson's paradox: ${name}, reversed by ${paradox.confounder}`,
    table: [
      ["", ...[false, true].flatMap((isPresent) => [stateOf(name, value, isPresent), `of class ${paradox.label}`])],
      ["all rows", ...cellsOf(paradox.all)],
      [stateOf(paradox.confounder, paradox.value, false), ...cellsOf(paradox.without)],
      [stateOf(paradox.confounder, paradox.value, true), ...cellsOf(paradox.with)],
    ],
  }));
}

export const explain = command({
  summary:
    "Ranks the features by their importance to a model, gives their directions, and checks for Simpson's paradox.",
  usage: ["ensemble-classifier explain DATA [--model M] [--method conditional|sufficient|gini] [--top 10]"],
  example: "ensemble-classifier explain examples/genes-n150.csv --model enb-ev+brs --method sufficient",
  options: {
    ...MODEL_OPTION,
    method: option.choice(
      ["conditional", "sufficient", "gini"],
      "conditional or sufficient for naive Bayes, gini for forests (default: by the model)",
      "NAME",
    ),
    top: option.number("N", COUNT, "how many features to list (default 10)"),
    sufficiency: option.choice(
      ["published", "printed"],
      "as in the thesis's rankings (default), or as its Algorithm 1 is printed",
    ),
    confounders: option.choice(["all", "top"], "where to look for them: among all features (default), or those listed"),
    ...SHARED_OPTIONS,
    ...REPORT_OPTION,
  },
  async run(line) {
    const [path] = line.operands("DATA");
    const values = line.values({ method: METHODS.gini.models.test(line.values().model) && "gini" });
    const { model: asked, method, top = 10, sufficiency: rule, confounders: suspects } = values;
    const model = asked === "auto" ? METHODS[method].usual : asked;
    if (!METHODS[method].models.test(model))
      throw new UserError(`--method ${method} needs ${METHODS[method].needs}, not ${model}`);
    const report = openOutput("--report", values.report, [path]);
    const dataset = loadDataset(path, values);
    const [members] = (await trainModel(model, dataset.examples, effortOf(values))).groups;
    const features = findingsOf(dataset, importanceBy(method, members, dataset.examples, rule), top, suspects);
    const sections = [
      rankingSection(`Importance in ${model}, by the ${method} method`, features, dataset.classes),
      ...features.flatMap(paradoxSections),
    ];
    present(values, report, {
      title: dataset.name,
      details: describeData(dataset),
      sections,
      json: { model, method, features },
    });
    return 0;
  },
});
