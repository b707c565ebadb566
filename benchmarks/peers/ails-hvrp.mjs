// AILS-HVRP, by Máximo, Cordeau and Nascimento. It takes no seed, and prints costs alone.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readInstance } from "../../dist/library.mjs";
import { instancePath, runJava, scratch } from "./adapter.mjs";

const { points, demands, types } = readInstance("hfvrp", instancePath).data;
const ofTypes = (field) => types.map((type) => type[field]);

function variant() {
  const isLimited = types.some(({ count }) => count < points.length - 1);
  const fixed = types.some(({ fixedCost }) => fixedCost > 0) ? "F" : "";
  // Its variants without D take every unit cost to be 1.
  const dependent = types.some(({ unitCost }) => unitCost !== 1) ? "D" : "";
  return `${isLimited ? "HVRP" : "FSM"}${fixed}${dependent}`;
}

const lines = [
  "NAME : instance",
  "COMMENT : converted",
  "TYPE : HFVRP",
  `DIMENSION : ${points.length}`,
  "EDGE_WEIGHT_TYPE : EUC_2D",
  `CAPACITY : ${Math.max(...ofTypes("capacity"))}`,
  `VEHICLES : ${ofTypes("count").reduce((sum, count) => sum + count)}`,
  `VEHICLE_KINDS : ${types.length}`,
  "NODE_COORD_SECTION",
  ...points.map(([x, y], node) => `${node + 1} ${x} ${y}`),
  "DEMAND_SECTION",
  ...demands.map((demand, node) => `${node + 1} ${demand}`),
  "DEPOT_SECTION\n1\n-1",
  `CAPACITIES\n${ofTypes("capacity").join(" ")}`,
  `FIXED_COSTS\n${ofTypes("fixedCost").join(" ")}`,
  `COST_COEFFICIENTS\n${ofTypes("unitCost").join(" ")}`,
  `VEHICLES_AVAILABLE\n${ofTypes("count").join(" ")}`,
  "EOF\n",
];
const converted = join(scratch, "instance.vrp");
writeFileSync(converted, lines.join("\n"));
const words = ["Metaheuristicas.AILS", "-file", converted, "-rounded", "false", "-variant", variant()];
await runJava("AILS-HVRP/classes", words, /melhorF: (\S+)/);
