import { readGraphFile } from "../../common/formats/mwvcp.ts";
import { MWVCP_OPTIONS, readMwvcpOptions } from "../../common/formats/mwvcp-options.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { mwvcpChecker } from "./check.ts";

runValidatorProgram({
  kind: "mwvcp",
  summary: "Checks a vertex cover and gives its weight. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-mwvcp examples/sensors-n400.mwvc best.vc",
  options: MWVCP_OPTIONS,
  readMeaning: readMwvcpOptions,
  readFile: readGraphFile,
  checker: mwvcpChecker,
});
