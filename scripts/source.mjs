// Lets a script use the project's TypeScript.
import { join } from "node:path";
import { ROOT } from "./install.mjs";

// Imported only now, because on a fresh clone it has only just been installed.
const { bundle } = await import("./bundle.mjs");

/** @param {string} path From the project's root. */
export async function importSource(path) {
  // Some of the bundled libraries are CommonJS.
  const js = `import { createRequire } from "node:module"; const require = createRequire(${JSON.stringify(import.meta.url)});`;
  const entryPoints = [join(ROOT, path)];
  const { outputFiles = [] } = await bundle({ entryPoints, format: "esm", write: false, banner: { js } });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}
