import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// The numerical layers hold no state, so test files can share one loaded copy of them.
const common = { isolate: false, testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      { test: { ...common, name: "unit", include: ["test/**/*.test.ts"] } },
      { test: { ...common, name: "shipping", include: ["test/shipping/*.slow.ts"], testTimeout: 600_000 } },
      { test: { ...common, name: "sweep", include: ["test/sweeps/*.sweep.ts"] } },
    ],
  },
});
