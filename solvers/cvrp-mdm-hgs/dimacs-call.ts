import { InputError, quote, UserError } from "../../common/basics/errors.ts";
import { numberIn, oneOf, POSITIVE } from "../../common/basics/values.ts";
import type { CompetitionCall } from "../../common/cli/calls.ts";
import type { InstanceFile } from "../../common/formats/problem.ts";
import type { cvrp } from "../../common/formats/routing/cvrp.ts";

const TYPES = ["0", "1", "2"];

function requireMatrix({ name, data }: InstanceFile<typeof cvrp>): void {
  if (data.matrix) return;
  throw new InputError(name, undefined, `DISTANCE_TYPE 2 needs an EXPLICIT matrix, not ${data.weightType}`);
}

export const DIMACS_CALL: CompetitionCall = {
  usage: "DISTANCE_TYPE SECONDS",
  help: "the DIMACS call: 0 exact, 1 rounded, 2 explicit matrix",
  read(line) {
    const [instancePath, typeText, seconds] = line.operands("INSTANCE", "DISTANCE_TYPE", "SECONDS");
    if (!TYPES.includes(typeText) && [instancePath, seconds].some((text) => TYPES.includes(text))) {
      throw new UserError(
        `DISTANCE_TYPE is ${quote(typeText)}: are the arguments in the wrong order? Give INSTANCE DISTANCE_TYPE SECONDS, with a type of 0, 1 or 2`,
      );
    }
    const type = oneOf(TYPES, "DISTANCE_TYPE", typeText);
    const implied = { timeLimit: numberIn(POSITIVE, "SECONDS", seconds), rounding: type === "0" ? "none" : "nearest" };
    const { rounding } = line.values(implied);
    if (type === "2") return { instancePath, implied, checkInstance: requireMatrix };
    if (rounding !== implied.rounding) throw new UserError(`--rounding ${rounding} contradicts DISTANCE_TYPE ${type}`);
    return { instancePath, implied };
  },
};
