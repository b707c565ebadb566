import type { CommandLine, Options } from "../cli/command-line.ts";

/** The options that say what an MLP instance means, alike on the solver and the validator. */
export const MLP_OPTIONS: Options = {
  path: { help: "end at the last node: the return to the start does not count" },
  format: { value: "tsplib", help: "the instance's format" },
};

export function readMlpOptions(line: CommandLine): { returnsToStart: boolean } {
  line.choice("format", ["tsplib"]);
  return { returnsToStart: !line.has("path") };
}
