import { MESS_CALL } from "../../common/cli/calls.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  summary: "Solves a minimum latency problem, printing each better tour as it is found.",
  input: "a TSPLIB file or a table of stops",
  exampleOptions: "-t 5 -o best.tour",
  solver,
  workerSource,
  call: MESS_CALL,
});
