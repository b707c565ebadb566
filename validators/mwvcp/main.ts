import { readCover } from "../../common/formats/cover-lines.ts";
import { readGraphFile } from "../../common/formats/mwvcp.ts";
import { MWVCP_OPTIONS, readMwvcpOptions } from "../../common/formats/mwvcp-options.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { checkCover } from "./check.ts";

runValidatorProgram({
  name: "validate-mwvcp",
  summary: "Checks a vertex cover and gives its weight. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-mwvcp examples/sensors-n400.mwvc best.vc",
  options: MWVCP_OPTIONS,
  checkerFor(instance, solution, line) {
    const options = readMwvcpOptions(line);
    const file = readGraphFile(instance, options);
    return (block) => checkCover(file, options.complement, readCover(solution.name, block));
  },
});
