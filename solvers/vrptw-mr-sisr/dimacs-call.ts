import { parseDecimal } from "../../common/basics/decimals.ts";
import { quote, UserError } from "../../common/basics/errors.ts";
import { numberIn, POSITIVE, seedFrom } from "../../common/basics/values.ts";
import type { CompetitionCall } from "../../common/cli/calls.ts";

export const DIMACS_CALL: CompetitionCall = {
  usage: "SECONDS [SEED]",
  help: "the DIMACS call",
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
