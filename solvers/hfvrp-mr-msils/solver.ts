import type { FleetFile } from "../../common/formats/fleet-file.ts";
import { readFleetFile } from "../../common/formats/hfvrp.ts";
import { HFVRP_OPTIONS, readHfvrpOptions } from "../../common/formats/hfvrp-options.ts";
import type { Routes } from "../../common/routing/instance.ts";
import type { Solver } from "../../common/run/solver.ts";
import { competition } from "./competition/search.ts";
import { readInitialSolution } from "./initial-solution.ts";
import { createInstance, type HfvrpInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";
import { hfvrp } from "./problem.ts";

export const solver: Solver<FleetFile, ReturnType<typeof readHfvrpOptions>, HfvrpInstance, Routes> = {
  kind: "hfvrp",
  problem: hfvrp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  meaningOptions: HFVRP_OPTIONS,
  readMeaning: readHfvrpOptions,
  readFile: (source, { format }) => readFleetFile(source, format),
  createInstance: (file, { rounding }) => createInstance(file, rounding),
  readSolution: readInitialSolution,
};
