import { option } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import { integersIn } from "../text/integer-list.ts";
import { NumberRows } from "../text/number-rows.ts";
import type { Source } from "../text/source.ts";
import { cvrp } from "./cvrp.ts";
import type { FleetFile } from "./fleet-file.ts";
import { readDuhamelFleet, readTaillardFleet } from "./fleet-tables.ts";
import { readTsplibFleet } from "./fleet-tsplib.ts";
import { formatRouteLines, takeRoutes } from "./route-lines.ts";
import { readTypedRoutes, type TypedRoutes } from "./typed-route-lines.ts";

const FORMATS = ["auto", "dlp", "vfmp", "taillard", "tsplib", "vrplib"] as const;

export const hfvrp = describeProblem({
  name: "hfvrp",
  noun: "an HFVRP instance",
  signs: [
    /^[ \t]*(type\s*:\s*(hfvrp|hvrp|fsm)|vehicle_kinds|capacities|capacity_section)/im,
    /^([\d.]+[ \t]+){5}[\d.]+[ \t]*(\/\/.*)?[\r\n]|^\d+\s*[\r\n]\s*0([ \t]+[\d.-]+){2}[ \t]+0\s/,
  ],
  mayStartBare: true,
  extends: cvrp,
  takesExtended: true,
  solver: "hfvrp-mr-msils",
  example: "examples/vans-n60.txt",
  options: {
    rounding: option.choice(["none", "nearest"], "round each distance from coordinates, or not (default none)"),
    format: option.choice(
      FORMATS,
      `the instance's format: ${FORMATS.join(", ")} (default auto, by its content)`,
      "NAME",
    ),
  },
  readInstance: (source, { format }) => readFleetFile(source, format),
  readSolution: ({ name }, block, data) => readTypedRoutes(name, block, data),
  takeSolution: ({ routes, types }: { routes: number[][]; types: number[] }): TypedRoutes => {
    return { routes: takeRoutes(routes), types: integersIn(types, "a vehicle type"), isByVehicle: false };
  },
  formatSolution: ({ routes, types }) => `${formatRouteLines(routes)}${["Types:", ...types].join(" ")}\n`,
});

export function readFleetFile(source: Source, format: (typeof FORMATS)[number] = "auto"): FleetFile {
  const rows = new NumberRows(source);
  if (format === "dlp" || format === "vfmp") return readDuhamelFleet(rows, format === "dlp");
  if (format === "taillard") return readTaillardFleet(rows);
  const firstData = /^[^\S\r\n]*([^\s#/])/m.exec(source.text)?.[1] ?? "";
  if (format !== "auto" || !/^[\d.+-]/.test(firstData)) return readTsplibFleet(source);
  return rows.peek()?.length === 1 ? readTaillardFleet(rows) : readDuhamelFleet(rows);
}
