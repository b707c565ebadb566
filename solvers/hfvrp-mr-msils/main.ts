import { readMessCall } from "../../common/cli/mess-call.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { readFleetFile } from "../../common/formats/hfvrp.ts";
import { HFVRP_OPTIONS, readHfvrpOptions } from "../../common/formats/hfvrp-options.ts";
import { competition } from "./competition/search.ts";
import { readInitialSolution } from "./initial-solution.ts";
import { createInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";
import { hfvrp } from "./problem.ts";

runSolverProgram({
  name: "hfvrp-mr-msils",
  summary: "Solves a heterogeneous fleet vehicle routing problem, printing each better solution as it is found.",
  usage: [
    "hfvrp-mr-msils INSTANCE [options]               INSTANCE is a file, plain or gzipped, or - for stdin",
    "hfvrp-mr-msils INSTANCE OUTPUT SECONDS [SEED]   the MESS call",
  ],
  example: "hfvrp-mr-msils examples/vans-n60.txt -t 5 -o best.sol",
  options: HFVRP_OPTIONS,
  problem: hfvrp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  readCall: (line) => ({ ...readMessCall(line), ...readHfvrpOptions(line) }),
  readInstance: (source, { format, rounding }) => createInstance(readFleetFile(source, format), rounding),
  readSolution: readInitialSolution,
});
