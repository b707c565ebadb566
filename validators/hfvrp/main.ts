import { readFleetFile } from "../../common/formats/hfvrp.ts";
import { HFVRP_OPTIONS, readHfvrpOptions } from "../../common/formats/hfvrp-options.ts";
import { drawSolution } from "../picture/drawing.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { hfvrpChecker } from "./check.ts";

runValidatorProgram({
  kind: "hfvrp",
  summary: "Checks a heterogeneous fleet routing solution. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-hfvrp examples/vans-n60.txt best.sol",
  options: HFVRP_OPTIONS,
  readMeaning: readHfvrpOptions,
  readFile: (source, { format }) => readFleetFile(source, format),
  checker: hfvrpChecker,
  draw: drawSolution,
});
