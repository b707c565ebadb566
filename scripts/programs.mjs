import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Each program's name and entry point. */
export const PROGRAMS = {
  "cvrp-mdm-hgs": "solvers/cvrp-mdm-hgs/main.ts",
  "validate-cvrp": "validators/cvrp/main.ts",
  minereduce: "scripts/experiments/main.ts",
};
