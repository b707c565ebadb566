import { parseDecimal } from "../../common/basics/decimals.ts";
import { quote, UserError } from "../../common/basics/errors.ts";
import { numberIn, POSITIVE, seedFrom } from "../../common/basics/values.ts";
import type { CompetitionCall, Protocol } from "../../common/cli/calls.ts";

/** The rules of CVRPLib's VRPTW challenge. */
const CVRPLIB: Protocol = {
  options: { objective: "vehicles", rounding: "nearest", repeatable: true, threads: 1, json: false },
  stamp: (cost) => `Cost: ${cost}\n`,
};

export const CALL: CompetitionCall = {
  usage: "SECONDS [SEED]",
  help: "the DIMACS call; with --protocol cvrplib, that of CVRPLib's challenge",
  protocols: { cvrplib: CVRPLIB },
  read(line) {
    const names = ["INSTANCE", "SECONDS", ...(line.allOperands.length > 2 ? ["SEED"] : [])];
    const [instancePath, seconds, seed] = line.operands(...names);
    if (Number.isNaN(parseDecimal(seconds)) && !Number.isNaN(parseDecimal(instancePath))) {
      throw new UserError(
        `SECONDS is ${quote(seconds)}: the arguments are in the wrong order; give ${names.join(" ")}`,
      );
    }
    const timeLimit = numberIn(POSITIVE, "SECONDS", seconds);
    return { instancePath, implied: { timeLimit, ...(seed !== undefined && { seed: seedFrom("SEED", seed) }) } };
  },
};
