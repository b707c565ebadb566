// From a call and its suite to the runs that they ask for.

import { statSync } from "node:fs";
import { CommandLine } from "../../../common/cli/command-line.ts";
import { InputError, quote, systemCause, UserError } from "../../../common/cli/errors.ts";
import { solverOptions } from "../../../common/cli/solver-options.ts";
import { POSITIVE } from "../../../common/cli/values.ts";
import { CVRP_OPTIONS } from "../../../common/formats/cvrp-options.ts";
import { readAs } from "../../../common/formats/diagnosis.ts";
import { HFVRP_OPTIONS } from "../../../common/formats/hfvrp-options.ts";
import { MLP_OPTIONS } from "../../../common/formats/mlp-options.ts";
import { MWVCP_OPTIONS } from "../../../common/formats/mwvcp-options.ts";
import { readSource } from "../../../common/formats/source.ts";
import { readSuite } from "../../../common/formats/suite.ts";
import type { Setting } from "../results.ts";
import { SOLVER_FOR } from "../sibling-programs.ts";

export type Row = Omit<Setting, "seed">;

const MEANING_OPTIONS = { ...CVRP_OPTIONS, ...HFVRP_OPTIONS, ...MLP_OPTIONS, ...MWVCP_OPTIONS };

/** The options of any solver. */
export function solverLine(words: string[]): CommandLine {
  return new CommandLine(words, { ...solverOptions([], []), ...MEANING_OPTIONS });
}

/** Checks the solver's options before any run, and picks out those that must be known here. */
function readSolverOptions(words: string[], isRival: boolean): { timeLimit?: number; meaning: string[] } {
  const line = solverLine(words);
  if (line.positionals.length > 0) throw new UserError(`unexpected argument ${quote(line.positionals[0])} after --`);
  if (line.has("seed")) throw new UserError("give seeds with --seeds, before the --");
  if (line.has("list-params")) throw new UserError("--list-params makes no run to measure");
  const unused = Object.keys(solverOptions([], [])).find((name) => isRival && name !== "time-limit" && line.has(name));
  if (unused) throw new UserError(`--${unused} does not reach a rival; write its options in the --command`);
  const meaning = Object.keys(MEANING_OPTIONS).flatMap((name) => {
    return line.all(name).map((value) => (value === "" ? `--${name}` : `--${name}=${value}`));
  });
  return { timeLimit: line.number("time-limit", POSITIVE), meaning };
}

function faultOfFile(path: string): string | undefined {
  try {
    return statSync(path).isDirectory() ? systemCause({ code: "EISDIR" }) : undefined;
  } catch (error) {
    return systemCause(error);
  }
}

/** Reads `SUITE.tsv [-- SOLVER OPTIONS]`. */
export function planRows(line: CommandLine, { command, grace }: Pick<Setting, "command" | "grace"> = {}): Row[] {
  const [suitePath, surplus] = line.positionals;
  if (suitePath === undefined) throw new UserError("missing SUITE.tsv; see --help");
  if (surplus !== undefined) throw new UserError(`unexpected argument ${quote(surplus)}; solver options go after --`);
  const { timeLimit, meaning } = readSolverOptions(line.rest, command !== undefined);
  const source = readSource(suitePath);
  return readAs("suite", source, () => readSuite(source)).map(
    ({ problem, instance, options, seconds, bestKnownCost, line: number }) => {
      const refusal = (cause: string) => new InputError(source.name, number, cause);
      if (!Object.hasOwn(SOLVER_FOR, problem)) {
        throw refusal(`problem ${quote(problem)} is none of ${Object.keys(SOLVER_FOR).join(", ")}`);
      }
      const fault = faultOfFile(instance);
      if (fault) throw refusal(`${instance}: ${fault}`);
      return {
        problem,
        instance,
        options: [...options, ...meaning],
        solverOptions: line.rest,
        command,
        seconds: timeLimit ?? seconds,
        grace,
        bks: bestKnownCost,
      };
    },
  );
}
