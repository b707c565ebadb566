import { readMessCall } from "../../common/cli/mess-call.ts";
import { runSolverProgram } from "../../common/cli/solver-program.ts";
import { readGraphFile } from "../../common/formats/mwvcp.ts";
import { MWVCP_OPTIONS, readMwvcpOptions } from "../../common/formats/mwvcp-options.ts";
import { readSource } from "../../common/formats/source.ts";
import { competition } from "./competition/search.ts";
import { readInitialCover, readReference } from "./given-covers.ts";
import { createInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";
import { mwvcp } from "./problem.ts";

runSolverProgram({
  name: "mwvcp-mr-its",
  summary: "Solves a minimum weight vertex cover problem, printing each better cover as it is found.",
  usage: [
    "mwvcp-mr-its INSTANCE [options]               INSTANCE is a graph file, plain or gzipped, or - for stdin",
    "mwvcp-mr-its INSTANCE OUTPUT SECONDS [SEED]   the MESS call",
  ],
  example: "mwvcp-mr-its examples/sensors-n400.mwvc -t 2 -o best.vc",
  options: {
    ...MWVCP_OPTIONS,
    reference: { value: "FILE", help: "an optimal cover, by which the summary and the trace judge each reduction" },
  },
  problem: mwvcp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  readCall: (line) => ({ ...readMessCall(line), ...readMwvcpOptions(line), referencePath: line.text("reference") }),
  readInstance: (source, call) => createInstance(readGraphFile(source, call), call.complement, source.name),
  readSolution: readInitialCover,
  readReference: ({ referencePath }, instance) =>
    referencePath ? readReference(readSource(referencePath), instance) : undefined,
});
