// Each feature's importance in a model, as the mean of its importance in the members.
import { type Examples, type Layout, lineCount } from "../data/matrix.ts";
import { chanceOfNone, type ExpectedBayes, type GaussianBayes } from "../models/naive-bayes.ts";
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
}

const NO_COLUMN = -1;

function statesOf(model: ExpectedBayes | GaussianBayes, { firstColumn }: Layout): State[] {
  const { priors, means } = model;
  const stateOf = (feature: number, column: number, chances: number[]) => {
    const differences = chances.flatMap((chance, label) =>
      chances.slice(0, label).map((other) => Math.abs(chance - other)),
    );
    return { feature, column, chances, difference: differences.reduce((sum, value) => sum + value) };
  };
  let slot = 0;
  return model.features.flatMap((feature) => {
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
  const supports = ({ chances }: State) =>
    chances.every((chance, label) => label === predicted || chance < chances[predicted]);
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
  const expectedColumns = Array.from({ length: lineCount(rows) }, (_, row) => {
    return rows.index
      .subarray(rows.first[row], rows.first[row + 1])
      .filter((_, place) => rows.isExpected[rows.first[row] + place]);
  });
  const columnOf = new Int32Array(layout.features.length).fill(NO_COLUMN);
  return meanOver(members, layout, rule === "published", (member, own) => {
    const states = statesOf(member, layout).map((state) => ({ ...state, logs: state.chances.map(Math.log) }));
    states.sort((first, second) => first.difference - second.difference);
    for (const columns of expectedColumns) {
      for (const column of columns) columnOf[layout.featureOf[column]] = column;
      const ofRow = states.filter(({ feature, column }) => columnOf[feature] === column);
      for (const { feature } of minimalSufficientSet(member.priors, ofRow, rule))
        own[feature] += 1 / expectedColumns.length;
      for (const column of columns) columnOf[layout.featureOf[column]] = NO_COLUMN;
    }
  });
}
