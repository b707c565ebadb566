import { basename } from "node:path";
import { InputError, quote, UserError } from "../common/basics/errors.ts";
import { inputPaths, option } from "../common/basics/options.ts";
import type { CommandLine } from "../common/cli/command-line.ts";
import { refuseOverwrite, refuseStdinTwice } from "../common/cli/output-paths.ts";
import { runProgram, warn } from "../common/cli/program.ts";
import { PLAN_PAGE_SIGN, readInstanceFile } from "../common/formats/diagnosis.ts";
import { AtomicFile } from "../common/formats/text/atomic-file.ts";
import { readSource } from "../common/formats/text/source.ts";
import { NO_DAY } from "../common/plans/day.ts";
import { faultOfPage, planPage } from "../common/plans/page/page.ts";
import { checkFile, type Validator, type Verdict } from "./check-stream.ts";
import { drawPage } from "./picture/page.ts";

const OPTIONS = {
  json: option.switch("print the verdict as JSON"),
  ignoreCost: option.switch("do not compare the stated cost with the true one"),
  plot: option.text("FILE.svg", "draw the solution, with its violations in red; routes also as a page, in FILE.html"),
};

const PICTURE = { noun: "a picture", signs: [/^(<\?xml[^>]*>\s*)?<svg\b/, PLAN_PAGE_SIGN] };
const OTHER_PICTURE = /\.(png|jpe?g|gif|bmp|webp|avif|tiff?|pdf|e?ps|svgz)$/i;

/** What a verdict states after its cost, by name. */
function figuresOf({ parts, ranks }: Verdict): Record<string, number> {
  return { ...parts, ...ranks };
}

function verdictLines(verdict: Verdict): string[] {
  const { cost, isCostExact, violations } = verdict;
  if (violations.length > 0) return ["infeasible", ...violations];
  const isExact = cost === null || isCostExact || Number.isInteger(cost);
  const shown = isExact ? cost : Math.abs(cost) < 0.001 ? cost.toPrecision(6) : cost.toFixed(6);
  return [`feasible cost ${shown}`, ...Object.entries(figuresOf(verdict)).map(([name, value]) => `${name} ${value}`)];
}

function validate(validator: Validator, line: CommandLine<typeof OPTIONS>): number {
  const [instancePath, solutionPath] = line.operands("INSTANCE", "SOLUTION");
  const { json, ignoreCost, plot: plotPath, ...instanceOptions } = line.values();
  const inputs = {
    "the instance": instancePath,
    "the solution": solutionPath,
    ...inputPaths(validator.problem.options, instanceOptions),
  };
  refuseStdinTwice(...Object.values(inputs));
  if (plotPath && OTHER_PICTURE.test(plotPath))
    throw new UserError(`--plot writes SVG, which ${quote(plotPath)} would hide; name a .svg file, and convert that`);
  const isPage = /\.html?$/i.test(plotPath ?? "");
  if (isPage && !validator.stopCount) throw new UserError("only routes are drawn as a page; give --plot a .svg file");
  refuseOverwrite("--plot", plotPath, PICTURE, inputs);
  const plot = plotPath === undefined ? undefined : new AtomicFile(plotPath);
  const instance = readSource(instancePath);
  const solution = readSource(solutionPath);
  const file = readInstanceFile(validator.problem, instance, instanceOptions, warn);
  const pictureFault = isPage
    ? faultOfPage(validator.stopCount?.(file) ?? 0)
    : plot && validator.faultOfPicture?.(file);
  if (pictureFault) throw new InputError(file.name, undefined, `${pictureFault}; leave out --plot`);
  const { stream, verdict } = checkFile(validator, file, solution, { ignoreCost, warn });
  if (stream.cutOffAt !== undefined && stream.blocks.length > 0) {
    warn(`${solution.name}:${stream.cutOffAt}: the last solution is cut off; the verdict is on those before it`);
  }
  const { cost, violations, draw, day } = verdict;
  const feasible = violations.length === 0;
  const [{ cost: stated, lines: written = [] } = {}, second] = stream.blocks;
  const stopsInLine = written.at(-1)?.number === solution.lines.length;
  if (violations.some((text) => /is not (visited|covered)/.test(text)) && !second && !stated && stopsInLine) {
    warn(`${solution.name}:${solution.lines.length}: the file stops within a line, and has no Cost; is it cut off?`);
  }
  const lines = verdictLines(verdict);
  const text = json ? JSON.stringify({ feasible, cost, ...figuresOf(verdict), violations }) : lines.join("\n");
  process.stdout.write(`${text}\n`);
  // Below its heading a picture shows only violations.
  const caption = feasible ? [lines.join(", ")] : lines;
  if (isPage) plot?.write(planPage(day?.() ?? NO_DAY, { name: instance.name, cost, violations, source: instance }));
  else plot?.write(drawPage(`${basename(instance.name)}: ${validator.subject}`, caption, draw?.(instance)));
  return feasible ? 0 : 1;
}

export function runValidatorProgram(validator: Validator): void {
  const { problem, subject } = validator;
  const name = `validate-${problem.name}`;
  runProgram(name, {
    summary: `Checks ${subject}, and gives its cost. Exit 0: valid; 1: invalid; 2: unreadable input.`,
    usage: [`${name} INSTANCE SOLUTION [options]   SOLUTION may be a saved stream, or - for stdin`],
    example: `${name} ${problem.example} best.txt`,
    options: { ...OPTIONS, ...problem.options },
    run: (line: CommandLine<typeof OPTIONS>) => validate(validator, line),
  });
}
