// When a file cannot be read, the likeliest causes are that it is another kind of file, or only a part of one.
import { InputError } from "../cli/errors.ts";
import type { Source } from "./source.ts";

export const DESCRIPTIONS = {
  cvrp: "a CVRP instance",
  hfvrp: "an HFVRP instance",
  mlp: "an MLP instance",
  mwvcp: "an MWVCP graph",
  cflp: "a CFLP instance",
  solution: "a solution",
  suite: "a suite",
  table: "a table of examples",
  model: "a classifier's model",
};

export type FileKind = keyof typeof DESCRIPTIONS;

export const SNIFFED_LENGTH = 2 ** 16;
const LEADING_COMMENTS = /^(\s*(\/\/|#|%(?!%)).*)*\s*/;

/** The first pattern that matches the start of a file tells its kind. */
const SIGNS: [FileKind, RegExp][] = [
  ["model", /^\{\s*"format":\s*"minereduce-classifier"/],
  ["solution", /^[[{]\s*\(|^[ \t]*(route\s*#?\s*\d+\s*:|tour\s*:|tour_section|cover\s*:|s vc \d)/im],
  ["suite", /^"?problem"?[\t,;]/i],
  ["cflp", /^[ \t]*(warehouses|facilities)\s*=/im],
  ["mwvcp", /^%%MatrixMarket|^p (edges?|col|td|tw|vc) +\d/im],
  ["hfvrp", /^[ \t]*(type\s*:\s*(hfvrp|hvrp|fsm)|vehicle_kinds|capacities|capacity_section)/im],
  ["cvrp", /^[ \t]*(capacity\s*:|demand_section)/im],
  ["mlp", /^[ \t]*type\s*:\s*(a?tsp|mlp|trp)\b/im],
  ["hfvrp", /^([\d.]+[ \t]+){5}[\d.]+[ \t]*(\/\/.*)?[\r\n]|^\d+\s*[\r\n]\s*0([ \t]+[\d.-]+){2}[ \t]+0\s/],
  ["table", /^[^\r\n]*[,;\t]"?class"?\s*[\r\n]/i],
];

/** A graph may start so, but so may a fleet or a solution. */
const FEW_BARE_NUMBERS = /^\s*\d+([ \t]+\d+){0,3}[ \t]*[\r\n]/;

export function kindOf(text: string): FileKind | undefined {
  const start = text.slice(0, SNIFFED_LENGTH).replace(LEADING_COMMENTS, "");
  return SIGNS.find(([, pattern]) => pattern.test(start))?.[0];
}

function diagnose(expected: FileKind, { name, text }: Source, error: InputError): InputError {
  const seemsGraph = !["solution", "hfvrp"].includes(expected) && FEW_BARE_NUMBERS.test(text.slice(0, SNIFFED_LENGTH));
  const found = kindOf(text) ?? (seemsGraph ? "mwvcp" : expected);
  // The fleet solver also takes CVRP files.
  if (found !== expected && !(expected === "hfvrp" && found === "cvrp")) {
    const hint =
      [expected, found].includes("solution") || expected === "model" || found === "model"
        ? "; are the arguments in the wrong order?"
        : "";
    return new InputError(
      name,
      error.line,
      `this is ${DESCRIPTIONS[found]}, where ${DESCRIPTIONS[expected]} was expected${hint}`,
    );
  }
  const stopsInLastLine = !/[\r\n]\s*$/.test(text.slice(-SNIFFED_LENGTH)) && error.line === countLines(text);
  const seemsCutOff = stopsInLastLine || /\bends (after|before|without|in|inside|where)\b/.test(error.fault);
  return seemsCutOff && !error.fault.includes("cut off")
    ? new InputError(name, error.line, `${error.fault}; is the file cut off?`)
    : error;
}

function countLines(text: string): number {
  const ending = text.includes("\n") ? "\n" : "\r";
  let count = 1;
  for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) count++;
  return count;
}

/** Runs a reader of `source`, and makes its refusal name the cause in the user's terms. */
export function readAs<Content>(expected: FileKind, source: Source, read: () => Content): Content {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? diagnose(expected, source, error) : error;
  }
}
