import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { generate, sliceCount } from "../../src/graph/generate";
import { readCheckpoint } from "../../src/ledger/checkpoint";
import { claimsOf } from "../support/check";
import { bitprobe, root, scratch } from "../support/cli";

// If a test here fails, checkpoints that users hold no longer open: migrate them, and leave the fixture as it is.

test("a checkpoint of version 1 opens, and resumes to the totals of an unbroken run", () => {
  const cwd = scratch({ "run/checkpoint.json": readFileSync(join(root, "test/fixtures/checkpoint-v1.json")) });
  const before = claimsOf(["merge", "run"], { cwd });
  expect([before.status, before.claim.cases > 439_222]).toEqual([3, true]);
  const args = ["check", "safe-orientation", "--max-vertices", "11", "--out", "run", "--resume"];
  const { status, claim } = claimsOf(args, { cwd });
  expect([status, claim.graphs, claim.cases]).toEqual([0, 100_296, 73_009_662]);
});

test("a checkpoint of version 2 opens, and resumes to the totals of an unbroken run", () => {
  const cwd = scratch({ "run/checkpoint.json": readFileSync(join(root, "test/fixtures/checkpoint-v2.json")) });
  expect(claimsOf(["merge", "run"], { cwd })).toMatchObject({
    status: 3,
    claim: { graphs: 28_323, cases: 18_759_895 },
  });
  const args = ["check", "safe-orientation", "--max-vertices", "11", "--out", "run", "--resume"];
  const { status, claim } = claimsOf(args, { cwd });
  expect([status, claim.graphs, claim.cases]).toEqual([0, 100_296, 73_009_662]);
});

const CUBIC = `const { claim, graphs } = require("bitprobe");
exports.default = claim({
  id: "cubic",
  forAll: graphs({ connected: true, minDegree: 3, maxDegree: 3, maxVertices: 14 }),
  holds: ({ graph }) => graph.girth <= 6,
});
`;

test("a checkpoint of version 1 on regular graphs resumes with the slices that it began with", () => {
  const saved = readFileSync(join(root, "test/fixtures/checkpoint-v1-cubic.json"));
  const cwd = scratch({ "cubic.js": CUBIC, "run/checkpoint.json": saved });
  const { status, claim, stderr } = claimsOf(["check", "cubic.js", "--jobs", "1", "--out", "run", "--resume"], { cwd });
  expect([status, claim.graphs]).toEqual([0, 621]);
  expect(stderr).not.toContain("afresh");
});

test.each([
  [{ vertices: 7 }, "c3403e601072852f"],
  [{ vertices: 10, connected: true, minGirth: 4 }, "3acf8576fde8c294"],
  [{ vertices: 11, bipartite: true, minDegree: 2, maxDegree: 4 }, "a49aa8c0ec2f8aa4"],
  [{ vertices: 12, connected: true, minDegree: 3, maxDegree: 3, slicing: "by-vertices" }, "1ef8e6a97705011b"],
])("the slices of %j are the units that checkpoints name", (graphClass, digest) => {
  const slices = range(sliceCount(graphClass)).map((slice) => [...generate(graphClass, slice)].map(({ ends }) => ends));
  expect(createHash("sha256").update(JSON.stringify(slices)).digest("hex").slice(0, 16)).toBe(digest);
});

describe("the default run in two shards of version 1, one of them unfinished", () => {
  const fixture = (i) => gunzipSync(readFileSync(join(root, `test/fixtures/checkpoint-v1-default-${i}-of-2.json.gz`)));
  const shards = () => scratch({ "s0/checkpoint.json": fixture(0), "s1/checkpoint.json": fixture(1) });

  test("merges as it is", () => {
    const { status, claims, stderr } = claimsOf(["merge", "s0", "s1"], { cwd: shards() });
    expect([status, claims.length, claims[0].verdict, claims[0].cases]).toEqual([3, 83, "proved", 5_078_068]);
    expect(stderr).toContain("1/2 (unfinished)");
  });

  test("resumes with the work of every claim that it has, and then merges with the other", () => {
    const cwd = shards();
    const flags = ["--shard", "0/2", "--out", "s0", "--resume", "--jobs", "1"];
    const { stderr } = bitprobe(["check", "safe-orientation", "constructive-orientation", ...flags], { cwd });
    expect(stderr).toContain("work on safe-orientation, constructive-orientation;");
    const { claims } = claimsOf(["merge", "s0", "s1"], { cwd });
    expect(claims[0]).toMatchObject({ verdict: "proved", cases: 5_078_068 });
    expect(claims[0].parts[0].notes).toEqual([expect.stringContaining("An earlier release")]);
  });

  // New claims go last, or a shard that is started now would not share the units as the old ones do.
  test("has the claims and parts that today's default run begins with", () => {
    const { select } = require(join(root, "dist/src/load/select"));
    const { suiteOf } = require(join(root, "dist/src/check/suite"));
    const { plan, settings } = readCheckpoint(join(shards(), "s0"));
    const today = suiteOf(select({ targets: [] }), settings).plan;
    const words = ({ claims, parts }) => [
      claims.slice(0, plan.claims.length).map(({ id, statement, parts }) => [id, statement, parts]),
      parts
        .slice(0, plan.parts.length)
        .map(({ name, extent, stages, implication }) => [name, extent, stages, implication]),
    ];
    expect(words(today)).toEqual(words(plan));
  });
});

test.each([
  ["keeps its work", "", "keeping the checkpoint's work on cubic"],
  [
    "starts afresh if it may have run code that was not recorded",
    'const later = () => require("./late");',
    "cannot show",
  ],
])("a user's spec with a checkpoint of version 1 %s", (_, more, said) => {
  const text = CUBIC + more;
  const sha = (content) => createHash("sha256").update(content).digest("hex");
  const { ledger } = JSON.parse(readFileSync(join(root, "test/fixtures/checkpoint-v1-cubic.json"), "utf8"));
  ledger.code = sha(sha(text));
  const saved = { format: "bitprobe-checkpoint", version: 1, checksum: sha(JSON.stringify(ledger)), ledger };
  const cwd = scratch({ "cubic.js": text, "late.js": "", "o/checkpoint.json": JSON.stringify(saved) });
  const resumed = bitprobe(["check", "cubic.js", "--jobs", "1", "--out", "o", "--resume"], { cwd });
  expect(resumed).toMatchObject({ status: 0, stderr: expect.stringContaining(said) });
});
