import type { CommandLine } from "../../common/cli/command-line.ts";
import { InputError, UserError } from "../../common/cli/errors.ts";
import type { Call } from "../../common/cli/solver-options.ts";
import { numberIn, oneOf, POSITIVE } from "../../common/cli/values.ts";
import { type Rounding, readCvrpOptions } from "../../common/formats/cvrp-options.ts";
import { readCvrpFile } from "../../common/formats/cvrplib.ts";
import type { Source } from "../../common/formats/source.ts";
import { type CvrpInstance, createInstance } from "./instance.ts";

export interface CvrpCall extends Call {
  rounding: Rounding;
  needsMatrix?: boolean;
}

/** Reads `INSTANCE`, or the DIMACS call `INSTANCE DISTANCE_TYPE SECONDS`. */
export function readCall(line: CommandLine): CvrpCall {
  const { rounding } = readCvrpOptions(line);
  if (line.positionals.length <= 1) return { instancePath: line.operands("INSTANCE")[0], rounding };

  const [instancePath, typeText, secondsText] = line.operands("INSTANCE", "DISTANCE_TYPE", "SECONDS");
  const type = oneOf(["0", "1", "2"], "DISTANCE_TYPE", typeText);
  const implied = type === "0" ? "none" : "nearest";
  if (line.has("rounding") && type !== "2" && rounding !== implied) {
    throw new UserError(`--rounding ${rounding} contradicts DISTANCE_TYPE ${type}`);
  }
  return {
    instancePath,
    seconds: numberIn(POSITIVE, "SECONDS", secondsText),
    rounding: implied,
    needsMatrix: type === "2",
  };
}

export function readInstance(source: Source, { rounding, needsMatrix }: CvrpCall): CvrpInstance {
  const file = readCvrpFile(source);
  if (needsMatrix && !file.matrix) {
    throw new InputError(source.name, undefined, `DISTANCE_TYPE 2 needs an EXPLICIT matrix, not ${file.weightType}`);
  }
  return createInstance(file, rounding);
}
