import { spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { kneser, shuffled } from "../../bench/support/hard-graphs";
import { toGraph6 } from "../../src/formats/graph6";
import { bin } from "../support/cli";

/** What `invariants` has written by the time it names a search that will not end. */
async function whileWorking(...flags: string[]) {
  const child = spawn(process.execPath, [bin, "invariants", "-", "--only", "edges,girth,chromaticNumber", ...flags]);
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.end(`${toGraph6(shuffled(kneser(12, 3), 1))}\n`);
  const seen = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => {
    seen.stdout += text;
  });
  for await (const text of child.stderr) {
    seen.stderr += text;
    if (seen.stderr.includes("working on chromaticNumber\n")) break;
  }
  return seen;
}

test("values are shown as they are found, and a slow search is named", async () => {
  const [text, json] = await Promise.all([whileWorking(), whileWorking("--json")]);
  const working = "bitprobe: graph 1: working on chromaticNumber\n";
  expect(text).toEqual({ stdout: "edges            9240\ngirth            3\n", stderr: working });
  expect(json).toEqual({ stdout: "", stderr: `bitprobe: graph 1: edges = 9240, girth = 3\n${working}` });
});
