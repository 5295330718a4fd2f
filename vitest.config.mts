import { defineConfig } from "vitest/config";

// The limits only catch hangs: speed is measured in bench/, never here.
const shared = {
  testTimeout: 240_000,
  hookTimeout: 240_000,
  setupFiles: ["test/support/seed.ts", "test/support/built.ts"],
  // Checking the types of every scratch spec would double the time. The tests of that check turn it on again.
  env: { BITPROBE_SKIP_TYPES: "1" },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: { ...shared, name: "unit", include: ["{test,examples}/**/*.test.ts"], exclude: ["test/{peers,runs}/**"] },
      },
      { test: { ...shared, name: "runs", include: ["test/runs/**/*.test.ts"] } },
      { test: { ...shared, name: "peers", include: ["test/peers/**/*.test.ts"] } },
    ],
  },
});
