import type { CommandLine } from "../../common/cli/command-line.ts";
import { quote, UserError } from "../../common/cli/errors.ts";
import type { Call } from "../../common/cli/solver-options.ts";
import { numberIn, oneOf, POSITIVE } from "../../common/cli/values.ts";
import { readCvrpOptions } from "../../common/formats/cvrp-options.ts";
import type { CvrpMeaning } from "./solver.ts";

const TYPES = ["0", "1", "2"];

/** Reads `INSTANCE`, or the DIMACS call `INSTANCE DISTANCE_TYPE SECONDS`. */
export function readCall(line: CommandLine): Call & { meaning?: CvrpMeaning } {
  const { rounding } = readCvrpOptions(line);
  if (line.positionals.length <= 1) return { instancePath: line.operands("INSTANCE")[0] };

  const [instancePath, typeText, secondsText] = line.operands("INSTANCE", "DISTANCE_TYPE", "SECONDS");
  if (!TYPES.includes(typeText) && [instancePath, secondsText].some((text) => TYPES.includes(text))) {
    throw new UserError(
      `DISTANCE_TYPE is ${quote(typeText)}: are the arguments in the wrong order? Give INSTANCE DISTANCE_TYPE SECONDS, with a type of 0, 1 or 2`,
    );
  }
  const type = oneOf(TYPES, "DISTANCE_TYPE", typeText);
  const implied = type === "0" ? "none" : "nearest";
  if (line.has("rounding") && type !== "2" && rounding !== implied) {
    throw new UserError(`--rounding ${rounding} contradicts DISTANCE_TYPE ${type}`);
  }
  return {
    instancePath,
    seconds: numberIn(POSITIVE, "SECONDS", secondsText),
    meaning: { rounding: implied, needsMatrix: type === "2" },
  };
}
