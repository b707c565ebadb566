// `npm run package [-- --node PATH]` writes dist/bin/NAME: Node.js with the program's bundle inside, as one executable.
import "./build.mjs";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { ROOT } from "./install.mjs";
import { bundleOf, PROGRAMS } from "./programs.mjs";
import { chosenNode, fail } from "./standalone-node.mjs";

const require = createRequire(import.meta.url);
/** @type {(entry: string, options: object) => Promise<void>} */
const makeExecutable = require("@yao-pkg/pkg/lib-es5/sea.js").default;

const SUFFIX = process.platform === "win32" ? ".exe" : "";
const PLATFORM = { darwin: "macos", win32: "win" }[String(process.platform)] ?? process.platform;
/** Given a patch number too, pkg asks for an address that does not exist. */
const RELEASE_LINE = process.versions.node.replace(/\.\d+$/, "");
const CURE = "give an official build of Node.js with: npm run package -- --node PATH";

/** The Node.js to copy; none where pkg is to download the official build of the running version. */
function chooseNode() {
  const { path, isGiven, standsAlone } = chosenNode();
  if (standsAlone) return path;
  if (isGiven) fail(`${path} is linked to shared libraries; ${CURE}`);
  console.error(`${path} is linked to shared libraries, so the official Node.js ${RELEASE_LINE} is downloaded`);
  return undefined;
}

const nodePath = chooseNode();
mkdirSync(join(ROOT, "dist/bin"), { recursive: true });
// pkg calls `npx postject` from the temporary folder, which finds our copy only inside the project.
const scratch = mkdtempSync(join(ROOT, "dist/packaging-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.env.TMPDIR = process.env.TEMP = scratch;
// pkg prepares the bundle with the `node` on the PATH, which must be of the version that will run it.
process.env.PATH = dirname(nodePath ?? process.execPath) + delimiter + process.env.PATH;

for (const name of Object.keys(PROGRAMS)) {
  const output = join(scratch, name + SUFFIX);
  const target = { nodeRange: `node${RELEASE_LINE}`, platform: PLATFORM, arch: process.arch, output };
  await makeExecutable(bundleOf(name), { targets: [target], nodePath, signature: true }).catch((error) =>
    fail(`${error.message}; ${CURE}`),
  );
  // pkg hides a failed injection.
  const { stdout, stderr } = spawnSync(output, ["--version"], { encoding: "utf8", env: {} });
  if (!stdout?.startsWith(`${name} `)) fail(`the executable of ${name} does not work: ${stderr ?? "it was not made"}`);
  renameSync(output, join(ROOT, "dist/bin", name + SUFFIX));
  console.log(`dist/bin/${name}${SUFFIX}`);
}
