import { readMessCall } from "../../common/cli/mess-call.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { CFLP_OPTIONS, readCflpOptions, readFacilityFile } from "../../common/formats/cflp.ts";
import { competition } from "./competition/search.ts";
import { readInitialShipments } from "./initial-solution.ts";
import { createInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";
import { cflp } from "./problem.ts";
import { grasp } from "./rivals/grasp.ts";
import { greedy } from "./rivals/greedy.ts";
import { pcea } from "./rivals/pcea.ts";

runSolverProgram({
  name: "cflp-mr-msils",
  summary: "Solves a capacitated facility location problem with incompatible customers, printing each better solution.",
  usage: [
    "cflp-mr-msils INSTANCE [options]               INSTANCE is MiniZinc data, plain or gzipped, or - for stdin",
    "cflp-mr-msils INSTANCE OUTPUT SECONDS [SEED]   the MESS call",
  ],
  example: "cflp-mr-msils examples/depots-n40.dzn best.txt 5",
  options: CFLP_OPTIONS,
  problem: cflp,
  presets: { competition, paper, grasp, pcea, greedy },
  miningModes: ["reduce", "mdm", "off"],
  readCall(line) {
    readCflpOptions(line);
    return readMessCall(line);
  },
  readInstance: (source) => createInstance(readFacilityFile(source)),
  readSolution: readInitialShipments,
});
