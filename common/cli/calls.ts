// The competitions' ways of calling a solver, by operands in place of options.

import { existsSync } from "node:fs";
import { parseDecimal } from "../basics/decimals.ts";
import { quote, UserError } from "../basics/errors.ts";
import { flagOf, option } from "../basics/options.ts";
import { numberIn, POSITIVE, seedFrom } from "../basics/values.ts";
import type { InstanceFile } from "../formats/problem.ts";
import type { CommandLine } from "./command-line.ts";

export interface Call {
  instancePath: string;
  /** The options that the operands stand for. */
  implied?: Record<string, unknown>;
  /** Whether the judge's time limit is one of CPU time, on one thread. */
  limitsCpuTime?: boolean;
  checkInstance?(file: InstanceFile): void;
  stamp?: Protocol["stamp"];
}

/** A judge's rules: the options that they fix, and the lines that end a solution. */
export interface Protocol {
  options: Record<string, unknown>;
  stamp(cost: string): string;
}

export interface CompetitionCall {
  /** The operands after INSTANCE. */
  usage: string;
  help: string;
  read(line: CommandLine): Call;
  /** The choices of `--protocol`. */
  protocols?: Record<string, Protocol>;
}

export function protocolOption(protocols: Record<string, Protocol>) {
  return option.optionalChoice(Object.keys(protocols), "follow a competition's objective, rounding and output");
}

export function readCall({ read, protocols = {} }: CompetitionCall, line: CommandLine): Call {
  const call: Call = line.allOperands.length <= 1 ? { instancePath: line.operands("INSTANCE")[0] } : read(line);
  const name = protocolOption(protocols).read(line.given.protocol ?? [], "--protocol");
  if (name === undefined) return call;
  const { options, stamp } = protocols[name];
  for (const [key, fixed] of Object.entries(options)) {
    if (line.given[key]?.some((given) => String(given) !== String(fixed)))
      throw new UserError(`${flagOf(key)} goes against --protocol ${name}; leave it out`);
  }
  return { ...call, implied: { ...call.implied, ...options }, stamp };
}

export const MESS_CALL: CompetitionCall = {
  usage: "OUTPUT SECONDS [SEED]",
  help: "the MESS call",
  read(line) {
    const names = ["INSTANCE", "OUTPUT", "SECONDS", ...(line.allOperands.length > 3 ? ["SEED"] : [])];
    const [instancePath, output, seconds, seed] = line.operands(...names);
    if (line.given.output) throw new UserError("--output and OUTPUT both name the output file; give one");
    const isNumber = (text: string) => !Number.isNaN(parseDecimal(text));
    if (!isNumber(seconds) && [instancePath, output].some(isNumber)) {
      throw new UserError(
        `SECONDS is ${quote(seconds)}: the arguments are in the wrong order; give ${names.join(" ")}`,
      );
    }
    if (instancePath !== "-" && !existsSync(instancePath) && existsSync(output)) {
      throw new UserError(
        `${instancePath}: no such file; are the arguments in the wrong order? Give ${names.join(" ")}`,
      );
    }
    const timeLimit = numberIn(POSITIVE, "SECONDS", seconds);
    return { instancePath, implied: { output, timeLimit, seed: seedFrom("SEED", seed ?? 1) }, limitsCpuTime: true };
  },
};
