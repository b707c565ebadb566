import { readMessCall } from "../../common/cli/mess-call.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  name: "cflp-mr-msils",
  summary: "Solves a capacitated facility location problem with incompatible customers, printing each better solution.",
  usage: [
    "cflp-mr-msils INSTANCE [options]               INSTANCE is MiniZinc data, plain or gzipped, or - for stdin",
    "cflp-mr-msils INSTANCE OUTPUT SECONDS [SEED]   the MESS call",
  ],
  example: "cflp-mr-msils examples/depots-n40.dzn best.txt 5",
  solver,
  workerSource,
  readCall: readMessCall,
});
