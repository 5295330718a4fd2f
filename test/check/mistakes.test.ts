import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  check,
  chromaticNumber,
  claim,
  colouredGraphs,
  cycles,
  each,
  graphs,
  integers,
  part,
  satisfiable,
  subsets,
} from "../../src";
import { claimsOf, spec } from "../support/check";
import { bin, bitprobe, run, scratch } from "../support/cli";

const checkOf = (fields) => check(claim({ id: "c", ...fields }));

describe("a mistake in a spec is never a pass", () => {
  test("a false declaration of monotonicity, on graphs with too many cases to try", async () => {
    const forAll = colouredGraphs({ minDegree: 5, minVertices: 6 });
    const { verdict, error } = await checkOf({ forAll, monotone: true, holds: ({ green }) => green.length > 0 });
    expect([verdict, error?.message]).toEqual(["unknown", expect.stringContaining("declared monotone")]);
  });

  test("code that changes its case", async () => {
    const forAll = colouredGraphs({ maxVertices: 3 });
    expect((await checkOf({ forAll, holds: ({ graph }) => graph.edges.pop() !== null })).verdict).toBe("unknown");
    const given = ({ green }) => green.pop() !== undefined;
    expect((await checkOf({ forAll, given, holds: ({ green }) => green.length < 3 })).verdict).toBe("refuted");
  });

  test("a second loop over cycles() or subsets(), after the first or inside it, starts again", () => {
    const pairs = subsets(3, 2);
    expect([...pairs].flatMap(() => [...pairs])).toHaveLength(9);
    const holds = ({ graph }) => {
      const all = cycles(graph);
      return [...all].length === 0 || [...all].every((cycle) => cycle.length % 2 === 0);
    };
    return expect(checkOf({ forAll: graphs(), holds })).resolves.toMatchObject({ verdict: "refuted", cases: 7 });
  });

  test("a graph as the key of an object", async () => {
    const memo = {};
    const holds = ({ graph }) => {
      memo[graph] ??= chromaticNumber(graph);
      return memo[graph] <= 3;
    };
    expect((await checkOf({ forAll: graphs(), holds })).counterexample?.facts).toMatchObject({ vertices: 4, edges: 6 });
  });

  test("a case as the key of an object", async () => {
    const memo = {};
    const holds = (value) => {
      memo[value] ??= value.graph.edgeCount;
      return memo[value] < 3;
    };
    expect((await checkOf({ forAll: graphs(), holds })).error?.message).toContain("a case was used as a key");
  });

  test.each([
    [graphs({ maxVertices: 4 }), ({ graph }) => `${graph.vertexCount} ${graph.edgeCount}`],
    [each("words", ["a", "b", "a"]), (word) => word],
  ])("code that remembers earlier cases (%#)", async (forAll, keyOf) => {
    const seen = new Set();
    const holds = (value) => seen.size < seen.add(keyOf(value)).size;
    expect(await checkOf({ forAll, holds })).toMatchObject({
      verdict: "unknown",
      error: { message: expect.stringContaining("two different answers") },
    });
  });

  test("scripts get a warning if all of them assert nothing, and not if some do", async () => {
    const partOf = async (script) =>
      (await checkOf({ forAll: each("n", [0, 1]), holds: satisfiable(script) })).parts[0];
    const { notes, counts } = await partOf(() => "(declare-const x Int) ; (assert false)");
    expect([notes, counts]).toEqual([[expect.stringContaining("no script asserted anything")], {}]);
    expect((await partOf((n) => "(assert true)".repeat(n))).notes).toEqual([]);
  });

  const lemma = part({ name: "lemma", forAll: integers({ n: {} }), holds: "n > 0" });
  const main = part({ name: "main", needs: [lemma], forAll: integers({ n: {} }), holds: "n == n" });
  test.each([
    [{ parts: [main] }, /"main" has needs/],
    [{ parts: [lemma], trusted: "x" }, /trusted must be a list/],
    [{ parts: [lemma], seeAlso: ["x"] }, /seeAlso must be/],
    [{ parts: lemma }, /lists of part/],
    [{ forAll: graphs(), holds: () => true, counts: "abc" }, /counts must be a list/],
  ])("a field that cannot count (%#)", (fields, cause) => expect(() => claim({ id: "c", ...fields })).toThrow(cause));
});

describe("a result says no more than was done", () => {
  const below = (n: number) =>
    part({ name: `below ${n}`, forAll: graphs(), holds: ({ graph }) => graph.vertexCount < n });

  test("with two parts that fail, a counterexample is minimal only for its own", async () => {
    expect((await checkOf({ parts: [below(4), below(2)] })).minimalIn).toBe(
      'vertices, then edges, for the part "below 4"',
    );
  });

  test("monotonicity is named in the scope, and hides nothing that is logged", async () => {
    const holds = (_, log) => log.count("seen") === undefined;
    const { scope, evaluated, parts } = await checkOf({
      forAll: colouredGraphs({ maxVertices: 5 }),
      monotone: true,
      holds,
    });
    expect([scope.endsWith("monotone"), parts[0].counts.seen]).toEqual([true, evaluated]);
  });

  test("an endless list stops at its first failure", async () => {
    function* naturals() {
      for (let n = 0; ; n++) yield n;
    }
    expect(await checkOf({ forAll: each("n", naturals), holds: (n) => n < 5 })).toMatchObject({
      verdict: "refuted",
      cases: 6,
    });
  });

  test("--graphs names the sizes and the parts that it leaves out", () => {
    const other =
      'parts: [require("bitprobe").part({ name: "n", forAll: require("bitprobe").integers({}), holds: "1 < 0" })]';
    const cwd = scratch({ "s.ts": spec(`forAll: graphs({ minVertices: 4 }), holds: () => true, ${other}`) });
    const { claim } = claimsOf(["check", "s.ts", "--graphs", "-", "--max-vertices", "4"], {
      cwd,
      input: "Bw\nC~\nD~{\n",
    });
    expect(claim.scope).toBe(
      "all graphs, from 4 vertices, among the 2 graphs supplied with up to 4 vertices; --graphs leaves out 1 other part",
    );
  });
});

describe("a mistake on the command line", () => {
  test("a finished run is not passed off as the answer for graphs that were never read", () => {
    const cwd = scratch();
    const args = ["check", "safe-orientation", "--graphs", "-", "--out", "o", "--resume"];
    expect(bitprobe(args, { cwd, input: "Cr\n" }).status).toBe(0);
    expect(run("bash", ["-c", 'sleep 2 | "$@" --timeout 1', "-", process.execPath, bin, ...args], { cwd }).status).toBe(
      3,
    );
  });

  test("a missing file, or another shard's folder, costs no finished work", () => {
    const cwd = scratch();
    const shard = (...more: string[]) =>
      bitprobe(["check", "safe-orientation", "--max-vertices", "5", "--out", "o", ...more], { cwd });
    const checkpoint = (folder: string) => readFileSync(join(cwd, folder, "checkpoint.json"), "utf8");
    shard("--shard", "0/2");
    const before = checkpoint("o");
    expect([shard("--shard", "0/2", "--graphs", "typo.g6").status, checkpoint("o")]).toEqual([2, before]);
    expect(checkpoint(/--out (\S+) --resume/.exec(shard("--shard", "1/2").stderr)?.[1] ?? "")).toBe(before);
  });

  test("a witness does not replace a file of the user's", () => {
    const cwd = scratch({ "mine.json": "{}", "s.ts": spec("forAll: graphs(), holds: () => false") });
    const { status, stderr } = bitprobe(["check", "s.ts", "--save-witnesses", "."], { cwd });
    expect([status, readFileSync(join(cwd, "mine.json"), "utf8")]).toEqual([2, "{}"]);
    expect(stderr).toContain("mine.json: was not written by bitprobe");
  });
});
