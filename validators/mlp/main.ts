import { MLP_OPTIONS, readMlpOptions } from "../../common/formats/mlp-options.ts";
import { readLatencyFile } from "../../common/formats/tsplib-latency.ts";
import { drawSolution } from "../picture/drawing.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { mlpChecker } from "./check.ts";

runValidatorProgram({
  kind: "mlp",
  summary: "Checks a minimum latency tour. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-mlp examples/repairs-n90.tsp best.tour",
  options: MLP_OPTIONS,
  readMeaning: readMlpOptions,
  readFile: readLatencyFile,
  checker: mlpChecker,
  draw: drawSolution,
});
