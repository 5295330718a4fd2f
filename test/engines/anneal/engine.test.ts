import { describe, expect, test } from "vitest";
import { annealing } from "../../../src/engines/anneal/engine";
import type { Failure } from "../../../src/ledger/tally";
import { Sentence } from "../../../src/sentence/sentence";
import { verifyCertificate } from "../../../src/verify/verify";
import { claimsOf } from "../../support/check";
import { bitprobe, scratch } from "../../support/cli";
import { sumOf, unitsOf } from "../../support/engine";

const AOUCHICHE_HANSEN = "spectralRadius + matchingNumber >= sqrt(vertices - 1) + 1";

/** Runs rounds until one has a failure. */
async function anneal(holds: string, given: string, [minVertices, maxVertices]: number[], seed = 1, rounds = 4) {
  const question = { sentence: new Sentence([given], holds), minVertices, maxVertices };
  const seen: Failure[] = [];
  return { ...sumOf(await unitsOf(annealing, question, { seed, rounds }, (failure) => seen.push(failure))), seen };
}

describe("refutations", () => {
  test.each([1, 2, 3])("of Aouchiche and Hansen at 19 vertices, with seed %i", async (seed) => {
    const { failure } = await anneal(AOUCHICHE_HANSEN, "connected", [19, 19], seed);
    expect(failure).toMatchObject({ rank: [19, 18, 0, expect.anything()], minimal: false });
    expect(failure.certificate.values.matchingNumber).toBe(2);
    expect(verifyCertificate(failure.certificate).valid).toBe(true);
  });

  test.each<[string, string, string, number[], number[]]>([
    ["Heawood's graph", "girth <= 5", "regular && minDegree == 3", [1, 18], [14, 21]],
    ["a Ramsey graph", "cliqueNumber >= 3 || independenceNumber >= 5", "true", [13, 13], [13, 26]],
    ["the densest graph of girth 5", "edges <= 25", "girth >= 5", [1, 15], [15, 26]],
    ["a tree", "diameter <= 2 * dominationNumber", "forest && connected", [9, 12], [9, 8]],
    ["a graph beyond one word", "diameter <= 30", "connected && bipartite && maxDegree <= 3", [36, 36], [36, 35]],
    [
      "a sum over the edges",
      "sum(1/(degree(u)*degree(v)) for u, v in E) <= (vertices + 1)/4",
      "tree",
      [12, 16],
      [12, 11],
    ],
    ["one vertex", AOUCHICHE_HANSEN, "connected", [1, 24], [1, 0]],
    ["an attained bound, if it is strict", "spectralRadius > sqrt(maxDegree)", "connected", [8, 10], [8, 7]],
  ])("by %s", async (_, holds, given, sizes, least) => {
    const { failure } = await anneal(holds, given, sizes);
    expect(failure.rank.slice(0, 2)).toEqual(least);
    expect(verifyCertificate(failure.certificate).valid).toBe(true);
  });

  test("are made known before they are shrunk", async () => {
    const { failure, seen } = await anneal("triangles < 10", "maxDegree <= 3", [8, 24]);
    expect(failure.rank.slice(0, 2)).toEqual([12, 17]);
    expect(Math.max(...seen.map(({ rank }) => rank[0]))).toBeGreaterThan(12);
  });
});

test("a bound that is attained is not refuted by rounding", async () => {
  const { failure, cases } = await anneal("spectralRadius >= sqrt(maxDegree)", "forest", [1, 10], 1, 2);
  expect([failure, cases > 1000]).toEqual([undefined, true]);
});

test("a tie that floating point misjudges is settled exactly", async () => {
  const holds = "edges + 1/1000000000000 > vertices - 1";
  expect((await anneal(holds, "connected && edges * edges < 100", [3, 8], 1, 1)).failure).toBeUndefined();
});

test("the seed alone decides the search", async () => {
  const [a, b, c] = await Promise.all(
    [5, 5, 6].map((seed) => anneal("triangles < 10", "maxDegree <= 3", [12, 14], seed)),
  );
  expect(a).toEqual(b);
  expect(a).not.toEqual(c);
});

test("a formula with no value halts, with the graph", async () => {
  const halt = await anneal("girth - diameter < 100", "forest && !connected", [9, 9]).catch((error) => error);
  expect(halt.cause).toMatchObject({ name: "InputError", message: expect.stringContaining("no value") });
  expect(halt.input.graph.vertices).toHaveLength(9);
});

describe("the command", () => {
  const conjecture = (holds: string, flags: string) => ["conjecture", holds, "--engine", "anneal", ...flags.split(" ")];

  test("calls a true statement unknown, in shards too", () => {
    const cwd = scratch();
    const flags = "--max-vertices 6 --rounds 1 --jobs 1";
    for (const shard of [0, 1]) {
      const { claim } = claimsOf(conjecture("radius <= diameter", `${flags} --shard ${shard}/2 --out ${shard}`), {
        cwd,
      });
      expect(claim.verdict).toBe("unknown");
    }
    const { status, claim } = claimsOf(["merge", "0", "1"], { cwd });
    expect([status, claim.verdict, claim.reason]).toEqual([3, "unknown", expect.stringContaining("cannot show")]);
  });

  test("refutes, and claims no minimality", () => {
    const { status, claim } = claimsOf(conjecture("girth <= 4", "--given minDegree>=3 --max-vertices 12 --jobs 1"));
    expect([status, claim.verdict, claim.minimalIn]).toEqual([1, "refuted", null]);
  });

  test("refuses --rounds for another engine", () => {
    const { status, stderr } = bitprobe(["conjecture", "true", "--rounds", "2"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("--engine anneal")]);
  });
});
