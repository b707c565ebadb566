// Bundles each program into one executable file, dist/NAME.cjs, and the library into dist/library.mjs and dist/types.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT } from "./install.mjs";
import { bundleOf, PROGRAMS } from "./programs.mjs";
import { build } from "./source.mjs";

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
for (const name of Object.keys(PROGRAMS)) chmodSync(bundleOf(name), 0o755);

rmSync(join(ROOT, "dist/types"), { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "library"], {
  cwd: ROOT,
  stdio: ["ignore", 2, 2],
});

// npm reads the programs from package.json alone, so a new problem's are entered there.
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const bin = Object.fromEntries(Object.keys(PROGRAMS).map((name) => [name, `dist/${name}.cjs`]));
if (JSON.stringify(bin) !== JSON.stringify(manifest.bin)) {
  writeFileSync(join(ROOT, "package.json"), `${JSON.stringify({ ...manifest, bin }, null, 2)}\n`);
}
