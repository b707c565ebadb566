import { readMessCall } from "../../common/cli/mess-call.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  name: "hfvrp-mr-msils",
  summary: "Solves a heterogeneous fleet vehicle routing problem, printing each better solution as it is found.",
  usage: [
    "hfvrp-mr-msils INSTANCE [options]               INSTANCE is a file, plain or gzipped, or - for stdin",
    "hfvrp-mr-msils INSTANCE OUTPUT SECONDS [SEED]   the MESS call",
  ],
  example: "hfvrp-mr-msils examples/vans-n60.txt -t 5 -o best.sol",
  solver,
  workerSource,
  readCall: readMessCall,
});
