import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { range } from "../../src/base/subsets";
import { generate, sliceCount } from "../../src/graph/generate";
import { claimsOf } from "../support/check";
import { root, scratch } from "../support/cli";

// If a test here fails, checkpoints that users hold no longer open: migrate them, and leave the fixture as it is.

test("a checkpoint of version 1 opens, and resumes to the totals of an unbroken run", () => {
  const cwd = scratch({ "run/checkpoint.json": readFileSync(join(root, "test/fixtures/checkpoint-v1.json")) });
  const before = claimsOf(["merge", "run"], { cwd });
  expect([before.status, before.claim.cases > 439_222]).toEqual([3, true]);
  const args = ["check", "safe-orientation", "--max-vertices", "11", "--out", "run", "--resume"];
  const { status, claim } = claimsOf(args, { cwd });
  expect([status, claim.graphs, claim.cases]).toEqual([0, 100_296, 73_009_662]);
});

test.each([
  [{ vertices: 7 }, "c3403e601072852f"],
  [{ vertices: 10, connected: true, minGirth: 4 }, "3acf8576fde8c294"],
  [{ vertices: 11, bipartite: true, minDegree: 2, maxDegree: 4 }, "a49aa8c0ec2f8aa4"],
])("the slices of %j are the units that checkpoints name", (graphClass, digest) => {
  const slices = range(sliceCount(graphClass)).map((slice) => [...generate(graphClass, slice)].map(({ ends }) => ends));
  expect(createHash("sha256").update(JSON.stringify(slices)).digest("hex").slice(0, 16)).toBe(digest);
});
