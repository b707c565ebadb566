import { CFLP_OPTIONS, type FacilityFile, readCflpOptions, readFacilityFile } from "../../common/formats/cflp.ts";
import type { Solver } from "../../common/run/solver.ts";
import { competition } from "./competition/search.ts";
import { readInitialShipments } from "./initial-solution.ts";
import { createInstance, type FacilityInstance, type Shipments } from "./instance.ts";
import { paper } from "./paper/search.ts";
import { cflp } from "./problem.ts";
import { grasp } from "./rivals/grasp.ts";
import { greedy } from "./rivals/greedy.ts";
import { pcea } from "./rivals/pcea.ts";

export const solver: Solver<FacilityFile, void, FacilityInstance, Shipments> = {
  kind: "cflp",
  problem: cflp,
  presets: { competition, paper, grasp, pcea, greedy },
  miningModes: ["reduce", "mdm", "off"],
  meaningOptions: CFLP_OPTIONS,
  readMeaning: readCflpOptions,
  readFile: readFacilityFile,
  createInstance,
  readSolution: readInitialShipments,
};
