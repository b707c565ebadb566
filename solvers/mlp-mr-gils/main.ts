import { readMessCall } from "../../common/cli/mess-call.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  name: "mlp-mr-gils",
  summary: "Solves a minimum latency problem, printing each better tour as it is found.",
  usage: [
    "mlp-mr-gils INSTANCE [options]               INSTANCE is a TSPLIB file, plain or gzipped, or - for stdin",
    "mlp-mr-gils INSTANCE OUTPUT SECONDS [SEED]   the MESS call",
  ],
  example: "mlp-mr-gils examples/repairs-n90.tsp -t 5 -o best.tour",
  solver,
  workerSource,
  readCall: readMessCall,
});
