import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { DIMACS_CALL } from "./dimacs-call.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  summary: "Solves a capacitated vehicle routing problem, printing each better solution as it is found.",
  input: "a CVRPLIB file or a table of stops",
  exampleOptions: "-t 5 -o best.sol",
  solver,
  workerSource,
  call: DIMACS_CALL,
});
