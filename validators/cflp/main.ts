import { CFLP_OPTIONS, readCflpOptions, readFacilityFile } from "../../common/formats/cflp.ts";
import { readShipments } from "../../common/formats/shipment-lines.ts";
import { runValidatorProgram } from "../validator-program.ts";
import { checkShipments } from "./check.ts";

runValidatorProgram({
  name: "validate-cflp",
  summary: "Checks a facility location solution and gives its cost. Exit 0: valid; 1: invalid; 2: unreadable input.",
  example: "validate-cflp examples/depots-n40.dzn best.txt",
  options: CFLP_OPTIONS,
  checkerFor(instance, solution, line) {
    readCflpOptions(line);
    const file = readFacilityFile(instance);
    return (block) => checkShipments(file, readShipments(solution.name, block));
  },
});
