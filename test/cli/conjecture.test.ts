import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { toGraph6 } from "../../src/formats/graph6";
import { paley, path, petersen } from "../graph/invariants/named";
import { claimsOf } from "../support/check";
import { bitprobe, scratch } from "../support/cli";

test("shards join into the verdict of one run", () => {
  const cwd = scratch();
  const ask = (holds: string, ...flags: string[]) => [
    "conjecture",
    holds,
    "--given",
    "vertexConnectivity >= 3",
    "--jobs",
    "1",
    ...flags,
  ];
  for (const i of [0, 1]) bitprobe(ask("hamiltonian", "--shard", `${i}/2`, "--out", `s${i}`), { cwd });
  const { status, claim } = claimsOf(["merge", "s0", "s1", "--out", "all"], { cwd });
  // K3,4 is the least 3-connected graph with no Hamiltonian cycle.
  expect([status, claim.minimalIn, claim.counterexample.facts]).toMatchObject([
    1,
    "vertices, then edges",
    { vertices: 7, edges: 12 },
  ]);
  expect(readFileSync(join(cwd, "all/report.html"), "utf8")).toContain("bitprobe conjecture hamiltonian --given");
});

test("a checkpoint does not answer for another sentence", () => {
  const cwd = scratch();
  const verdictOn = (holds: string) =>
    claimsOf(["conjecture", holds, "--max-vertices", "3", "--jobs", "1", "--out", "run", "--resume"], { cwd }).claim
      .verdict;
  expect(["edges <= 3", "edges != 3"].map(verdictOn)).toEqual(["checked", "refuted"]);
});

test("the user's graphs may be large, and have no limit on a case", () => {
  const input = `?\n${toGraph6(petersen(18, 2))}\n${toGraph6(petersen(17, 2))}\n`;
  const { status, claim } = claimsOf(
    ["conjecture", "hamiltonian", "--given", "regular", "--graphs", "-", "--jobs", "1", "--case-timeout", "0.001"],
    { input },
  );
  expect([status, claim.counterexample.facts.vertices, claim.counterexample.values]).toEqual([
    1,
    34,
    { hamiltonian: false, regular: true },
  ]);
});

test("invariants says what it could not finish, and goes on", () => {
  const input = `${toGraph6(paley(401))}\nA?\n`;
  const { status, stdout } = bitprobe(
    ["invariants", "-", "--only", "chromaticNumber,diameter", "--timeout", "1", "--json"],
    { input },
  );
  expect([
    status,
    ...stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ]).toMatchObject([
    3,
    { undecided: expect.arrayContaining(["chromaticNumber"]) },
    { chromaticNumber: 1, diameter: null },
  ]);
});

test.each([
  [["invariants", "-", "--only", "girht"], "did you mean girth?"],
  [["conjecture", "planar", "--given", "isConnected"], "write connected"],
  [["conjecture", "planar", "--min-vertices", "9", "--max-vertices", "8"], "is more than"],
])("%j is bad input", (args, cause) => {
  expect(bitprobe(args, { input: "" })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test("a counterexample has exact values, and does not repeat the sentence", () => {
  const holds = "averageDegree < 5/2 or spectralRadius < d";
  const { stdout } = bitprobe(["conjecture", holds, "--given", "connected", "--let", "d = minDegree", "--jobs", "1"]);
  expect(stdout).toContain("averageDegree = 5/2 = 2.5\n");
  expect(stdout).toContain("spectralRadius = (1 + √17)/2 ≈ 2.5616\n");
  expect([holds, "d = minDegree"].map((text) => stdout.split(text).length - 1)).toEqual([1, 1]);
});

test("a term with no value is told once, on standard error", () => {
  const { status, stdout, stderr } = bitprobe(["conjecture", "edges/maxDegree >= 1", "--jobs", "1"]);
  expect([status, stdout.includes("no value"), stderr.includes("no value")]).toEqual([2, false, true]);
});

test("invariants exits with 3 exactly when something that was asked for is undecided", () => {
  const input = `${toGraph6(path(2001))}\n`;
  const all = bitprobe(["invariants", "-", "--json"], { input });
  expect([all.status, JSON.parse(all.stdout).undecided]).toEqual([0, undefined]);
  expect(all.stderr).toContain("algebraicConnectivity is left out");
  expect(bitprobe(["invariants", "-", "--only", "algebraicConnectivity"], { input }).status).toBe(3);
});
