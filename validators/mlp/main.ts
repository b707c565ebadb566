import { MLP_OPTIONS, readMlpOptions } from "../../common/formats/mlp-options.ts";
import { readTour } from "../../common/formats/tour-lines.ts";
import { readLatencyFile } from "../../common/formats/tsplib-latency.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { checkTour } from "./check.ts";

runValidatorProgram({
  name: "validate-mlp",
  summary: "Checks a minimum latency tour. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-mlp examples/repairs-n90.tsp best.tour",
  options: MLP_OPTIONS,
  checkerFor(instance, solution, line) {
    const { returnsToStart } = readMlpOptions(line);
    const file = readLatencyFile(instance);
    return (block) => checkTour(file, returnsToStart, readTour(solution, block, file.ids.length));
  },
});
