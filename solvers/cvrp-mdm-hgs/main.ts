import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { CVRP_OPTIONS } from "../../common/formats/cvrp-options.ts";
import { readCall, readInstance } from "./call.ts";
import { competition } from "./competition/search.ts";
import { readInitialSolution } from "./initial-solution.ts";
import { paper } from "./paper/search.ts";
import { cvrp } from "./problem.ts";

runSolverProgram({
  name: "cvrp-mdm-hgs",
  summary: "Solves a capacitated vehicle routing problem, printing each better solution as it is found.",
  usage: [
    "cvrp-mdm-hgs INSTANCE [options]               INSTANCE is a CVRPLIB file, plain or gzipped, or - for stdin",
    "cvrp-mdm-hgs INSTANCE DISTANCE_TYPE SECONDS   the DIMACS call: 0 exact, 1 rounded, 2 explicit matrix",
  ],
  example: "cvrp-mdm-hgs examples/town-n121.vrp -t 5 -o best.sol",
  options: CVRP_OPTIONS,
  problem: cvrp,
  presets: { competition, paper },
  miningModes: ["mdm", "reduce", "off"],
  readCall,
  readInstance,
  readSolution: readInitialSolution,
});
