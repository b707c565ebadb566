import { option } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import type { Source } from "../text/source.ts";
import { ROUTE_SOLUTIONS } from "./route-lines.ts";
import { type Depot, readLoads } from "./tsplib-demands.ts";
import { TsplibDocument } from "./tsplib-document.ts";
import { GRAPH_KEYWORDS, type TsplibGraph } from "./tsplib-graph.ts";

/** A CVRP as its file states it. Nodes are in file order, and an absent limit is Infinity. */
export interface CvrpFile extends TsplibGraph, Depot {
  capacity: number;
  /** The most that a route's length and its service times may add up to. */
  durationLimit: number;
  serviceTime: number;
  vehicles: number;
}

/** A million customers and the depot. */
export const MOST_CVRP_NODES = 1_000_001;

const PROBLEM_TYPES = ["CVRP", "ACVRP", "DCVRP", "ADCVRP", "VRP", "DVRP"];
const KEYWORDS = [
  ...GRAPH_KEYWORDS,
  "CAPACITY",
  "DISTANCE",
  "SERVICE_TIME",
  "VEHICLES",
  "DEMAND_SECTION",
  "DEPOT_SECTION",
];

export const cvrp = describeProblem({
  name: "cvrp",
  noun: "a CVRP instance",
  signs: [/^[ \t]*(capacity\s*:|demand_section)/im],
  solver: "cvrp-mdm-hgs",
  example: "examples/town-n121.vrp",
  options: {
    rounding: option.choice(["nearest", "none"], "round each distance from coordinates, or not (default nearest)"),
    format: option.choice(["cvrplib", "tsplib"], "the instance's format; both names mean the same"),
  },
  readInstance: readCvrpFile,
  ...ROUTE_SOLUTIONS,
});

export function readCvrpFile(source: Source): CvrpFile {
  const document = new TsplibDocument(source, { mostNodes: MOST_CVRP_NODES });
  document.refuseOtherProblems("a CVRP instance", PROBLEM_TYPES, KEYWORDS);
  const amountOf = (name: string) => (document.entries.has(name) ? document.amount(name) : 0);
  return {
    ...readLoads(document),
    // Some collections write DISTANCE 0 for no limit.
    durationLimit: amountOf("DISTANCE") || Infinity,
    serviceTime: amountOf("SERVICE_TIME"),
  };
}
