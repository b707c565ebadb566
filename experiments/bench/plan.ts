// From a call and its suite to the runs that they ask for.

import { basename, isAbsolute } from "node:path";
import { InputError, quote, UserError } from "../../common/basics/errors.ts";
import { flagOf, type Options, option } from "../../common/basics/options.ts";
import { CommandLine } from "../../common/cli/command-line.ts";
import { warn } from "../../common/cli/program.ts";
import { programOptions } from "../../common/cli/solver-program.ts";
import { readAs, SUITE_FILE } from "../../common/formats/diagnosis.ts";
import { PROBLEMS } from "../../common/formats/problems.ts";
import { readSource } from "../../common/formats/text/source.ts";
import type { Setting } from "../results.ts";
import { readSuite } from "../suite.ts";
import { InstanceFinder } from "./instance-finder.ts";

export interface Row extends Omit<Setting, "seed"> {
  /** What results call the instance, since its absolute path means nothing on another machine. */
  listedAs: string;
}

const RUN_OPTIONS = programOptions([], []);
const INSTANCE_OPTIONS: Options = Object.assign({}, ...Object.values(PROBLEMS).map(({ options }) => options));

/** The options of any solver. */
export function solverLine(words: string[]): CommandLine {
  return new CommandLine<Options>(words, { ...RUN_OPTIONS, ...INSTANCE_OPTIONS });
}

/** Checks the solver's options before any run, and picks out those that must be known here. */
function readSolverOptions(words: string[], isRival: boolean): { timeLimit?: number; instanceOptions: string[] } {
  const { positionals, given } = solverLine(words);
  if (positionals.length > 0) throw new UserError(`unexpected argument ${quote(positionals[0])} after --`);
  if (given.seed) throw new UserError("give seeds with --seeds, before the --");
  if (given.listParams) throw new UserError("--list-params makes no run to measure");
  if (given.json) throw new UserError("--json changes the stream that bench reads; leave it out");
  const unused = Object.keys(RUN_OPTIONS).find((name) => isRival && name !== "timeLimit" && given[name]);
  if (unused) throw new UserError(`${flagOf(unused)} does not reach a rival; write its options in the --command`);
  const instanceOptions = Object.keys(INSTANCE_OPTIONS).flatMap((name) => {
    return given[name]?.map((value) => (value === true ? flagOf(name) : `${flagOf(name)}=${value}`)) ?? [];
  });
  return { timeLimit: RUN_OPTIONS.timeLimit.read(given.timeLimit ?? [], "--time-limit"), instanceOptions };
}

export const DATA_OPTION = option.text(
  "DIR",
  "look here, at any depth, for instances that are not where the suite says",
);

interface Planning extends Pick<Setting, "command" | "grace"> {
  data?: string;
}

/** Reads `SUITE.tsv [-- SOLVER OPTIONS]`. */
export function planRows(line: CommandLine, { command, grace, data }: Planning): Row[] {
  const [suitePath, surplus] = line.positionals;
  if (suitePath === undefined) throw new UserError("missing SUITE.tsv; see --help");
  if (surplus !== undefined) throw new UserError(`unexpected argument ${quote(surplus)}; solver options go after --`);
  const { timeLimit, instanceOptions } = readSolverOptions(line.rest, command !== undefined);
  const source = readSource(suitePath);
  const finder = new InstanceFinder(source.name, data);
  return readAs(SUITE_FILE, source, () => readSuite(source, warn)).map(
    ({ problem, instance, options, seconds, bestKnownCost, bestKnownRoutes, line: number }) => {
      if (!Object.hasOwn(PROBLEMS, problem)) {
        const known = Object.keys(PROBLEMS).join(", ");
        throw new InputError(source.name, number, `problem ${quote(problem)} is none of ${known}`);
      }
      return {
        problem,
        instance: finder.find(instance, number),
        listedAs: isAbsolute(instance) ? basename(instance) : instance,
        options: [...options, ...instanceOptions],
        solverOptions: line.rest,
        command,
        seconds: timeLimit ?? seconds,
        grace,
        bks: bestKnownCost,
        bksRoutes: bestKnownRoutes,
      };
    },
  );
}
