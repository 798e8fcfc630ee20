import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    // The default leaves one core idle, which of two is half.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // For test/generated. `npm run sync-from-lean` searches with the full budget.
    provide: { leancross: { budget: 300 } },
  },
});
