import { MLP_OPTIONS, readMlpOptions } from "../../common/formats/mlp-options.ts";
import { type LatencyFile, readLatencyFile } from "../../common/formats/tsplib-latency.ts";
import type { Solver } from "../../common/run/solver.ts";
import { competition } from "./competition/search.ts";
import { readInitialTour } from "./initial-tour.ts";
import { createInstance, type LatencyInstance, type Tour } from "./instance.ts";
import { paper } from "./paper/search.ts";
import { mlp } from "./problem.ts";

export const solver: Solver<LatencyFile, { returnsToStart: boolean }, LatencyInstance, Tour> = {
  kind: "mlp",
  problem: mlp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  meaningOptions: MLP_OPTIONS,
  readMeaning: readMlpOptions,
  readFile: readLatencyFile,
  createInstance: (file, { returnsToStart }) => createInstance(file, returnsToStart),
  readSolution: readInitialTour,
};
