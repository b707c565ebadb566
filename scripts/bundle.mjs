// How source becomes one file. It installs nothing, so the entry's offline build uses it too.
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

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
export const bundledImports = {
  name: "bundled-imports",
  setup(plugin) {
    plugin.onResolve({ filter: /\?bundled$/ }, ({ path, resolveDir }) => {
      return { path: relative(ROOT, join(resolveDir, path.replace(/\?bundled$/, ""))), namespace: "bundled" };
    });
    plugin.onLoad({ filter: /./, namespace: "bundled" }, async ({ path }) => ({
      contents: await bundledText(path),
      loader: "text",
    }));
  },
};

/**
 * @type {import("esbuild").Plugin} Few runs need the packages that our source loads by `require`. They stay text until then,
 * which Node.js skips far sooner than code.
 */
const lateRequires = {
  name: "late-requires",
  setup(plugin) {
    plugin.onResolve({ filter: /^[@\w][^:]*$/, namespace: "file" }, ({ path, kind, importer }) =>
      kind === "require-call" && !importer.includes("node_modules") ? { path, namespace: "late" } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "late" }, async ({ path }) => {
      const [text, name] = [await bundledText(path), path].map((each) => JSON.stringify(each));
      return {
        contents: `Function("module, exports, require, __filename", ${text})(module, exports, require, ${name})`,
      };
    });
  },
};

/** @param {import("esbuild").BuildOptions} options */
export function bundle(options) {
  return build({ ...BUNDLE, plugins: [bundledImports, lateRequires], ...options });
}

/**
 * Minified, since every start reads this text, and few run it.
 * @param {string} path
 */
export async function bundledText(path) {
  return (await bundle({ entryPoints: [path], write: false, minify: true })).outputFiles?.[0].text;
}
