// When a file cannot be read, the likeliest causes are that it is another kind of file, or only a part of one.

import { InputError } from "../basics/errors.ts";
import type { FileKind, InstanceFile, OptionsOf, Problem } from "./problem.ts";
import { PROBLEMS } from "./problems.ts";
import type { Source } from "./text/source.ts";

export const SOLUTION_FILE: FileKind = {
  noun: "a solution",
  signs: [/^[[{]\s*\(|^[ \t]*(route\s*#?\s*\d+\s*:|tour\s*:|tour_section|cover\s*:|s vc \d)/im],
  mayStartBare: true,
};
export const MODEL_FILE: FileKind = {
  noun: "a classifier's model",
  signs: [/^\{\s*"format":\s*"minereduce-classifier"/],
};
export const SUITE_FILE: FileKind = { noun: "a suite", signs: [/^"?problem"?[\t,;]/i] };
export const TABLE_FILE: FileKind = { noun: "a table of examples", signs: [/^[^\r\n]*[,;\t]"?class"?\s*[\r\n]/i] };

/** Where the signs of several match, the first counts. */
const KINDS: FileKind[] = [MODEL_FILE, SOLUTION_FILE, SUITE_FILE, ...Object.values(PROBLEMS), TABLE_FILE];

export const SNIFFED_LENGTH = 2 ** 16;
const LEADING_COMMENTS = /^(\s*(\/\/|#|%(?!%)).*)*\s*/;
const FEW_BARE_NUMBERS = /^\s*\d+([ \t]+\d+){0,3}[ \t]*[\r\n]/;

export function kindOf(text: string): FileKind | undefined {
  const start = text.slice(0, SNIFFED_LENGTH).replace(LEADING_COMMENTS, "");
  const matching = KINDS.filter(({ signs }) => signs.some((sign) => sign.test(start)));
  return matching.find((kind) => !matching.some((other) => other.extends === kind));
}

function diagnose(expected: FileKind, { name, text }: Source, error: InputError): InputError {
  const seemsGraph = !expected.mayStartBare && FEW_BARE_NUMBERS.test(text.slice(0, SNIFFED_LENGTH));
  const found = kindOf(text) ?? (seemsGraph ? PROBLEMS.mwvcp : expected);
  if (found !== expected && !(expected.takesExtended && found === expected.extends)) {
    const maySwap = [expected, found].some((kind) => kind === SOLUTION_FILE || kind === MODEL_FILE);
    const cure = found.solver ? `; ${found.solver} solves it` : "";
    const hint = maySwap ? "; are the arguments in the wrong order?" : cure;
    return new InputError(name, error.line, `this is ${found.noun}, where ${expected.noun} was expected${hint}`);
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

export function readInstanceFile(problem: Problem, source: Source, options: OptionsOf<Problem>): InstanceFile {
  return { name: source.name, options, data: readAs(problem, source, () => problem.readInstance(source, options)) };
}

/** Runs a reader of `source`, and makes its refusal name the cause in the user's terms. */
export function readAs<Content>(expected: FileKind, source: Source, read: () => Content): Content {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? diagnose(expected, source, error) : error;
  }
}
