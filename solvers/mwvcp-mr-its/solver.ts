import type { GraphFile } from "../../common/formats/graph-file.ts";
import { readGraphFile } from "../../common/formats/mwvcp.ts";
import { type GraphOptions, MWVCP_OPTIONS, readMwvcpOptions } from "../../common/formats/mwvcp-options.ts";
import type { Solver } from "../../common/run/solver.ts";
import { competition } from "./competition/search.ts";
import { readInitialCover } from "./given-covers.ts";
import type { Cover } from "./graph.ts";
import { type CoverInstance, createInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";
import { mwvcp } from "./problem.ts";

export const solver: Solver<GraphFile & { name: string }, GraphOptions, CoverInstance, Cover> = {
  kind: "mwvcp",
  problem: mwvcp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  meaningOptions: MWVCP_OPTIONS,
  readMeaning: readMwvcpOptions,
  readFile: (source, options) => ({ ...readGraphFile(source, options), name: source.name }),
  createInstance: (file, { complement }) => createInstance(file, complement, file.name),
  readSolution: readInitialCover,
};
