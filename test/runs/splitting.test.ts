import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { claimsOf, spec } from "../support/check";
import { bin, bitprobe, run, scratch } from "../support/cli";

const TWO = ["check", "constructive-orientation", "safe-orientation-any-girth", "--max-vertices", "8"];

describe("shards", () => {
  const runShards = (cwd: string, args: string[], count: number) =>
    Array.from({ length: count }, (_, i) => claimsOf([...args, "--shard", `${i}/${count}`, "--out", `s${i}`], { cwd }));

  test("any number of jobs or shards gives the same result, and a missing or repeated shard gives none", () => {
    const cwd = scratch();
    const whole = claimsOf([...TWO, "--jobs", "1"]);
    expect(claimsOf([...TWO, "--jobs", "3"]).claims).toEqual(whole.claims);
    const shards = runShards(cwd, TWO, 3);
    expect(shards.map(({ status }) => status)).toEqual([0, 0, 0]);
    for (const { claim } of shards) {
      expect(claim.scope).toMatch(/^shard \d\/3 of/);
      expect(claim.cases).toBeLessThan(whole.claim.cases / 2);
    }
    expect(claimsOf(["merge", "s2", "s0", "s1"], { cwd })).toMatchObject({ status: 0, claims: whole.claims });

    const lacking = claimsOf(["merge", "s0", "s2"], { cwd });
    expect([lacking.status, lacking.claim.verdict]).toEqual([3, "unknown"]);
    expect(lacking.stderr).toContain("1/3 (missing)");
    expect(bitprobe(["merge", "s0", "s1", "s2", "s1"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("repeats shard 1/3"),
    });

    bitprobe([...TWO, "--max-vertices", "7", "--shard", "1/3", "--out", "s1"], { cwd });
    expect(bitprobe(["merge", "s0", "s1", "s2"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("another scope"),
    });
  });

  test("the user's own graphs are split too, and shards of other graphs are refused", () => {
    const listed = bitprobe(["graphs", "--vertices", "6"]).stdout;
    const cwd = scratch({ "all.g6": listed, "fewer.g6": listed.slice(5) });
    const args = ["check", "safe-orientation-any-girth", "--keep-going", "--graphs"];
    runShards(cwd, [...args, "all.g6"], 2);
    expect(claimsOf(["merge", "s0", "s1"], { cwd }).claims).toEqual(claimsOf([...args, "all.g6"], { cwd }).claims);
    bitprobe([...args, "fewer.g6", "--shard", "1/2", "--out", "s1"], { cwd });
    expect(bitprobe(["merge", "s0", "s1"], { cwd }).stderr).toContain("another list of graphs");
  });

  test("shards of an edited spec are refused, and merging runs no spec", () => {
    const text = spec("forAll: graphs({ maxVertices: 6 }), holds: () => true");
    const cwd = scratch({ "mine.ts": text });
    runShards(cwd, ["check", "mine.ts"], 2);
    writeFileSync(join(cwd, "mine.ts"), `${text}require("node:fs").writeFileSync("ran", "");`);
    expect(claimsOf(["merge", "s0", "s1"], { cwd })).toMatchObject({ status: 0, claim: { cases: 208 } });
    expect(existsSync(join(cwd, "ran"))).toBe(false);
    bitprobe(["check", "mine.ts", "--shard", "1/2", "--out", "s1"], { cwd });
    expect(bitprobe(["merge", "s0", "s1"], { cwd }).stderr).toContain("another spec");
  });
});

describe("checkpoints", () => {
  // With SLOW set each case takes 20 ms, so the run is sure to be under way when it is stopped.
  const slow = spec(`forAll: graphs({ maxVertices: 8 }), holds: ({ graph }) => {
    if (process.env.SLOW && graph.vertexCount > 5) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    return graph.edgeCount !== 20;
  }`);
  const casesSaved = (cwd: string) => {
    const { ledger } = JSON.parse(readFileSync(join(cwd, "out/checkpoint.json"), "utf8"));
    return ledger.parts[0].stages.flat().reduce((sum, { tally }) => sum + tally.cases, 0);
  };

  test.each([
    ["SIGKILL", []],
    ["SIGINT", []],
    ["SIGKILL", ["--graphs", "all.g6"]],
  ] as const)("after %s %j, --resume reaches the totals of an unbroken run", async (signal, flags) => {
    const cwd = scratch({ "mine.ts": slow, "all.g6": bitprobe(["graphs", "--vertices", "7"]).stdout });
    const args = ["check", "mine.ts", "--keep-going", ...flags];
    const child = spawn(process.execPath, [bin, ...args, "--out", "out"], {
      cwd,
      env: { ...process.env, SLOW: "1" },
      stdio: "ignore",
    });
    await vi.waitFor(() => expect(casesSaved(cwd)).toBeGreaterThan(60), { timeout: 100_000 });
    child.kill(signal);
    expect(await once(child, "exit")).toEqual(signal === "SIGINT" ? [3, null] : [null, signal]);
    const whole = claimsOf(args, { cwd });
    expect(casesSaved(cwd)).toBeLessThan(whole.claim.cases);
    expect(claimsOf([...args, "--out", "out", "--resume", "--jobs", "1"], { cwd }).claims).toEqual(whole.claims);
  });

  test("a write that fails half-way leaves the last checkpoint whole", () => {
    const cwd = scratch();
    const args = [...TWO, "--out", "out", "--resume"];
    const whole = claimsOf(args, { cwd });
    const before = readFileSync(join(cwd, "out/checkpoint.json"), "utf8");
    const limited = run("bash", ["-c", 'ulimit -f 1; exec "$@"', "-", process.execPath, bin, ...args], { cwd });
    expect(limited).toMatchObject({ status: 2, stderr: expect.stringMatching(/checkpoint\.json: cannot write/) });
    expect(readFileSync(join(cwd, "out/checkpoint.json"), "utf8")).toBe(before);
    expect(claimsOf(args, { cwd }).claims).toEqual(whole.claims);
  });

  test("one that is damaged, or of another run, is refused and left as it is", () => {
    const cwd = scratch();
    const path = join(cwd, "out/checkpoint.json");
    bitprobe(["check", "safe-orientation", "--max-vertices", "6", "--out", "out"], { cwd });
    const other = bitprobe(["check", "safe-orientation", "--max-vertices", "7", "--out", "out", "--resume"], { cwd });
    expect(other).toMatchObject({ status: 2, stderr: expect.stringContaining("another scope") });
    const edited = readFileSync(path, "utf8").replace('"cases":797', '"cases":798');
    writeFileSync(path, edited);
    const damaged = bitprobe(["check", "safe-orientation", "--max-vertices", "6", "--out", "out", "--resume"], { cwd });
    expect(damaged).toMatchObject({ status: 2, stderr: expect.stringContaining("checksum") });
    expect(readFileSync(path, "utf8")).toBe(edited);
  });

  test("forgetting --resume does not lose an unfinished run", () => {
    const cwd = scratch();
    bitprobe(["check", "safe-orientation", "--graphs", "-", "--out", "out"], { cwd, input: "Cr\nM??\n" });
    const { stderr } = bitprobe(["check", "safe-orientation", "--max-vertices", "5", "--out", "out"], { cwd });
    const aside = readdirSync(join(cwd, "out")).find((name) => name.startsWith("unfinished-"));
    expect(stderr).toContain(`${aside} --resume`);
  });
});
