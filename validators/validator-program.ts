import type { CommandLine, Options } from "../common/cli/command-line.ts";
import { UserError } from "../common/cli/errors.ts";
import { runProgram, warn } from "../common/cli/program.ts";
import { readSolutionStream } from "../common/formats/solution-stream.ts";
import { readSource, type Source } from "../common/formats/source.ts";
import { type BlockChecker, checkStream, type Verdict } from "./check-stream.ts";

export interface ValidatorProgram {
  name: string;
  summary: string;
  example: string;
  /** The options that say what the instance means. */
  options: Options;
  checkerFor(instance: Source, solution: Source, line: CommandLine): BlockChecker;
}

const VALIDATOR_OPTIONS: Options = {
  json: { help: "print the verdict as JSON" },
  "ignore-cost": { help: "do not compare the stated cost with the true one" },
};

function formatVerdict({ cost, parts = {}, violations }: Verdict, asJson: boolean): string {
  const feasible = violations.length === 0;
  if (asJson) return JSON.stringify({ feasible, cost, ...parts, violations });
  if (!feasible) return ["infeasible", ...violations].join("\n");
  const isExact = cost === null || Number.isInteger(cost);
  const shown = isExact ? cost : Math.abs(cost) < 0.001 ? cost.toPrecision(6) : cost.toFixed(6);
  const partLines = Object.entries(parts).map(([name, value]) => `${name} ${value}`);
  return [`feasible cost ${shown}`, ...partLines].join("\n");
}

function validate(program: ValidatorProgram, line: CommandLine): number {
  const [instancePath, solutionPath] = line.operands("INSTANCE", "SOLUTION");
  if (instancePath === "-" && solutionPath === "-") throw new UserError('only one of the two files can be "-" (stdin)');
  const instance = readSource(instancePath);
  const solution = readSource(solutionPath);
  const checkBlock = program.checkerFor(instance, solution, line);
  const stream = readSolutionStream(solution);
  const verdict = checkStream(stream, checkBlock, { ignoreCost: line.has("ignore-cost") });
  if (stream.cutOffAt !== undefined && stream.blocks.length > 0) {
    warn(`${solution.name}:${stream.cutOffAt}: the last solution is cut off; the verdict is on those before it`);
  }
  process.stdout.write(`${formatVerdict(verdict, line.has("json"))}\n`);
  return verdict.violations.length === 0 ? 0 : 1;
}

export function runValidatorProgram(program: ValidatorProgram): void {
  runProgram(program.name, {
    ...program,
    usage: [`${program.name} INSTANCE SOLUTION [options]   SOLUTION may be a saved stream, or - for stdin`],
    options: { ...VALIDATOR_OPTIONS, ...program.options },
    run: (line) => validate(program, line),
  });
}
