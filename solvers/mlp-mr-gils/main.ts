import { readMessCall } from "../../common/cli/mess-call.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { MLP_OPTIONS, readMlpOptions } from "../../common/formats/mlp-options.ts";
import { readLatencyFile } from "../../common/formats/tsplib-latency.ts";
import { competition } from "./competition/search.ts";
import { readInitialTour } from "./initial-tour.ts";
import { createInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";
import { mlp } from "./problem.ts";

runSolverProgram({
  name: "mlp-mr-gils",
  summary: "Solves a minimum latency problem, printing each better tour as it is found.",
  usage: [
    "mlp-mr-gils INSTANCE [options]               INSTANCE is a TSPLIB file, plain or gzipped, or - for stdin",
    "mlp-mr-gils INSTANCE OUTPUT SECONDS [SEED]   the MESS call",
  ],
  example: "mlp-mr-gils examples/repairs-n90.tsp -t 5 -o best.tour",
  options: MLP_OPTIONS,
  problem: mlp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  readCall: (line) => ({ ...readMessCall(line), ...readMlpOptions(line) }),
  readInstance: (source, { returnsToStart }) => createInstance(readLatencyFile(source), returnsToStart),
  readSolution: readInitialTour,
});
