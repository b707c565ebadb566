import { CVRP_OPTIONS, readCvrpOptions } from "../../common/formats/cvrp-options.ts";
import { readCvrpFile } from "../../common/formats/cvrplib.ts";
import { readRouteLines } from "../../common/formats/route-lines.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { checkRoutes } from "./check.ts";

runValidatorProgram({
  name: "validate-cvrp",
  summary: "Checks a capacitated vehicle routing solution. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-cvrp examples/town-n121.vrp best.sol",
  options: CVRP_OPTIONS,
  checkerFor(instance, solution, line) {
    const { rounding } = readCvrpOptions(line);
    const file = readCvrpFile(instance);
    return (block) => checkRoutes(file, rounding, readRouteLines(solution.name, block));
  },
});
