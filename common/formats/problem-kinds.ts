// How each problem's instances are told from other files. It is apart from the readers, so that a program can name the
// solver for a wrong file without loading every problem's.

import type { ProblemKind } from "./problem.ts";
import { SOLOMON_SIGN } from "./routing/solomon.ts";
import { RICH_KEYWORD } from "./routing/tsplib-document.ts";
import { STOPS_FILE } from "./stops/sheets.ts";

export const RICH_TYPES = "MDVRP MDVRPTW SDVRP SDVRPTW PCVRP PCVRPTW MTVRP MTVRPTW MTVRPTWR VRPB VRPSPD GVRP PDPTW";
const RICH_TYPE = new RegExp(`^[ \\t]*type[ \\t]*:[ \\t]*(${RICH_TYPES.replaceAll(" ", "|")})\\b`, "im");
const MIXED_FLEET_WITH_WINDOWS = {
  test: (start: string) =>
    /^[ \t]*time_window_section/im.test(start) && /^[ \t]*(capacity|vehicles_\w+)_section/im.test(start),
};
const CORDEAU_SIGN = /^[26]([ \t]+\d+){3}[ \t]*[\r\n]\s*[\d.]+[ \t]+[\d.]+[ \t]*[\r\n]/;
const LI_LIM_SIGN = /^\d+([ \t]+[\d.]+){2}[ \t]*[\r\n]\s*0([ \t]+[\d.-]+){8}[ \t]*[\r\n]/;
export const VROOM_SIGN = {
  test: (start: string) =>
    /^\s*\{/.test(start) &&
    !/^\s*\{\s*"(version|type|cost|routes|code|summary|unassigned)"/.test(start) &&
    /"(jobs|vehicles|shipments|matrices|matrix)"\s*:\s*[[{]/.test(start) &&
    /"(id|durations|matrix)"\s*:/.test(start),
};

export const CVRP_FILE: ProblemKind = {
  noun: "a CVRP instance",
  solver: "cvrp-mdm-hgs",
  signs: [/^[ \t]*(capacity\s*:|demand_section)/im],
  takes: [STOPS_FILE],
};

export const HFVRP_FILE: ProblemKind = {
  noun: "an HFVRP instance",
  solver: "hfvrp-mr-msils",
  signs: [
    /^[ \t]*(type\s*:\s*(hfvrp|hvrp|fsm)|vehicle_kinds|capacities\s*[\r\n:]|capacity_section|vehicles_fixed_cost_section)/im,
    // Duhamel's header of six numbers and a vehicle type of four; Taillard's count, depot and first customer.
    /^([\d.]+[ \t]+){5}[\d.]+([ \t]*(\/\/.*)?[\r\n])+[ \t]*([\d.]+[ \t]+){3}[\d.]+[ \t]*(\/\/.*)?[\r\n]/,
    /^\d+[ \t]*[\r\n]\s*0([ \t]+[\d.-]+){2}[ \t]+0\s+1([ \t]+[\d.-]+){3}[ \t]*[\r\n]/,
  ],
  extends: [CVRP_FILE],
  takes: [CVRP_FILE, STOPS_FILE],
};

export const VRPTW_FILE: ProblemKind = {
  noun: "a VRPTW instance",
  solver: "vrptw-mr-sisr",
  signs: [/^[ \t]*(type\s*:\s*a?c?vrptw|time_window_section)/im, SOLOMON_SIGN],
  extends: [CVRP_FILE],
  takes: [STOPS_FILE],
};

export const VRP_FILE: ProblemKind = {
  noun: "a rich routing instance",
  solver: "vrp-mr-sisr",
  signs: [RICH_TYPE, RICH_KEYWORD, MIXED_FLEET_WITH_WINDOWS, CORDEAU_SIGN, LI_LIM_SIGN, VROOM_SIGN],
  extends: [CVRP_FILE, HFVRP_FILE, VRPTW_FILE],
  takes: [CVRP_FILE, HFVRP_FILE, VRPTW_FILE, STOPS_FILE],
};

export const MLP_FILE: ProblemKind = {
  noun: "an MLP instance",
  solver: "mlp-mr-gils",
  signs: [/^[ \t]*type\s*:\s*(a?tsp|mlp|trp)\b/im],
  takes: [STOPS_FILE],
};

export const MWVCP_FILE: ProblemKind = {
  noun: "an MWVCP graph",
  solver: "mwvcp-mr-its",
  signs: [/^%%MatrixMarket|^p[ \t]+(edges?|col|td|tw|vc)[ \t]+\d/im],
};

export const CFLP_FILE: ProblemKind = {
  noun: "a CFLP instance",
  solver: "cflp-mr-msils",
  signs: [/^[ \t]*(warehouses|facilities)\s*=/im],
};

export const PROBLEM_KINDS = [CVRP_FILE, HFVRP_FILE, VRPTW_FILE, VRP_FILE, MLP_FILE, MWVCP_FILE, CFLP_FILE];
