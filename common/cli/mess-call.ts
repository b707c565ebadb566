import { existsSync } from "node:fs";
import { parseDecimal } from "../formats/numbers.ts";
import type { CommandLine } from "./command-line.ts";
import { quote, UserError } from "./errors.ts";
import type { Call } from "./solver-options.ts";
import { numberIn, POSITIVE, seedFrom } from "./values.ts";

/** Reads `INSTANCE`, or the MESS call `INSTANCE OUTPUT SECONDS [SEED]`. */
export function readMessCall(line: CommandLine): Call {
  const count = line.positionals.length + line.rest.length;
  if (count <= 1) return { instancePath: line.operands("INSTANCE")[0] };
  const names = ["INSTANCE", "OUTPUT", "SECONDS", ...(count > 3 ? ["SEED"] : [])];
  const [instancePath, outputPath, secondsText, seedText] = line.operands(...names);
  if (line.has("output")) throw new UserError("--output and OUTPUT both name the output file; give one");
  const isNumber = (text: string) => !Number.isNaN(parseDecimal(text));
  if (!isNumber(secondsText) && [instancePath, outputPath].some(isNumber)) {
    throw new UserError(
      `SECONDS is ${quote(secondsText)}: the arguments are in the wrong order; give ${names.join(" ")}`,
    );
  }
  if (instancePath !== "-" && !existsSync(instancePath) && existsSync(outputPath)) {
    throw new UserError(`${instancePath}: no such file; are the arguments in the wrong order? Give ${names.join(" ")}`);
  }
  return {
    instancePath,
    outputPath,
    seconds: numberIn(POSITIVE, "SECONDS", secondsText),
    seed: seedText === undefined ? undefined : seedFrom("SEED", seedText),
  };
}
