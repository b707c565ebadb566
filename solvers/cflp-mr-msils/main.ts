import { MESS_CALL } from "../../common/cli/calls.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  summary: "Solves a capacitated facility location problem with incompatible customers, printing each better solution.",
  input: "MiniZinc data or an OR-Library file",
  exampleOptions: "best.txt 5",
  solver,
  workerSource,
  call: MESS_CALL,
});
