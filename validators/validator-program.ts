import type { CommandLine, Options } from "../common/cli/command-line.ts";
import { refuseOverwrite, refuseStdinTwice } from "../common/cli/output-paths.ts";
import { runProgram, warn } from "../common/cli/program.ts";
import { AtomicFile } from "../common/formats/atomic-file.ts";
import { type FileKind, readAs } from "../common/formats/diagnosis.ts";
import { readSolutionStream } from "../common/formats/solution-stream.ts";
import { readSource, type Source } from "../common/formats/source.ts";
import { type Checker, checkStream, type Verdict } from "./check-stream.ts";
import type { Sketch } from "./picture/drawing.ts";

export interface ValidatorProgram<File, Meaning> {
  kind: FileKind;
  summary: string;
  example: string;
  /** The options that say what the instance means. */
  options: Options;
  readMeaning(line: CommandLine): Meaning;
  readFile(source: Source, meaning: Meaning): File;
  checker: Checker<File, Meaning>;
  /** Gives the SVG of `--plot`. */
  draw?(file: NoInfer<File>, source: Source, verdict: string[], sketch?: Sketch): string;
}

const VALIDATOR_OPTIONS: Options = {
  json: { help: "print the verdict as JSON" },
  "ignore-cost": { help: "do not compare the stated cost with the true one" },
};
const PLOT_OPTION: Options = { plot: { value: "FILE.svg", help: "draw the solution, with its violations in red" } };

function verdictLines({ cost, parts = {}, violations }: Verdict): string[] {
  if (violations.length > 0) return ["infeasible", ...violations];
  const isExact = cost === null || Number.isInteger(cost);
  const shown = isExact ? cost : Math.abs(cost) < 0.001 ? cost.toPrecision(6) : cost.toFixed(6);
  return [`feasible cost ${shown}`, ...Object.entries(parts).map(([name, value]) => `${name} ${value}`)];
}

function validate<File, Meaning>(program: ValidatorProgram<File, Meaning>, line: CommandLine): number {
  const [instancePath, solutionPath] = line.operands("INSTANCE", "SOLUTION");
  const meaning = program.readMeaning(line);
  const plotPath = line.text("plot");
  refuseStdinTwice(instancePath, solutionPath);
  refuseOverwrite("--plot", plotPath, { "the instance": instancePath, "the solution": solutionPath });
  const plot = plotPath === undefined ? undefined : new AtomicFile(plotPath);
  const instance = readSource(instancePath);
  const solution = readSource(solutionPath);
  const file = readAs(program.kind, instance, () => program.readFile(instance, meaning));
  const stream = readAs("solution", solution, () => readSolutionStream(solution));
  const checkBlock = program.checker(file, meaning, solution);
  const verdict = readAs("solution", solution, () =>
    checkStream(stream, checkBlock, { ignoreCost: line.has("ignore-cost") }),
  );
  if (stream.cutOffAt !== undefined && stream.blocks.length > 0) {
    warn(`${solution.name}:${stream.cutOffAt}: the last solution is cut off; the verdict is on those before it`);
  }
  const { cost, parts, violations, sketch } = verdict;
  const feasible = violations.length === 0;
  if (!feasible && stream.blocks.length === 1 && !stream.blocks[0].cost && solution.lines.at(-1) !== "") {
    warn(`${solution.name}:${solution.lines.length}: the file stops within a line, and has no Cost; is it cut off?`);
  }
  const lines = verdictLines(verdict);
  process.stdout.write(
    `${line.has("json") ? JSON.stringify({ feasible, cost, ...parts, violations }) : lines.join("\n")}\n`,
  );
  if (program.draw) plot?.write(program.draw(file, instance, lines, sketch));
  return feasible ? 0 : 1;
}

export function runValidatorProgram<File, Meaning>(program: ValidatorProgram<File, Meaning>): void {
  const name = `validate-${program.kind}`;
  runProgram(name, {
    ...program,
    usage: [`${name} INSTANCE SOLUTION [options]   SOLUTION may be a saved stream, or - for stdin`],
    options: { ...VALIDATOR_OPTIONS, ...(program.draw && PLOT_OPTION), ...program.options },
    run: (line) => validate(program, line),
  });
}
