// When a file cannot be read, the likeliest causes are that it is another kind of file, or only a part of one.

import { InputError, type Warn } from "../basics/errors.ts";
import type { FileKind, InstanceFile, OptionsOf, Problem, Reporting } from "./problem.ts";
import { PROBLEM_KINDS, VROOM_SIGN } from "./problem-kinds.ts";
import { STOPS_FILE } from "./stops/sheets.ts";
import { withoutQuotedLines } from "./text/named-columns.ts";
import { TABLE_SIGN } from "./text/solution-stream.ts";
import { SNIFFED_LENGTH, type Source } from "./text/source.ts";
import type { Block } from "./text/text-stream.ts";

export const SOLUTION_FILE: FileKind = {
  noun: "a solution",
  signs: [
    /^[[{]\s*\(|^[ \t]*(route\s*(#\s*)?\d+\s*:|tour\s*:|tour_section|unassigned\s*:|cover\s*:|independent set:|s vc \d)/im,
    { test: (start) => /^\{[\s\S]{0,200}"(routes|tour|cover|shipments)"\s*:/.test(start) && !VROOM_SIGN.test(start) },
    TABLE_SIGN,
  ],
};
export const PLAN_PAGE_SIGN = /^<!doctype html>\s{0,2}<html lang="en" class="minereduce-plan">/;
const PLAN_PAGE: FileKind = { noun: "a plan's page, which is only for people", signs: [PLAN_PAGE_SIGN] };
export const MODEL_FILE: FileKind = {
  noun: "a classifier's model",
  signs: [/^\{\s*"format":\s*"minereduce-classifier"/],
};
export const SUITE_FILE: FileKind = { noun: "a suite", signs: [/^"?problem"?[\t,;]/i] };
export const TABLE_FILE: FileKind = {
  noun: "a table of examples",
  signs: [/^[^\r\n]*[,;\t]"?class"?\s*[\r\n]/i, /^@relation\s/i],
  solver: "ensemble-classifier",
};

/** Where the signs of several match, the first counts. */
const KINDS: FileKind[] = [PLAN_PAGE, MODEL_FILE, SOLUTION_FILE, SUITE_FILE, ...PROBLEM_KINDS, TABLE_FILE, STOPS_FILE];

const LEADING_COMMENTS = /^(?:\s|(?:\/\/|#|%(?!%matrixmarket)).*(?:[\r\n]|$))*/i;

export function kindOf(text: string): FileKind | undefined {
  const start = withoutQuotedLines(text.slice(0, SNIFFED_LENGTH)).replace(LEADING_COMMENTS, "");
  const matching = KINDS.filter(({ signs }) => signs.some((sign) => sign.test(start)));
  return matching.find((kind) => !matching.some((other) => other.extends?.includes(kind)));
}

/** The refusal of a file that is surely of another kind. */
function wrongKind(expected: FileKind, { name, text }: Source, line?: number): InputError | undefined {
  const found = kindOf(text) ?? expected;
  const isTaken = (kind: FileKind) =>
    kind === found || (found === TABLE_FILE && kind.signs.some((sign) => sign.test(text)));
  if (found.noun === expected.noun || expected.takes?.some(isTaken)) return undefined;
  const maySwap = [expected, found].some((kind) => kind === SOLUTION_FILE || kind === MODEL_FILE);
  const cure = found.solver ? `; ${found.solver} solves it` : "";
  const hint = maySwap ? "; are the arguments in the wrong order?" : cure;
  return new InputError(name, line, `this is ${found.noun}, where ${expected.noun} was expected${hint}`);
}

function withCutInMind({ name, text }: Source, error: InputError): InputError {
  // An error that names a cure was understood.
  const stopsInLastLine =
    !error.fault.includes("; ") && !/[\r\n]/.test(text.slice(text.trimEnd().length)) && error.line === countLines(text);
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

/** Warnings come only once the file is read, so that a refusal is one line. */
export function readInstanceFile(
  problem: Problem,
  source: Source,
  options: OptionsOf<Problem>,
  warn: Warn,
): InstanceFile {
  const warnings: string[] = [];
  const data = readAs(problem, source, () =>
    problem.readInstance(source, options, (message) => warnings.push(message)),
  );
  // A guess does not stand against the signs of another kind of file.
  const refusal = warnings.length > 0 && wrongKind(problem, source);
  if (refusal) throw refusal;
  for (const message of warnings) warn(message);
  return { name: source.name, options, data };
}

/** A solution as its file states it, in whichever form. */
export function readBlock(
  problem: Problem,
  source: Source,
  block: Block,
  data: unknown,
  { warn, isStart }: Partial<Pick<Reporting, "warn" | "isStart">> = {},
): unknown {
  const reporting: Reporting = {
    refuse(cause, line) {
      throw new InputError(source.name, line, cause);
    },
    warn: (message) => warn?.(`${source.name}: ${message}`),
    isStart,
  };
  if (block.isTable) return problem.takeSolution(problem.readTable(source, data, reporting), data);
  if (!block.json) return problem.readSolution(source, block, data);
  try {
    const { parts } = block.json;
    return problem.takeSolution(problem.matchNames?.(parts, data, reporting) ?? parts, data);
  } catch (error) {
    throw error instanceof InputError ? new InputError(source.name, block.json.line, error.fault) : error;
  }
}

/** Runs a reader of `source`, and makes its refusal name the cause in the user's terms. */
export function readAs<Content>(expected: FileKind, source: Source, read: () => Content): Content {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || error.file !== source.name) throw error;
    throw wrongKind(expected, source, error.line) ?? withCutInMind(source, error);
  }
}
