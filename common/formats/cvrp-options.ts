import type { CommandLine, Options } from "../cli/command-line.ts";

export type Rounding = "nearest" | "none";

/** The options that say what a CVRP instance means, alike on the solver and the validator. */
export const CVRP_OPTIONS: Options = {
  rounding: { value: "nearest|none", help: "round each distance from coordinates, or not (default nearest)" },
  format: { value: "cvrplib|tsplib", help: "the instance's format; both names mean the same" },
};

export function readCvrpOptions(line: CommandLine): { rounding: Rounding } {
  line.choice("format", ["cvrplib", "tsplib"]);
  return { rounding: line.choice("rounding", ["nearest", "none"]) };
}
