import { MESS_CALL } from "../../common/cli/calls.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { assessAgainst } from "./given-covers.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  summary: "Solves a minimum weight vertex cover problem, printing each better cover as it is found.",
  input: "a graph file",
  exampleOptions: "-t 2 -o best.vc",
  solver,
  workerSource,
  call: MESS_CALL,
  reference: {
    help: "an optimal cover, by which the summary and the trace judge each reduction",
    purpose: "use this cover as a reference",
    assess: assessAgainst,
  },
});
