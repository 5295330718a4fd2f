import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { coreDegree } from "../../../src/engines/sat/core";
import { satisfying } from "../../../src/engines/sat/engine";
import { limitsOf } from "../../../src/sentence/limits";
import { FAILS, Sentence } from "../../../src/sentence/sentence";
import { checkRefutation } from "../../../src/verify/refutation";
import { claimsOf } from "../../support/check";
import { bitprobe, scratch } from "../../support/cli";
import { clausesOf, flat } from "../../support/cnf";
import { unitsOf } from "../../support/engine";
import { anyFormula, conjecture, sizeOf } from "./support";

const gist = (result) => (result.error ? result.error.message : [result.verdict, sizeOf(result), result.minimalIn]);

test("SAT and enumeration give the same verdict and the same size, errors and empty hypotheses included", async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(anyFormula, anyFormula, fc.integer({ min: 1, max: 5 }), async (given, holds, minVertices) => {
      const run = (engine) => conjecture(engine, holds, given, { minVertices, maxVertices: 6 });
      const expected = await run("enumerate");
      seen.add(expected.error ? "error" : expected.verdict);
      expect(gist(await run("sat"))).toEqual(gist(expected));
    }),
    { numRuns: 60 },
  );
  expect([...seen].sort()).toEqual(["checked", "error", "refuted", "unknown"]);
});

test("colourings are learnt until the Grötzsch graph is found, and the verdict lists what it trusts", async () => {
  const result = await conjecture("sat", "chromaticNumber <= 3", "cliqueNumber <= 2", { maxVertices: 11 });
  expect(gist(result)).toEqual(["refuted", [11, 20], "vertices, then edges"]);
  expect(result.trusted.join()).toMatch(/encoding.*symmetry break/);
});

test.each([
  ["cliqueNumber <= 2", 2],
  ["edges <= 9 && girth >= 5", 2],
  // Deleting edges spoils these, so a vertex of degree 1 must be allowed.
  ["connected", 0],
  ["minDegree == 1", 0],
  ["independenceNumber <= 3 && triangles <= 1", 0],
  ["edges == 6", 0],
])(
  "given %s, the least graph that needs 3 colours is sought among degrees of 0 or at least %i",
  async (given, degree) => {
    const holds = "chromaticNumber <= 2";
    const sentence = new Sentence([given], holds);
    expect(coreDegree(sentence, limitsOf(sentence, 7, FAILS))).toBe(degree);
    const run = async (engine) => gist(await conjecture(engine, holds, given, { minVertices: 7, maxVertices: 7 }));
    expect(await run("sat")).toEqual(await run("enumerate"));
  },
);

test("the shares of a size, with no rival, find the fewest edges between them", async () => {
  const sentence = new Sentence(["girth >= 5"], "minDegree <= 2");
  const tallies = await unitsOf(satisfying, { sentence, minVertices: 10, maxVertices: 10 });
  const found = tallies.flatMap(({ failure }) => (failure ? [failure.rank.slice(0, 2)] : []));
  expect(tallies).toHaveLength(128);
  expect(found).toContainEqual([10, 15]);
  expect(new Set(found.map(String)).size).toBe(1);
});

test("auto hands to SAT a size that has too many graphs", async () => {
  const result = await conjecture("auto", "diameter <= 2", "2 * minDegree >= vertices - 1 || maxDegree == 13", {
    minVertices: 14,
    maxVertices: 14,
  });
  expect([result.verdict, result.scope]).toEqual(["checked", expect.stringContaining("by SAT")]);
});

test("a counterexample is reported when minimising is cut short, as minimal in vertices alone", async () => {
  const sizes = { minVertices: 20, maxVertices: 20 };
  const result = await conjecture("sat", "cliqueNumber >= 3 || independenceNumber >= 7", [], sizes, {
    minimiseSeconds: 0,
  });
  expect([result.verdict, sizeOf(result)[0], result.minimalIn]).toEqual(["refuted", 20, "vertices"]);
  expect(result.scope).toMatch(/20 vertices;.*, the last size only in part/);
});

test("what SAT cannot do is refused by name", async () => {
  await expect(conjecture("sat", "spectralRadius <= maxDegree", [], {})).rejects.toThrow(
    "no clauses for spectralRadius",
  );
  await expect(conjecture("sat", "eigenvalue(adjacency, 2) < 2", [], {})).rejects.toThrow(
    "no clauses for eigenvalue(adjacency, 2) < 2",
  );
  const { status, stderr } = bitprobe(["conjecture", "edges >= 0", "--engine", "sat", "--keep-going"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--keep-going")]);
});

test("shards keep proofs that stand alone, and merge to the whole verdict", () => {
  const cwd = scratch();
  const cage = ["conjecture", "minDegree <= 2 || girth <= 5", "--engine", "sat", "--jobs", "1"];
  for (const i of [0, 1]) claimsOf([...cage, "--min-vertices", "12", "--shard", `${i}/2`, "--out", `s${i}`], { cwd });
  expect(claimsOf(["merge", "s0"], { cwd }).claim.verdict).toBe("unknown");
  const { claim, status } = claimsOf(["merge", "s0", "s1"], { cwd });
  expect([status, claim.verdict, claim.trusted.length]).toEqual([0, "checked", 2]);

  const stem = join(cwd, "s0/proofs", readdirSync(join(cwd, "s0/proofs"))[0].replace(/\.\w+$/, ""));
  const read = (ending) =>
    readFileSync(`${stem}.${ending}`, "utf8")
      .trim()
      .split("\n")
      .filter((line) => /^[-\d]/.test(line));
  const [formula, proof] = ["cnf", "drat"].map((ending) => flat(clausesOf(read(ending))));
  expect([checkRefutation(formula, proof).valid, checkRefutation(formula, []).valid]).toEqual([true, false]);
});
