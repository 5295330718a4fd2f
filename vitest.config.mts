import { defineConfig } from "vitest/config";

// The limits only catch hangs: speed is measured in bench/, never here.
const shared = {
  testTimeout: 240_000,
  hookTimeout: 240_000,
  setupFiles: ["test/support/seed.ts", "test/support/built.ts"],
  // Checking the types of every scratch spec would double the time. The tests of that check turn it on again.
  env: { BITPROBE_SKIP_TYPES: "1" },
};

/** These mostly start whole runs of the command, and would take `npm test` past five minutes on a slow machine. */
const wholeRuns = [
  "test/runs/**/*.test.ts",
  "test/check/{command,pieces}.test.ts",
  "test/cli/{conjecture,graphs}.test.ts",
  "test/ledger/{format,stale}.test.ts",
  "test/paper/crosscheck/crosscheck.test.ts",
  "test/paper/orientation/threshold/proof.test.ts",
  "test/report/report.test.ts",
];
const peers = ["test/peers/**/*.test.ts"];

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: { ...shared, name: "unit", include: ["{test,examples}/**/*.test.ts"], exclude: [...wholeRuns, ...peers] },
      },
      { test: { ...shared, name: "runs", include: wholeRuns } },
      { test: { ...shared, name: "peers", include: peers } },
    ],
  },
});
