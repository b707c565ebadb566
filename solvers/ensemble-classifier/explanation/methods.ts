// Which way of measuring importance suits which model.
import { UserError } from "../../../common/basics/errors.ts";
import type { Examples } from "../data/matrix.ts";
import type { Model, Plan } from "../models/model.ts";
import type { Member } from "../models/recipes.ts";
import {
  coefficientImportance,
  conditionalImportance,
  giniImportance,
  type SufficiencyRule,
  sufficiencyImportance,
} from "./importance.ts";

/** Each method's models, and the one that it explains where none is named. The first that suits a model is its default. */
export const METHODS = {
  conditional: { models: /^e?nb-/, needs: "a naive Bayes model", usual: "enb-ev+brs" },
  sufficient: { models: /^e?nb-ev/, needs: "nb-ev or enb-ev", usual: "enb-ev+brs" },
  gini: { models: /^rf-/, needs: "rf-dfe", usual: "rf-dfe+bb+bs" },
  coefficients: { models: /^logistic/, needs: "logistic or logistic-tfidf", usual: "logistic" },
  permutation: { models: /^/, needs: "any model", usual: "auto" },
};

export type Method = keyof typeof METHODS;

export const METHOD_NAMES = Object.keys(METHODS) as Method[];

export function methodFor({ names }: Plan, asked: Method | undefined): Method {
  const suits = (method: Method) => names.every((name) => METHODS[method].models.test(name));
  if (asked === undefined) return METHOD_NAMES.find(suits) as Method;
  if (suits(asked)) return asked;
  throw new UserError(`--method ${asked} needs ${METHODS[asked].needs}, not ${names.join(" with ")}`);
}

/** By a method that reads the model's members. */
export function importanceIn(
  { groups: [members] }: Model,
  method: Exclude<Method, "permutation">,
  examples: Examples,
  rule: SufficiencyRule,
): Float64Array {
  const ofKind = <Kind extends Member["kind"]>(...kinds: Kind[]) =>
    members.filter((member): member is Extract<Member, { kind: Kind }> => kinds.includes(member.kind as Kind));
  if (method === "gini") return giniImportance(ofKind("tree"), examples.layout);
  if (method === "sufficient") return sufficiencyImportance(ofKind("expected"), examples, rule);
  if (method === "coefficients") return coefficientImportance(ofKind("logistic")[0], examples);
  return conditionalImportance(ofKind("expected", "gaussian"), examples.layout);
}

/** A logistic model's coefficients of a column, for each class or for the positive one of two. A measurement's are for one of its own units. */
export function coefficientsIn(
  { groups: [[member]] }: Model,
  positive: number,
): ((column: number) => number[]) | undefined {
  if (member.kind !== "logistic") return undefined;
  const sign = member.coefficients.length === 1 && positive === 0 ? -1 : 1;
  return (column) => member.coefficients.map((own) => sign * own[column] * (member.standards?.[column]?.factor ?? 1));
}
