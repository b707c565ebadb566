import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { readCall } from "./call.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  name: "cvrp-mdm-hgs",
  summary: "Solves a capacitated vehicle routing problem, printing each better solution as it is found.",
  usage: [
    "cvrp-mdm-hgs INSTANCE [options]               INSTANCE is a CVRPLIB file, plain or gzipped, or - for stdin",
    "cvrp-mdm-hgs INSTANCE DISTANCE_TYPE SECONDS   the DIMACS call: 0 exact, 1 rounded, 2 explicit matrix",
  ],
  example: "cvrp-mdm-hgs examples/town-n121.vrp -t 5 -o best.sol",
  solver,
  workerSource,
  readCall,
});
