import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Each program's name and entry point. */
export const PROGRAMS = {
  "cvrp-mdm-hgs": "solvers/cvrp-mdm-hgs/main.ts",
  "validate-cvrp": "validators/cvrp/main.ts",
  "hfvrp-mr-msils": "solvers/hfvrp-mr-msils/main.ts",
  "validate-hfvrp": "validators/hfvrp/main.ts",
  "mlp-mr-gils": "solvers/mlp-mr-gils/main.ts",
  "validate-mlp": "validators/mlp/main.ts",
  "mwvcp-mr-its": "solvers/mwvcp-mr-its/main.ts",
  "validate-mwvcp": "validators/mwvcp/main.ts",
  "cflp-mr-msils": "solvers/cflp-mr-msils/main.ts",
  "validate-cflp": "validators/cflp/main.ts",
  "ensemble-classifier": "solvers/ensemble-classifier/main.ts",
  minereduce: "scripts/experiments/main.ts",
};

/** @param {string} name */
export function bundleOf(name) {
  return join(ROOT, "dist", `${name}.cjs`);
}

/** Each problem's solver, and its instance in examples/. */
export const PROBLEMS = [
  { problem: "cvrp", solver: "cvrp-mdm-hgs", example: "examples/town-n121.vrp" },
  { problem: "hfvrp", solver: "hfvrp-mr-msils", example: "examples/vans-n60.txt" },
  { problem: "mlp", solver: "mlp-mr-gils", example: "examples/repairs-n90.tsp" },
  { problem: "mwvcp", solver: "mwvcp-mr-its", example: "examples/sensors-n400.mwvc" },
  { problem: "cflp", solver: "cflp-mr-msils", example: "examples/depots-n40.dzn" },
];
