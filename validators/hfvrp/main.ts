import { readFleetFile } from "../../common/formats/hfvrp.ts";
import { HFVRP_OPTIONS, readHfvrpOptions } from "../../common/formats/hfvrp-options.ts";
import { readTypedRoutes } from "../../common/formats/typed-route-lines.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { checkTypedRoutes } from "./check.ts";

runValidatorProgram({
  name: "validate-hfvrp",
  summary: "Checks a heterogeneous fleet routing solution. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-hfvrp examples/vans-n60.txt best.sol",
  options: HFVRP_OPTIONS,
  checkerFor(instance, solution, line) {
    const { rounding, format } = readHfvrpOptions(line);
    const file = readFleetFile(instance, format);
    return (block) => checkTypedRoutes(file, rounding, readTypedRoutes(solution.name, block, file));
  },
});
