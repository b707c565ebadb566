// The programs to build, from the list of problems.
import { join } from "node:path";
import { ROOT } from "./install.mjs";
import { importSource } from "./source.mjs";

/** @type {import("../common/formats/problem.ts").Problem[]} */
export const PROBLEMS = Object.values((await importSource("common/formats/problems.ts")).PROBLEMS);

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
