// Each feature's importance in a model, as the mean of its importance in the members.
import { variance } from "../../../common/statistics/ranks.ts";
import { columnsOf, type Examples, type Layout, lineCount, valuesOfLines } from "../data/matrix.ts";
import type { Logistic } from "../models/logistic.ts";
import { chanceOfNone, type ExpectedBayes, type GaussianBayes } from "../models/naive-bayes.ts";
import { distanceBetween, logDensity, type Normals } from "../models/normals.ts";
import { scaled } from "../models/scaling.ts";
import { LEAF, type Tree } from "../models/tree.ts";

/** As printed, Algorithm 1 keeps the features that do not support a prediction. The published rankings drop them first. */
export type SufficiencyRule = "published" | "printed";

/** A value of a feature, with its chance in each class. */
interface State {
  feature: number;
  /** NO_COLUMN for no, or missing. */
  column: number;
  chances: number[];
  difference: number;
  /** A measurement has one state, whose chances depend on the row. */
  normals?: Normals;
}

const NO_COLUMN = -1;
const NO_ENTRY = -1;

function sumOverPairs(classCount: number, differenceOf: (label: number, other: number) => number): number {
  let sum = 0;
  for (let label = 0; label < classCount; label++)
    for (let other = 0; other < label; other++) sum += differenceOf(label, other);
  return sum;
}

function statesOf(model: ExpectedBayes | GaussianBayes, { firstColumn }: Layout): State[] {
  const { priors, means } = model;
  const stateOf = (feature: number, column: number, chances: number[]) => {
    const difference = sumOverPairs(priors.length, (label, other) => Math.abs(chances[label] - chances[other]));
    return { feature, column, chances, difference };
  };
  const measured = (model.normals ?? []).map((normals) => {
    const { feature } = normals;
    const difference = sumOverPairs(priors.length, (label, other) => distanceBetween(normals, label, other));
    return { feature, column: firstColumn[feature], chances: [], difference, normals };
  });
  let slot = 0;
  const uncertain = model.features.flatMap((feature) => {
    const width = firstColumn[feature + 1] - firstColumn[feature];
    const states =
      model.kind === "expected"
        ? [
            stateOf(
              feature,
              NO_COLUMN,
              priors.map((_, label) => chanceOfNone(model, slot + label, width)),
            ),
          ]
        : [];
    for (let offset = 0; offset < width; offset++, slot += priors.length) {
      states.push(stateOf(feature, firstColumn[feature] + offset, means.slice(slot, slot + priors.length)));
    }
    return states;
  });
  return [...uncertain, ...measured];
}

function meanOver<Member>(
  members: Member[],
  layout: Layout,
  sumsToOne: boolean,
  rate: (member: Member, own: Float64Array) => void,
): Float64Array {
  const importance = new Float64Array(layout.features.length);
  const own = new Float64Array(importance.length);
  for (const member of members) {
    rate(member, own.fill(0));
    const total = (sumsToOne && own.reduce((sum, value) => sum + value)) || 1;
    for (let feature = 0; feature < own.length; feature++) importance[feature] += own[feature] / total / members.length;
  }
  return importance;
}

/** How much the chance of a value differs between the classes. Of several values, the most telling counts. */
export function conditionalImportance(members: (ExpectedBayes | GaussianBayes)[], layout: Layout): Float64Array {
  return meanOver(members, layout, false, (member, own) => {
    for (const { feature, difference } of statesOf(member, layout)) own[feature] = Math.max(own[feature], difference);
  });
}

export function giniImportance(trees: Tree[], layout: Layout): Float64Array {
  return meanOver(trees, layout, true, ({ column, gain }, own) => {
    for (const [node, split] of column.entries()) if (split !== LEAF) own[layout.featureOf[split]] += gain[node];
  });
}

/** How far the log-odds move with a standard deviation of the feature's most telling column, in the class that moves most. */
export function coefficientImportance(model: Logistic, { layout, rows, labels }: Examples): Float64Array {
  const columns = columnsOf({ layout, rows: scaled(rows, model) });
  const importance = new Float64Array(layout.features.length);
  const dense = new Float64Array(labels.length);
  for (const [column, feature] of layout.featureOf.entries()) {
    dense.fill(0).set(valuesOfLines(columns, column));
    const steepest = Math.max(...model.coefficients.map((own) => Math.abs(own[column])));
    importance[feature] = Math.max(importance[feature], steepest * Math.sqrt(variance(dense)));
  }
  return importance;
}

type LoggedState = State & { logs: number[] };

function likeliest(scores: number[]): number {
  return scores.indexOf(Math.max(...scores));
}

/** Algorithm 1 of the thesis's chapter 9. The row's states come least important first. */
function minimalSufficientSet(priors: number[], states: LoggedState[], rule: SufficiencyRule): State[] {
  const scores = priors.map(Math.log);
  const add = ({ logs }: LoggedState, sign: number) => {
    for (let label = 0; label < scores.length; label++) scores[label] += sign * logs[label];
  };
  for (const state of states) add(state, 1);
  const predicted = likeliest(scores);
  const supports = ({ logs }: LoggedState) => logs.every((log, label) => label === predicted || log < logs[predicted]);
  if (rule === "published") for (const state of states) if (!supports(state)) add(state, -1);
  const supporting = states.filter(supports);
  const firstNeeded = supporting.findIndex((state) => {
    add(state, -1);
    return likeliest(scores) !== predicted;
  });
  return firstNeeded < 0 ? [] : supporting.slice(firstNeeded);
}

/** The share of the rows for which a feature is in the minimal sufficient set. */
export function sufficiencyImportance(
  members: ExpectedBayes[],
  { layout, rows }: Examples,
  rule: SufficiencyRule,
): Float64Array {
  const entriesOfRows = Array.from({ length: lineCount(rows) }, (_, row) => {
    const entries = Array.from({ length: rows.first[row + 1] - rows.first[row] }, (_, at) => rows.first[row] + at);
    return entries.filter((entry) => rows.isExpected[entry] || layout.isMeasured[rows.index[entry]]);
  });
  const entryOf = new Int32Array(layout.features.length).fill(NO_ENTRY);
  const isInRow = ({ feature, column }: State) =>
    column === (entryOf[feature] === NO_ENTRY ? NO_COLUMN : rows.index[entryOf[feature]]);
  const atRowsValue = (state: LoggedState) => {
    const { normals, feature } = state;
    if (!normals) return state;
    return {
      ...state,
      logs: normals.means.map((_, label) => logDensity(normals, label, rows.value[entryOf[feature]])),
    };
  };
  return meanOver(members, layout, rule === "published", (member, own) => {
    const states = statesOf(member, layout).map((state) => ({ ...state, logs: state.chances.map(Math.log) }));
    states.sort((first, second) => first.difference - second.difference);
    for (const entries of entriesOfRows) {
      for (const entry of entries) entryOf[layout.featureOf[rows.index[entry]]] = entry;
      for (const { feature } of minimalSufficientSet(member.priors, states.filter(isInRow).map(atRowsValue), rule))
        own[feature] += 1 / entriesOfRows.length;
      for (const entry of entries) entryOf[layout.featureOf[rows.index[entry]]] = NO_ENTRY;
    }
  });
}
