// Our own last release, on a VRPLIB file. It runs in this process, so that it starts no later than the build beside it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gunzipSync } from "node:zlib";
import { instancePath, peerPath, seconds, seed } from "./adapter.mjs";

const SOLVERS = {
  TIME_WINDOW_SECTION: "vrptw-mr-sisr",
  CAPACITY_SECTION: "hfvrp-mr-msils",
  DEMAND_SECTION: "cvrp-mdm-hgs",
};
const bytes = readFileSync(instancePath);
const content = instancePath.endsWith(".gz") ? gunzipSync(bytes) : bytes;
const [, solver] = Object.entries(SOLVERS).find(([section]) => content.includes(section));
process.argv.splice(2, Infinity, instancePath, "-t", seconds, "--seed", seed);
createRequire(import.meta.url)(peerPath(`release/dist/${solver}.cjs`));
