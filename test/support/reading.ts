// The way from a text to a validated solution, without starting a program.

import { expect } from "vitest";
import { readOptions } from "../../common/basics/options.ts";
import { readInstanceFile } from "../../common/formats/diagnosis.ts";
import { decodeSource } from "../../common/formats/text/source.ts";
import { solvableInstance } from "../../common/solving/solver.ts";
import { checkFile } from "../../validators/check-stream.ts";
import { SAMPLES } from "./samples.ts";
import { solve } from "./searching.ts";

const programsOf = (name) => SAMPLES.find(({ problem }) => problem === name);
const sourceOf = (content) => decodeSource("file", Buffer.from(content));

export function read(name, content, options = {}) {
  const { problem } = programsOf(name).solver;
  const warnings = [];
  const file = readInstanceFile(problem, sourceOf(content), readOptions(problem.options, options), (text) =>
    warnings.push(text),
  );
  return { file, warnings };
}

export function verdictOn(name, file, text) {
  const { stream, verdict } = checkFile(programsOf(name).validator, file, sourceOf(text));
  return { cost: verdict.cost, violations: verdict.violations, isCutOff: stream.cutOffAt !== undefined };
}

/** A solution that the validator accepts at the solver's cost. */
export function solved(name, file, work = 10, preset = "competition") {
  const { solver } = programsOf(name);
  const instance = solvableInstance(solver, file);
  const { solution } = solve(solver.presets[preset], instance, {
    problem: solver,
    work,
    mining: solver.miningModes[0],
  });
  const cost = solver.feasibleCost(instance, solution);
  const parts = solver.partsOf(instance, solution);
  const lines = solver.problem.formatSolution(parts);
  expect(verdictOn(name, file, lines)).toMatchObject({ violations: [], cost: expect.closeTo(cost, 4) });
  const written = (format) => solver.outputFormats[format].write(instance, solution, cost);
  return { cost, parts, lines, written };
}
