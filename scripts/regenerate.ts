// Rewrites counterexamples/ and docs/findings.md from the default run, if every verdict is as expected.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { renderFindings } from "./findings";

const root = join(__dirname, "../..");
const out = mkdtempSync(join(tmpdir(), "bitprobe-"));
try {
  const json = execFileSync(
    process.execPath,
    [join(__dirname, "../src/cli/main.js"), "check", "--json", "--out", out],
    {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  rmSync(join(root, "counterexamples"), { recursive: true, force: true });
  cpSync(join(out, "counterexamples"), join(root, "counterexamples"), { recursive: true });
  writeFileSync(join(root, "docs/findings.md"), renderFindings(JSON.parse(json).claims));
  rmSync(out, { recursive: true });
} catch (error) {
  console.error(`Nothing more was written; see ${out}. ${(error as Error).message}`);
  process.exitCode = 1;
}
