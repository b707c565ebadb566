import { CFLP_OPTIONS, readCflpOptions, readFacilityFile } from "../../common/formats/cflp.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { cflpChecker } from "./check.ts";

runValidatorProgram({
  kind: "cflp",
  summary: "Checks a facility location solution and gives its cost. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-cflp examples/depots-n40.dzn best.txt",
  options: CFLP_OPTIONS,
  readMeaning: readCflpOptions,
  readFile: readFacilityFile,
  checker: cflpChecker,
});
