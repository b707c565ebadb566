import type { CommandLine } from "../../common/cli/command-line.ts";
import { InputError, NoSolutionError, UserError } from "../../common/cli/errors.ts";
import type { Command } from "../../common/cli/program.ts";
import { POSITIVE } from "../../common/cli/values.ts";
import { readAs } from "../../common/formats/diagnosis.ts";
import { readSolutionStream } from "../../common/formats/solution-stream.ts";
import { readSource, type Source } from "../../common/formats/source.ts";
import { gap, primalIntegral, type TimedCost } from "../../common/run/score.ts";

/** The time and cost of each complete solution in a stream. */
export function readHistory(source: Source): TimedCost[] {
  let latest = 0;
  return readSolutionStream(source).blocks.map(({ time, cost, lines }, index) => {
    const refuse = (cause: string) => new InputError(source.name, lines[0]?.number, `solution ${index + 1} ${cause}`);
    if (cost === undefined) throw refuse("has no Cost line; is it cut off?");
    if (time === undefined) throw refuse("has no Time line, which the primal integral needs");
    if (time < latest) throw refuse(`has Time ${time}, which is before ${latest}`);
    latest = time;
    return { time, cost: cost.value };
  });
}

function requiredNumber(line: CommandLine, name: string): number {
  const value = line.number(name, POSITIVE);
  if (value === undefined) throw new UserError(`missing --${name}; see --help`);
  return value;
}

export const score: Command = {
  summary: "Gives the cost, gap and DIMACS primal integral of a saved stream. Solutions after the limit do not count.",
  usage: ["minereduce score STREAM --bks COST --time-limit SECONDS [--json]"],
  example: "cvrp-mdm-hgs X-n101-k25.vrp -t 5 | minereduce score - --bks 27591 --time-limit 5",
  options: {
    bks: { value: "COST", help: "the best known cost" },
    "time-limit": { short: "t", value: "SECONDS", help: "the time over which the gap is averaged" },
    json: { help: "print the result as JSON" },
  },
  run(line) {
    const [path] = line.operands("STREAM");
    const bestKnownCost = requiredNumber(line, "bks");
    const timeLimit = requiredNumber(line, "time-limit");
    const source = readSource(path);
    const history = readAs("solution", source, () => readHistory(source)).filter(({ time }) => time <= timeLimit);
    if (history.length === 0) throw new NoSolutionError(`${source.name}: no complete solution within ${timeLimit} s`);
    const cost = history.reduce((least, solution) => Math.min(least, solution.cost), Infinity);
    const result = {
      cost,
      gap: gap(cost, bestKnownCost),
      primalIntegral: primalIntegral(history, bestKnownCost, timeLimit),
    };
    const text = `cost ${cost}, gap ${result.gap.toFixed(4)}%, primal integral ${result.primalIntegral.toFixed(10)}`;
    process.stdout.write(`${line.has("json") ? JSON.stringify(result) : text}\n`);
    return 0;
  },
};
