import type { CommandLine } from "./command-line.ts";
import { UserError } from "./errors.ts";
import type { Call } from "./solver-options.ts";
import { numberIn, POSITIVE, seedFrom } from "./values.ts";

/** Reads `INSTANCE`, or the MESS call `INSTANCE OUTPUT SECONDS [SEED]`. */
export function readMessCall(line: CommandLine): Call {
  const count = line.positionals.length + line.rest.length;
  if (count <= 1) return { instancePath: line.operands("INSTANCE")[0] };
  const names = ["INSTANCE", "OUTPUT", "SECONDS", ...(count > 3 ? ["SEED"] : [])];
  const [instancePath, outputPath, secondsText, seedText] = line.operands(...names);
  if (line.has("output")) throw new UserError("--output and OUTPUT both name the output file; give one");
  return {
    instancePath,
    outputPath,
    seconds: numberIn(POSITIVE, "SECONDS", secondsText),
    seed: seedText === undefined ? undefined : seedFrom("SEED", seedText),
  };
}
