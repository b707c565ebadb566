// Run by the entry's build.sh: bundles the solver, and puts it into a copy of Node.js as a single executable application.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { bundle } from "../bundle.mjs";

const { inject } = createRequire(import.meta.url)("postject");

/** Node.js looks for the application only if the flag behind this text is set. */
const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";
const CONFIGURATION = { main: "build/solver.cjs", output: "build/solver.blob", disableExperimentalSEAWarning: true };

mkdirSync("build", { recursive: true });
await bundle({
  entryPoints: ["solvers/vrptw-mr-sisr/main.ts"],
  outfile: CONFIGURATION.main,
  banner: { js: '"use strict"; process.argv.splice(2, 0, "--protocol=cvrplib");' },
});
writeFileSync("build/sea.json", JSON.stringify(CONFIGURATION));
execFileSync(process.execPath, ["--experimental-sea-config", "build/sea.json"], { stdio: "pipe" });
copyFileSync(process.execPath, "build/solver");
await inject("build/solver", "NODE_SEA_BLOB", readFileSync(CONFIGURATION.output), { sentinelFuse: FUSE });
renameSync("build/solver", "solver");
rmSync("build", { recursive: true });
execFileSync("./solver", ["--version"], { stdio: "inherit" });
