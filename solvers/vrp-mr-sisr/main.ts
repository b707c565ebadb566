import { MESS_CALL } from "../../common/cli/calls.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  summary:
    "Plans routes with any mix of depots, fleets, shifts, loads, shipments and breaks, printing each better plan as it is found.",
  input: "a table of orders, a VROOM request or a benchmark file",
  exampleOptions: "-t 5 -o plan.html --output-format html",
  solver,
  workerSource,
  call: MESS_CALL,
});
