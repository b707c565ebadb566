import { CVRP_OPTIONS, readCvrpOptions } from "../../common/formats/cvrp-options.ts";
import { readCvrpFile } from "../../common/formats/cvrplib.ts";
import { drawSolution } from "../picture/drawing.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { cvrpChecker } from "./check.ts";

runValidatorProgram({
  kind: "cvrp",
  summary: "Checks a capacitated vehicle routing solution. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-cvrp examples/town-n121.vrp best.sol",
  options: CVRP_OPTIONS,
  readMeaning: readCvrpOptions,
  readFile: readCvrpFile,
  checker: cvrpChecker,
  draw: drawSolution,
});
