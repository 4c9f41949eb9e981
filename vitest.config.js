import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: [
      "{core,packages/*,plugins/*}/src/**/*.test.ts",
      "packages/jobs/*/*.test.ts",
      "test/**/*.test.ts",
    ],
    // Nothing here shares state between files, and loading the sources once per worker halves the run.
    isolate: false,
    // Many tests wait on other processes, so even two cores keep two workers busy.
    maxWorkers: "100%",
    // No test is timed: these only end a hang.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
