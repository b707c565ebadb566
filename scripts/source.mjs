// Lets a script use the project's TypeScript.
import { join } from "node:path";
import { ROOT } from "./install.mjs";

// Imported only now, because on a fresh clone it has only just been installed.
const { bundle } = await import("./bundle.mjs");

/** @param {string} path From the project's root. */
export async function importSource(path) {
  const { outputFiles = [] } = await bundle({ entryPoints: [join(ROOT, path)], format: "esm", write: false });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}
