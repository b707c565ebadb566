// The Node.js that goes into an executable.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { parseArgs } from "node:util";

/** @type {(message: string) => never} */
export function fail(message) {
  console.error(`${process.env.npm_lifecycle_event ?? "build"}: ${message}`);
  process.exit(2);
}

/** That of `--node PATH`, or else the running one. */
export function chosenNode() {
  const { values, positionals } = parseArgs({ options: { node: { type: "string" } }, strict: false });
  const { node, ...others } = values;
  if (node === "" || node === true || positionals.length + Object.keys(others).length > 0)
    fail("the only option is --node PATH");
  const path = node ? resolve(process.env.INIT_CWD ?? ".", node) : process.execPath;
  const { stdout, error } = spawnSync(path, ["--print", "JSON.stringify(process.config.variables)"], {
    encoding: "utf8",
  });
  if (error || !stdout.startsWith("{")) fail(`${path} is not a Node.js that runs here`);
  // Debian's, Homebrew's and conda's `node` need libraries of their own, so a copy of one is no standalone program.
  const isShared = Object.entries(JSON.parse(stdout)).some(([key, on]) => key.startsWith("node_shared") && on === true);
  return { path, isGiven: node !== undefined, standsAlone: !isShared };
}
