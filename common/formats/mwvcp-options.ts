import type { CommandLine, Options } from "../cli/command-line.ts";

const GRAPH_FORMATS = ["auto", "dimacs", "pace", "matrix-market", "matrix", "mtx", "metis", "edges"] as const;

export type GraphFormat = (typeof GRAPH_FORMATS)[number];

export interface GraphOptions {
  format: GraphFormat;
  weights: "file" | "mod200";
  complement: boolean;
}

/** The options that say what a graph means, alike on the solver and the validator. */
export const MWVCP_OPTIONS: Options = {
  weights: {
    value: "file|mod200",
    help: "the file's weights (default; 1 if it has none), or (i mod 200) + 1 for vertex i",
  },
  complement: { help: "cover the complement graph" },
  format: { value: "NAME", help: `the graph's format: ${GRAPH_FORMATS.join(", ")} (default auto, by its content)` },
};

export function readMwvcpOptions(line: CommandLine): GraphOptions {
  return {
    format: line.choice("format", GRAPH_FORMATS),
    weights: line.choice("weights", ["file", "mod200"]),
    complement: line.has("complement"),
  };
}
