import { defineConfig } from "vitest/config";

export default defineConfig({
  // By default one core is left idle, which on two cores doubles the time.
  test: { include: ["test/**/*.test.ts"], setupFiles: ["test/support/setup.ts"], testTimeout: 120_000, maxWorkers: 2 },
});
