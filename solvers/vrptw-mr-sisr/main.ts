import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { CALL } from "./call.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  summary: "Solves a vehicle routing problem with time windows, printing each better solution as it is found.",
  input: "a Solomon or VRPLIB file, or a table of stops",
  exampleOptions: "-t 5 -o best.sol",
  solver,
  workerSource,
  call: CALL,
});
