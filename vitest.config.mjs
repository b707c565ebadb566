import { defineConfig } from "vitest/config";
import { bundledText } from "./scripts/bundle.mjs";

export default defineConfig(({ mode }) => ({
  plugins: [
    {
      name: "bundled-imports",
      enforce: "pre",
      load: async (id) =>
        id.endsWith("?bundled") ? `export default ${JSON.stringify(await bundledText(id.split("?")[0]))}` : null,
    },
  ],
  test: {
    // The tests of test/tools need Slurm, R and Chromium, and so have a mode of their own.
    include: [mode === "tools" ? "test/tools/*.test.ts" : "test/**/*.test.ts"],
    exclude: mode === "tools" ? [] : ["test/tools"],
    setupFiles: ["test/support/setup.ts"],
    tags: [
      { name: "long", description: "It needs seconds of search or of waiting, and is left to `npm run test:long`." },
    ],
    testTimeout: 120_000,
    // Threads start sooner than processes.
    pool: "threads",
    // No test changes a module, so files need not each load and compile them again.
    isolate: false,
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: 2,
  },
}));
