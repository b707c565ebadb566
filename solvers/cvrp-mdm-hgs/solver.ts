import { InputError } from "../../common/cli/errors.ts";
import { CVRP_OPTIONS, type Rounding, readCvrpOptions } from "../../common/formats/cvrp-options.ts";
import { type CvrpFile, readCvrpFile } from "../../common/formats/cvrplib.ts";
import type { Routes } from "../../common/routing/instance.ts";
import type { Solver } from "../../common/run/solver.ts";
import { competition } from "./competition/search.ts";
import { readInitialSolution } from "./initial-solution.ts";
import { type CvrpInstance, createInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";
import { cvrp } from "./problem.ts";

export interface CvrpMeaning {
  rounding: Rounding;
  needsMatrix?: boolean;
}

export const solver: Solver<CvrpFile, CvrpMeaning, CvrpInstance, Routes> = {
  kind: "cvrp",
  problem: cvrp,
  presets: { competition, paper },
  miningModes: ["mdm", "reduce", "off"],
  meaningOptions: CVRP_OPTIONS,
  readMeaning: readCvrpOptions,
  readFile(source, { needsMatrix }) {
    const file = readCvrpFile(source);
    if (!needsMatrix || file.matrix) return file;
    throw new InputError(source.name, undefined, `DISTANCE_TYPE 2 needs an EXPLICIT matrix, not ${file.weightType}`);
  },
  createInstance: (file, { rounding }) => createInstance(file, rounding),
  readSolution: readInitialSolution,
};
