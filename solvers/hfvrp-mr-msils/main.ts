import { MESS_CALL } from "../../common/cli/calls.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  summary: "Solves a heterogeneous fleet vehicle routing problem, printing each better solution as it is found.",
  input: "a fleet file or a table of stops",
  exampleOptions: "-t 5 -o best.sol",
  solver,
  workerSource,
  call: MESS_CALL,
});
