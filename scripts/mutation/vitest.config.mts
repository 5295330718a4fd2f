import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { defineConfig } from "vitest/config";
import type { Reporter } from "vitest/node";
import { instrument, type Mutant } from "./instrument.mjs";
import { report } from "./report.mjs";

// npm run mutate [TEST FILTER…] lists the changes to the verifier and the verdicts that no test notices.
// MUTATE is a pattern for the files to change.

const root = process.cwd();
const pattern = new RegExp(
  process.env.MUTATE ??
    "^src/verify/|^src/ledger/(ledger|progress|tally)|^src/verdict/|^src/engines/z3|^src/solvers/validity",
);
/** Of these files, only these functions are changed. */
const PARTLY: Record<string, string[]> = {
  "src/engines/z3.ts": ["decideFormula"],
  "src/ledger/ledger.ts": ["shareOf"],
  // Its table is built as it loads, before any mutant is switched on.
  "src/verify/kinds.ts": [],
};
const mutants: Mutant[] = [];
const instrumented = new Map(
  readdirSync("src", { recursive: true, encoding: "utf8" })
    .map((file) => join("src", file))
    .filter((file) => file.endsWith(".ts") && pattern.test(file))
    .sort()
    .map((file) => [file, instrument(readFileSync(file, "utf8"), file, mutants, PARTLY[file])]),
);
if (mutants.length === 0) throw new Error(`MUTATE is ${pattern}, and matches no file in src/ that has a mutant`);

const folder = mkdtempSync(join(tmpdir(), "bitprobe-"));
const fatesFile = join(folder, "fates.json");
writeFileSync(fatesFile, JSON.stringify(mutants.map(() => "idle")));
process.once("exit", () => rmSync(folder, { recursive: true }));

const reporter: Reporter = {
  onTestRunEnd(modules, unhandled) {
    const failures = modules.flatMap((module) => [
      ...module.errors().map(({ message }) => `${relative(root, module.moduleId)}: ${message}`),
      ...[...module.children.allTests("failed")].map(
        (test) => `${test.fullName}: ${test.result().errors?.[0].message}`,
      ),
    ]);
    failures.push(...unhandled.map(({ message }) => message));
    if (modules.length === 0) failures.push("no test file matches");
    const { text, passed } =
      failures.length > 0
        ? { text: ["The tests must pass before mutants can be judged.", ...failures].join("\n"), passed: false }
        : report(mutants, JSON.parse(readFileSync(fatesFile, "utf8")));
    console.log(text);
    if (!passed) process.exitCode = 1;
  },
};

export default defineConfig({
  root,
  plugins: [{ name: "mutants", enforce: "pre", transform: (_, id) => instrumented.get(relative(root, id)) }],
  test: {
    include: [
      "test/verify/**/*.test.ts",
      "test/sentence/why/false.test.ts",
      "test/verdict/*.test.ts",
      "test/ledger/progress.test.ts",
      "test/solvers/validity.test.ts",
    ],
    // These sweep thousands of certificates in each test.
    exclude: ["test/verify/{mutation,quantum}.test.ts"],
    setupFiles: ["test/support/seed.ts", "test/support/built.ts", "scripts/mutation/setup.mts"],
    provide: { fatesFile },
    fileParallelism: false,
    testTimeout: 0,
    hookTimeout: 0,
    reporters: [reporter],
  },
});
