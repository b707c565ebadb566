import { InputError, NoSolutionError, UserError } from "../common/basics/errors.ts";
import { option } from "../common/basics/options.ts";
import { POSITIVE } from "../common/basics/values.ts";
import { command } from "../common/cli/program.ts";
import { readAs, SOLUTION_FILE } from "../common/formats/diagnosis.ts";
import { readSolutionStream } from "../common/formats/text/solution-stream.ts";
import { readSource, type Source } from "../common/formats/text/source.ts";
import { gap, primalIntegral, type TimedCost } from "../common/statistics/score.ts";

/** The time and cost of each complete solution in a stream. */
export function readHistory(source: Source): TimedCost[] {
  let latest = 0;
  const { blocks } = readSolutionStream(source);
  // A run that was killed before its first Cost line.
  if (blocks[0]?.time !== undefined && !blocks[0].cost) return [];
  return blocks.map(({ time, cost, lines }, index) => {
    const refuse = (cause: string) => new InputError(source.name, lines[0]?.number, `solution ${index + 1} ${cause}`);
    if (cost === undefined) throw refuse("has no Cost line; is it cut off?");
    if (time === undefined) throw refuse("has no Time line, which the primal integral needs");
    if (time < latest) throw refuse(`has Time ${time}, which is before ${latest}`);
    latest = time;
    return { time, cost: cost.value };
  });
}

/** The DIMACS controllers round the cost of routes to two decimals. */
function judgedHistory(source: Source): TimedCost[] {
  const history = source.text.trim() === "" ? [] : readHistory(source);
  const isOfRoutes = source.lines.some((line) => /^route/i.test(line));
  return isOfRoutes ? history.map(({ time, cost }) => ({ time, cost: Math.round(100 * cost) / 100 })) : history;
}

export const score = command({
  summary: "Gives the cost, gap and DIMACS primal integral of a saved stream. Solutions after the limit do not count.",
  usage: ["minereduce score STREAM --bks COST --time-limit SECONDS [--json]"],
  example: "cvrp-mdm-hgs X-n101-k25.vrp -t 5 | minereduce score - --bks 27591 --time-limit 5",
  options: {
    bks: option.number("COST", POSITIVE, "the best known cost"),
    timeLimit: { short: "t", ...option.number("SECONDS", POSITIVE, "the time over which the gap is averaged") },
    json: option.switch("print the result as JSON"),
  },
  run(line) {
    const [path] = line.operands("STREAM");
    const { bks: bestKnownCost, timeLimit, json } = line.values();
    if (!bestKnownCost || !timeLimit)
      throw new UserError(`missing ${bestKnownCost ? "--time-limit" : "--bks"}; see --help`);
    const source = readSource(path);
    const history = readAs(SOLUTION_FILE, source, () => judgedHistory(source)).filter(({ time }) => time <= timeLimit);
    const cost = history.reduce((least, solution) => Math.min(least, solution.cost), Infinity);
    const result = {
      cost,
      gap: gap(cost, bestKnownCost),
      primalIntegral: primalIntegral(history, bestKnownCost, timeLimit),
    };
    const found = history.length > 0 ? `cost ${cost}, gap ${result.gap.toFixed(4)}%` : "no solution";
    const text = `${found}, primal integral ${result.primalIntegral.toFixed(10)}`;
    process.stdout.write(`${json ? JSON.stringify(result) : text}\n`);
    if (history.length === 0) throw new NoSolutionError(`${source.name}: no complete solution within ${timeLimit} s`);
    return 0;
  },
});
