// Bundles each program into one executable file, dist/NAME.cjs, and the library into dist/library.mjs.
import "./install.mjs";
import { chmodSync } from "node:fs";
import { join, relative } from "node:path";
import { PROGRAMS, ROOT } from "./programs.mjs";

// Imported only now, because on a fresh clone it has only just been installed.
const { build } = await import("esbuild");

/** @type {import("esbuild").BuildOptions} */
const BUNDLE = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  logLevel: "warning",
  // linkedom would look for the optional package `canvas` beside the program, and a packaged one warns of that.
  alias: { canvas: "./node_modules/linkedom/commonjs/canvas-shim.cjs" },
};

/** @type {import("esbuild").Plugin} Gives `import source from "./worker.ts?bundled"` that module's bundle as text. */
const bundledImports = {
  name: "bundled-imports",
  setup(plugin) {
    plugin.onResolve({ filter: /\?bundled$/ }, ({ path, resolveDir }) => {
      return { path: relative(ROOT, join(resolveDir, path.replace(/\?bundled$/, ""))), namespace: "bundled" };
    });
    plugin.onLoad({ filter: /./, namespace: "bundled" }, async ({ path }) => {
      const { outputFiles } = await build({ ...BUNDLE, entryPoints: [path], write: false });
      return { contents: outputFiles[0].text, loader: "text" };
    });
  },
};

await build({
  ...BUNDLE,
  entryPoints: PROGRAMS,
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  banner: { js: "#!/usr/bin/env node" },
  plugins: [bundledImports],
});

await build({
  ...BUNDLE,
  format: "esm",
  entryPoints: ["library/index.ts"],
  outfile: "dist/library.mjs",
  plugins: [bundledImports],
});

// esbuild does not mark a file as executable for a banner.
for (const name of Object.keys(PROGRAMS)) chmodSync(join(ROOT, "dist", `${name}.cjs`), 0o755);
