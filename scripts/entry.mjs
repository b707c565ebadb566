// `npm run entry [-- --node PATH]` writes dist/entry, the folder to hand in to CVRPLib's VRPTW challenge.
import { cpSync, existsSync, realpathSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./install.mjs";
import { chosenNode, fail } from "./standalone-node.mjs";

const { bundle, bundledImports } = await import("./bundle.mjs");

const ENTRY = join(ROOT, "dist/entry");
const SOLVER = "solvers/vrptw-mr-sisr";
const SOURCES = ["common", SOLVER, "scripts/bundle.mjs", "scripts/entry/make-solver.mjs", "package.json", "LICENSE"];
const BUILD_TOOLS = ["esbuild", "@esbuild/linux-x64", "postject"].map((name) => `node_modules/${name}`);

if (process.platform !== "linux" || process.arch !== "x64")
  fail("the entry takes Node.js and esbuild from this machine, so make it on Linux x86-64");
const node = chosenNode();
if (!node.standsAlone)
  fail(`${node.path} is linked to shared libraries; give an official build with: npm run entry -- --node PATH`);

const entryPoints = [`${SOLVER}/main.ts`, "common/formats/text/workbook-worker.ts"];
const { metafile } = await bundle({
  entryPoints,
  outdir: ENTRY,
  write: false,
  metafile: true,
  plugins: [bundledImports],
});
const libraries = Object.keys(metafile?.inputs ?? {}).flatMap(
  (path) => /^node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
);

/** @type {(from: string, to: string) => void} */
const copy = (from, to) => cpSync(from, join(ENTRY, to), { recursive: true, dereference: true });

rmSync(ENTRY, { recursive: true, force: true });
for (const path of new Set([...SOURCES, ...libraries, ...BUILD_TOOLS])) copy(join(ROOT, path), path);
for (const name of ["build.sh", "README.md"]) copy(join(ROOT, "scripts/entry", name), name);
copy(node.path, "runtime/node");
const prefix = dirname(dirname(realpathSync(node.path)));
const licence = ["LICENSE", "share/doc/nodejs/copyright"].map((path) => join(prefix, path)).find(existsSync);
if (licence) copy(licence, "runtime/LICENSE");
console.log("dist/entry");
