import { readMessCall } from "../../common/cli/mess-call.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { readSource } from "../../common/formats/source.ts";
import { readReference } from "./given-covers.ts";
import { solver } from "./solver.ts";
import workerSource from "./worker.ts?bundled";

runSolverProgram({
  name: "mwvcp-mr-its",
  summary: "Solves a minimum weight vertex cover problem, printing each better cover as it is found.",
  usage: [
    "mwvcp-mr-its INSTANCE [options]               INSTANCE is a graph file, plain or gzipped, or - for stdin",
    "mwvcp-mr-its INSTANCE OUTPUT SECONDS [SEED]   the MESS call",
  ],
  example: "mwvcp-mr-its examples/sensors-n400.mwvc -t 2 -o best.vc",
  solver,
  workerSource,
  ownOptions: {
    reference: { value: "FILE", help: "an optimal cover, by which the summary and the trace judge each reduction" },
  },
  readCall: readMessCall,
  readReference(line, instance) {
    const path = line.text("reference");
    return path === undefined ? undefined : readReference(readSource(path), instance);
  },
});
