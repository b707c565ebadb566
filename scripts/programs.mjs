// The programs to build, from the list of problems.
import { join } from "node:path";
import { ROOT } from "./install.mjs";

// Imported only now, because on a fresh clone it has only just been installed.
export const { build } = await import("esbuild");

const { outputFiles } = await build({
  entryPoints: [join(ROOT, "common/formats/problems.ts")],
  bundle: true,
  platform: "node",
  format: "esm",
  write: false,
});

/** @type {import("../common/formats/problem.ts").Problem[]} */
export const PROBLEMS = Object.values(
  (await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`)).PROBLEMS,
);

/** @type {Record<string, string>} Each program's name and entry point. */
export const PROGRAMS = Object.fromEntries([
  ...PROBLEMS.flatMap(({ name, solver }) => [
    [solver, `solvers/${solver}/main.ts`],
    [`validate-${name}`, `validators/${name}/main.ts`],
  ]),
  ["ensemble-classifier", "solvers/ensemble-classifier/main.ts"],
  ["minereduce", "experiments/main.ts"],
]);

/** @param {string} name */
export function bundleOf(name) {
  return join(ROOT, "dist", `${name}.cjs`);
}
