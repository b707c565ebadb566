// Bundles each program into one executable file, dist/NAME.cjs, and the library into dist/library.mjs and dist/types.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./install.mjs";
import { bundleOf, PROGRAMS } from "./programs.mjs";

// Imported only now, because on a fresh clone esbuild has only just been installed.
const { bundle } = await import("./bundle.mjs");

await bundle({
  entryPoints: PROGRAMS,
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  banner: { js: "#!/usr/bin/env node" },
});

await bundle({
  format: "esm",
  entryPoints: ["library/index.ts"],
  outfile: "dist/library.mjs",
  // Some of the bundled libraries are CommonJS.
  banner: { js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);' },
});

const escaped = (character = "") => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
for (const path of Object.keys(PROGRAMS).map(bundleOf)) {
  // Node.js reads pure ASCII sooner, and esbuild leaves other characters in regular expressions and tagged templates.
  writeFileSync(path, readFileSync(path, "utf8").replace(/[\u0080-\uffff]/g, escaped));
  // esbuild does not mark a file as executable for a banner.
  chmodSync(path, 0o755);
}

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
