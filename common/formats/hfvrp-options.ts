import type { CommandLine, Options } from "../cli/command-line.ts";
import type { Rounding } from "./cvrp-options.ts";

const FLEET_FORMATS = ["auto", "dlp", "vfmp", "taillard", "tsplib", "vrplib"] as const;

export type FleetFormat = (typeof FLEET_FORMATS)[number];

/** The options that say what an HFVRP instance means, alike on the solver and the validator. */
export const HFVRP_OPTIONS: Options = {
  rounding: { value: "none|nearest", help: "round each distance from coordinates, or not (default none)" },
  format: { value: "NAME", help: `the instance's format: ${FLEET_FORMATS.join(", ")} (default auto, by its content)` },
};

export function readHfvrpOptions(line: CommandLine): { rounding: Rounding; format: FleetFormat } {
  return { rounding: line.choice("rounding", ["none", "nearest"]), format: line.choice("format", FLEET_FORMATS) };
}
