// Bundles each program into one executable file, dist/NAME.cjs.
import "./install.mjs";
import { PROGRAMS, ROOT } from "./programs.mjs";

// Imported only now, because on a fresh clone it has only just been installed.
const { build } = await import("esbuild");

await build({
  absWorkingDir: ROOT,
  entryPoints: PROGRAMS,
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  banner: { js: "#!/usr/bin/env node" },
  logLevel: "warning",
});
