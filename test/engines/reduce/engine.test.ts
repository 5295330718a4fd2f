import fc from "fast-check";
import { expect, test } from "vitest";
import { choosing } from "../../../src/engines/auto";
import { generating } from "../../../src/engines/generate/engine";
import { reducing } from "../../../src/engines/reduce/engine";
import { satisfying } from "../../../src/engines/sat/engine";
import { DIFFERS } from "../../../src/ledger/tally";
import { Interrupted } from "../../../src/run/work";
import { Sentence } from "../../../src/sentence/sentence";
import { sumOf, unitsOf } from "../../support/engine";
import { conjecture, sizeOf } from "../sat/support";
import { conclusions, hypotheses } from "./support";

const only = (vertices) => ({ minVertices: vertices, maxVertices: vertices });

test("reduced runs give the verdict and the least size that plain enumeration does", async () => {
  const seen = new Set();
  const agrees = async (some, holds, engine) => {
    // Dense classes would take the plain run too long.
    const given = /girth/.test(some[0]) ? some : [...some, "maxDegree <= 3"];
    const { failure } = sumOf(await unitsOf(generating, { sentence: new Sentence(given, holds), ...only(10) }));
    const result = await conjecture(engine, holds, given, only(10));
    if (/assuming|ruled out/.test(result.scope)) seen.add(result.verdict);
    expect([sizeOf(result), result.minimalIn]).toEqual(
      failure ? [failure.rank.slice(0, 2), "vertices, then edges"] : [null, null],
    );
  };
  const engines = fc.constantFrom("auto", "enumerate", "sat");
  await fc.assert(fc.asyncProperty(hypotheses, conclusions, engines, agrees), { numRuns: 14 });
  expect(seen).toContain("checked");
});

test.each(["enumerate", "sat"])("%s goes on from a maximal counterexample to the least", async (engine) => {
  const result = await conjecture(engine, "chromaticNumber <= 3", "cliqueNumber <= 2", only(11));
  expect([sizeOf(result), result.minimalIn]).toEqual([[11, 20], "vertices, then edges"]);
  expect(result.scope).toMatch(/minDegree >= 3 \(no smaller graph is a counterexample\)/);
  expect(result.scope).not.toMatch(/maximal/);
  expect(JSON.stringify(result.counterexample.given)).not.toMatch(/minDegree/);
});

test("nothing is assumed of degrees if a size below --min-vertices has a counterexample", async () => {
  // The Grötzsch graph and a vertex of no degree.
  const result = await conjecture("auto", "chromaticNumber <= 3", "cliqueNumber <= 2", only(12));
  expect([sizeOf(result), result.minimalIn]).toEqual([[12, 20], "vertices, then edges"]);
  expect(result.scope).not.toMatch(/no smaller graph/);
});

test("the scope says what was assumed, and the verdict that it trusts the rules", async () => {
  const { verdict, scope, trusted } = await conjecture(
    "auto",
    "cliqueNumber >= 3 || independenceNumber >= 6",
    [],
    only(18),
  );
  expect([verdict, trusted.join()]).toEqual(["checked", expect.stringContaining("without loss of generality")]);
  expect(scope).toMatch(/at 18 vertices, .* minDegree >= 4 and maxDegree <= 5 .* diameter <= 2 \(.*maximal/);
});

test("a circulant shows that R(4,5) > 24", async () => {
  const ramsey = "cliqueNumber >= 4 || independenceNumber >= 5";
  const result = await conjecture("auto", ramsey, [], only(24), { minimiseSeconds: 0 });
  expect([result.verdict, sizeOf(result)[0], result.minimalIn]).toEqual(["refuted", 24, "vertices"]);
});

test("a class that is soon listed is listed whole", async () => {
  const result = await conjecture("auto", "cliqueNumber >= 3 || independenceNumber >= 5", [], only(13));
  expect([sizeOf(result), /assuming/.test(result.scope)]).toEqual([[13, 26], false]);
});

test("a shard deals out what assumes nothing, and beside that tries the whole size with the assumptions", async () => {
  const inShard = (engine) => {
    const sentence = new Sentence(["cliqueNumber <= 2"], "chromaticNumber <= 4");
    const work = engine({ question: { description: "graphs", sentence, ...only(17) } }, { seed: 1 });
    return { work, attempts: work.plan(0, sumOf([]), { isShard: true }) };
  };
  const reduced = reducing(choosing, ["generate", "sat"]);
  const { work, attempts } = inShard(reduced);
  expect(attempts[0]).toEqual(inShard(choosing).attempts[0]);
  expect(attempts.slice(1).map(({ units, role }) => [units, role])).toEqual([
    [1, "fallback"],
    [1, "shortcut"],
  ]);
  const run = (shouldStop) => work.run({ stage: 0, attempt: attempts[2], index: 0 }, { seen() {}, shouldStop });
  await expect(run(() => true)).rejects.toThrow(Interrupted);
  expect((await run(() => false)).failures).toBe(0);
});

test("a shard does not take it that the smaller sizes have no counterexample, though its share of them has none", () => {
  const sentence = new Sentence(["cliqueNumber <= 2"], "chromaticNumber <= 3");
  const question = { description: "graphs", sentence, minVertices: 1, maxVertices: 13 };
  const work = reducing(choosing, ["generate", "sat"])({ question }, { seed: 1 });
  const assumesIt = (isShard) => {
    const attempts = work.plan(work.stages.indexOf("13 vertices"), sumOf([]), { isShard });
    // What assumes it must rest on a search of 11 vertices, which finds the Grötzsch graph.
    const rests = ({ basis }) => basis.some(({ vertices }) => vertices === 11);
    return attempts.some((each) => /no smaller graph/.test(each.covers) && !rests(each));
  };
  expect([assumesIt(false), assumesIt(true)]).toEqual([true, false]);
});

test("a size that is settled anew for a larger one may be cut otherwise than it was for itself", async () => {
  const sentence = new Sentence(["girth >= 5"], "chromaticNumber <= 3");
  const question = { description: "graphs", sentence, minVertices: 14, maxVertices: 15 };
  const work = reducing(satisfying, ["sat"])({ question }, { seed: 1 });
  const planAt = (stage) => work.plan(stage, sumOf([]), { isShard: true });
  const lastUnit = (stage, attempt) =>
    work.run({ stage, attempt, index: attempt.units - 1 }, { seen() {}, shouldStop: () => false });
  // The shares win the race at one size, and the shortcut at the next.
  const [shares, shortcut] = [planAt(0)[0], planAt(1).at(-1)];
  expect(shortcut.basis.map(({ vertices }) => vertices)).toEqual([15, 14]);
  const { built } = sumOf([await lastUnit(0, shares), await lastUnit(1, shortcut)]);
  expect(Object.values(built)).not.toContain(DIFFERS);
  expect(Object.keys(built)).toHaveLength(3);
});
